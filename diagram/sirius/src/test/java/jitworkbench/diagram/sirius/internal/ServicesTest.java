package jitworkbench.diagram.sirius.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import jitworkbench.core.Network;
import jitworkbench.dsl.edit.Sketch;
import jitworkbench.dsl.internal.resource.JitResource;
import jitworkbench.dsl.internal.resource.JitResourceFactory;
import jitworkbench.dsl.internal.xtext.model.Hop;
import jitworkbench.dsl.internal.xtext.model.JitFile;
import jitworkbench.dsl.internal.xtext.model.Node;
import jitworkbench.dsl.internal.xtext.model.Product;
import jitworkbench.dsl.internal.xtext.model.SetupNode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.jface.util.Policy;
import org.eclipse.jface.util.StatusHandler;
import org.junit.jupiter.api.Test;

/** Calls the services as Sirius does, with EMF's change recorder in the place of its undo. */
class ServicesTest {
  private final Looks looks = new Looks();
  private final Tools tools = new Tools();
  private final List<String> told = new ArrayList<>();
  private JitResource resource;
  private JitFile file;

  private static String example(String name) throws IOException {
    return Files.readString(Path.of(System.getProperty("jit.root"), "examples", name + ".jit"));
  }

  private void open(String text) throws IOException {
    Policy.setStatusHandler(
        new StatusHandler() {
          @Override
          public void show(IStatus status, String title) {
            told.add(status.getMessage());
          }
        });
    resource = new JitResourceFactory().createResource(URI.createURI("line.jit"));
    resource.load(new ByteArrayInputStream(text.getBytes(UTF_8)), null);
    file = (JitFile) resource.getContents().get(0);
  }

  private String saved() throws IOException {
    var out = new ByteArrayOutputStream();
    resource.save(out, null);
    return out.toString(UTF_8);
  }

  private Node node(String name) {
    return (Node) resource.getEObject("node:" + name.replace(' ', '+'));
  }

  private Hop arc(String from, String to) {
    return (Hop) resource.getEObject(("arc:" + from + ":" + to).replace(' ', '+'));
  }

  private static List<String> comments(String text) {
    return Pattern.compile("//.*|/\\*.*\\*/")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .toList();
  }

  @Test
  void showsADerivedNetworkAsOurEditorDoes() throws IOException {
    open(example("solvents"));

    assertThat(looks.networkNodes(file)).hasSize(9);
    assertThat(looks.caption(node("Refill MEK"))).isEqualTo("Refill MEK\nmakes 500/h");
    assertThat(looks.arcCaption(arc("Refill MEK", "Setup Acetone"))).isEqualTo("30 min");
    assertThat(looks.image(node("Setup MEK"))).endsWith("/images/setup-e69f00.svg");
    assertThat(looks.ink(node("Refill Acetone"), 0)).isEqualTo(255);
    assertThat(looks.ink(arc("Setup Acetone", "Refill Acetone"), 2)).isEqualTo(0xB2);
    assertThat(looks.notice(file)).isEmpty();
    assertThat(looks.diagramName(file)).isEqualTo("line network");
    assertThat(looks.products(node("Idle"))).hasSize(4);
  }

  @Test
  void drawsTheDirectArcsOfManyProductsOnDemand() throws IOException {
    open(example("bomberger"));

    assertThat(looks.usualArcs(file)).hasSize(30);
    assertThat(looks.crowdingArcs(file)).hasSizeGreaterThanOrEqualTo(90);
  }

  @Test
  void hasAnImageForEachNode() throws IOException {
    open("network { setup S for Unknown  refill R for Unknown }");
    for (int i = 0; i < 23; i++) {
      tools.addProduct(file);
    }

    assertThat(looks.networkNodes(file))
        .hasSizeGreaterThan(46)
        .allSatisfy(node -> DescriptionTest.assertInBundle(looks.image(node)));
    DescriptionTest.assertInBundle(looks.badge(node("S")));
  }

  @Test
  void changesOnlyTheWordsOfAProperty() throws IOException {
    String text = example("pattern");
    open(text);
    Product product = tools.ownProduct(node("FillC")).get(0);
    tools.setNumber(product, "initial", "50%");
    tools.setOwnTime((SetupNode) node("ToB"), "5");
    tools.renameNode(node("AfterB"), "After B");

    assertThat(tools.number(product, "initial")).isEqualTo("50%");
    assertThat(tools.ownTime((SetupNode) node("ToB"))).isEqualTo("5");
    assertThat(saved())
        .isEqualTo(
            text.replace("initial 70", "initial 50%")
                .replace("takes 4", "takes 5")
                .replace("AfterB", "\"After B\""));
  }

  @Test
  void saysWhyAnArcIsRefused() throws IOException {
    open(example("pattern"));
    tools.connect(node("ToB"), node("FillC"));

    assertThat(told)
        .singleElement()
        .asString()
        .startsWith("ToB sets up for B, but FillC refills C");
    assertThat(saved()).isEqualTo(example("pattern"));
  }

  @Test
  void reconnectsAnArcAndKeepsItsObject() throws IOException {
    open(example("pattern"));
    Hop hop = arc("FillA1", "ToB");
    assertThat(tools.mayReconnect(hop, node("FillA1"), node("FillB"))).isFalse();
    assertThat(tools.mayReconnect(hop, node("FillA1"), node("ToC"))).isTrue();
    tools.reconnect(hop, node("FillA1"), node("ToC"));

    assertThat(arc("FillA1", "ToC")).isSameAs(hop);
    assertThat(saved()).isEqualTo(example("pattern").replace("FillA1 -> ToB", "FillA1 -> ToC"));
  }

  @Test
  void marksANodeWithoutArcs() throws IOException {
    open(example("pattern"));
    tools.addIdle(file);

    assertThat(looks.problems(node("Idle"))).contains("Idle").contains("arc");
    assertThat(looks.problems(node("ToB"))).isEmpty();
  }

  @Test
  void editsNothingWhileTheTextHasASyntaxError() throws IOException {
    String text = example("pattern") + "} lost?";
    open(text);
    tools.erase(node("ToB"));

    assertThat(tools.isEditable(file)).isFalse();
    assertThat(looks.notice(file)).startsWith("The text has a syntax error").contains("Line ");
    assertThat(looks.caption(node("ToB"))).isEqualTo("ToB");
    assertThat(saved()).isEqualTo(text);
  }

  @Property(tries = 25, seed = "4")
  void anyRunOfToolsKeepsTextAndDiagramAlikeAndIsUndone(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String text = example(random.nextBoolean() ? "solvents" : "pattern");
    open(text);
    Deque<ChangeDescription> changes = new ArrayDeque<>();
    for (int step = 0; step < 12; step++) {
      ChangeRecorder recorder = new ChangeRecorder(resource);
      useSomeTool(random, "New " + step);
      changes.push(recorder.endRecording());
      assertShowsItsText();
      assertThat(comments(saved())).containsExactlyInAnyOrderElementsOf(comments(text));
    }
    assertThat(saved()).isNotEqualTo(text);
    for (ChangeDescription change : changes) {
      change.apply();
      assertShowsItsText();
    }
    assertThat(saved()).isEqualTo(text);
  }

  private void useSomeTool(Random random, String name) {
    if (looks.products(file).isEmpty() || looks.usualArcs(file).isEmpty()) {
      tools.addProduct(file);
      return;
    }
    Product product = any(random, looks.products(file));
    Node node = any(random, looks.networkNodes(file));
    Hop hop = any(random, looks.usualArcs(file));
    switch (random.nextInt(9)) {
      case 0 -> tools.addProduct(file);
      case 1 -> tools.addIdle(file);
      case 2 -> tools.addSetup(product);
      case 3 -> tools.addRefill(product);
      case 4 -> tools.connect(node, any(random, looks.networkNodes(file)));
      case 5 -> tools.reconnect(hop, looks.origin(hop), node);
      case 6 -> tools.renameNode(node, name);
      case 7 -> tools.renameProduct(product, name);
      default -> tools.erase(any(random, List.of(product, node, hop)));
    }
  }

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void assertShowsItsText() throws IOException {
    told.clear();
    saved();
    assertThat(told).as("The model differs from its text").isEmpty();
    Network network = Sketch.of(resource.reading()).orElseThrow().network();
    List<Hop> hops = new ArrayList<>(looks.usualArcs(file));
    hops.addAll(looks.crowdingArcs(file));
    assertThat(looks.networkNodes(file))
        .map(Node::getName)
        .isEqualTo(network.nodes().stream().map(Network.Node::name).toList());
    assertThat(hops)
        .map(hop -> new Network.Arc(looks.origin(hop).getName(), hop.getTo().getName()))
        .containsExactlyInAnyOrderElementsOf(network.arcs());
  }
}
