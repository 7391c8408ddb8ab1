package jitworkbench.dsl.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import jitworkbench.core.Line;
import jitworkbench.core.Network;
import jitworkbench.core.Network.Arc;
import jitworkbench.core.Network.Kind;
import jitworkbench.core.Network.Node;
import jitworkbench.core.Product;
import jitworkbench.core.Rational;
import jitworkbench.dsl.JitFiles;
import jitworkbench.dsl.Problem;
import jitworkbench.dsl.RandomFile;
import jitworkbench.dsl.Samples;
import jitworkbench.dsl.Severity;
import jitworkbench.dsl.edit.SetupSheet.Cell;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Runs of random gestures on random files, held against a plain model of what each should do. */
class GestureRunsTest {
  /** The errors that a drawing may pass through. Anything that dangles is not among them. */
  private static final List<String> UNFINISHED =
      List.of("no-arc-in", "no-arc-out", "no-refill-node", "no-follower", "no-product-in-use");

  @Property(tries = 250, seed = "4")
  void theFileParsesMeansWhatIsShownKeepsItsCommentsAndIsRestoredByUndo(@ForAll long seed) {
    String original = RandomFile.of(seed);
    Run run = new Run(original, new Random(seed));
    for (int i = 0; i < 14; i++) {
      run.gesture();
      run.check();
      assertThat(Samples.comments(run.text)).isEqualTo(Samples.comments(original));
    }
    String text = run.text;
    for (List<TextEdit> undo : run.undos) {
      text = TextEdit.apply(text, undo);
    }
    assertThat(text).isEqualTo(original);
  }

  private static final class Run {
    private final Random random;
    private final Deque<List<TextEdit>> undos = new ArrayDeque<>();
    private final List<String> products;
    private final List<Node> nodes = new ArrayList<>();
    private final Set<Arc> arcs = new HashSet<>();
    private final Map<List<String>, Optional<Rational>> setups = new HashMap<>();
    private final Map<String, Rational> capacities = new HashMap<>();
    private String text;
    private Sketch sketch;
    private boolean derived;
    private int names;

    Run(String text, Random random) {
      this.text = text;
      this.random = random;
      sketch = Sketch.of(JitFiles.parse(text)).orElseThrow();
      Line line = Samples.line(text);
      products = new ArrayList<>(line.products().stream().map(Product::name).toList());
      derived = line.writtenNetwork().isEmpty();
      nodes.addAll(line.network().nodes());
      arcs.addAll(line.network().arcs());
      learnNewSetups();
    }

    private <T> T any(List<T> choices) {
      return choices.get(random.nextInt(choices.size()));
    }

    private String freshName() {
      return any(List.of("N", "two words ", "\"q\" // ", "Ü", "7")) + names++;
    }

    private Gestures gestures() {
      return Gestures.of(sketch.reading());
    }

    void gesture() {
      List<Runnable> choices = new ArrayList<>(List.of(this::addProduct));
      if (!products.isEmpty()) {
        choices.addAll(List.of(this::addNode, this::renameProduct, this::paste, this::setCapacity));
      }
      if (!products.isEmpty() && !arcs.isEmpty()) {
        choices.addAll(
            List.of(this::connect, this::connect, this::delete, this::delete, this::renameNode));
      }
      any(choices).run();
      if (derived) {
        Network full =
            Network.full(
                products,
                (p, q) -> setups.get(List.of(products.get(p), products.get(q))).orElse(null));
        nodes.clear();
        nodes.addAll(full.nodes());
        arcs.clear();
        arcs.addAll(full.arcs());
      }
    }

    private void apply(List<TextEdit> edits) {
      List<TextEdit> undo = new ArrayList<>();
      int growth = 0;
      for (TextEdit edit : edits) {
        String old = text.substring(edit.offset(), edit.end());
        undo.add(new TextEdit(edit.offset() + growth, edit.text().length(), old));
        growth += edit.text().length() - edit.length();
      }
      undos.push(undo);
      text = TextEdit.apply(text, edits);
      assertThat(Sketch.of(JitFiles.parse(text))).as(text).isPresent();
      sketch = Sketch.of(JitFiles.parse(text)).orElseThrow();
    }

    private void learnNewSetups() {
      SetupSheet sheet = sketch.setups();
      for (String from : products) {
        for (String to : products) {
          Rational time = sheet.time(sketch.indexOf(from), sketch.indexOf(to));
          setups.putIfAbsent(List.of(from, to), Optional.ofNullable(time));
        }
      }
    }

    private void addProduct() {
      Gestures.Addition added = gestures().addProduct(random.nextBoolean() ? null : freshName());
      apply(added.edits());
      products.add(added.name());
      learnNewSetups();
      if (!derived) {
        List<Node> fresh = new ArrayList<>(sketch.network().nodes());
        fresh.removeAll(nodes);
        assertThat(fresh.stream().filter(node -> node.kind() != Kind.IDLE).map(Node::product))
            .containsExactly(added.name(), added.name());
        nodes.addAll(fresh);
        String idle = nodes.stream().filter(n -> n.kind() == Kind.IDLE).findFirst().get().name();
        String setup = fresh.get(fresh.size() - 2).name();
        String refill = fresh.get(fresh.size() - 1).name();
        arcs.addAll(List.of(new Arc(idle, setup), new Arc(setup, refill), new Arc(refill, idle)));
      }
    }

    private void addNode() {
      Kind kind = any(List.of(Kind.values()));
      String product = kind == Kind.IDLE ? null : any(products);
      Gestures.Addition added =
          gestures().addNode(kind, product, random.nextBoolean() ? null : freshName());
      apply(added.edits());
      nodes.add(new Node(added.name(), kind, product, null));
      derived = false;
    }

    private void connect() {
      Arc old = random.nextBoolean() ? null : any(sketch.network().arcs());
      Node from = old != null && random.nextBoolean() ? node(old.from()) : any(nodes);
      Node to = old != null && random.nextBoolean() ? node(old.to()) : any(nodes);
      Arc arc = new Arc(from.name(), to.name());
      if (arc.equals(old)) {
        return;
      }
      Runnable gesture =
          () ->
              apply(
                  old == null
                      ? gestures().addArc(part(arc))
                      : gestures().reconnect(part(old), part(arc)));
      if (allowed(from, to, old)) {
        gesture.run();
        arcs.remove(old);
        arcs.add(arc);
        derived = false;
      } else {
        var reason = old == null ? sketch.refusal(part(arc)) : sketch.refusal(part(old), part(arc));
        assertThatThrownBy(gesture::run)
            .isInstanceOf(EditRefusedException.class)
            .hasMessage(reason.orElseThrow());
      }
    }

    private boolean allowed(Node from, Node to, Arc old) {
      boolean idles =
          arcs.stream()
              .anyMatch(
                  a ->
                      !a.equals(old)
                          && a.from().equals(from.name())
                          && node(a.to()).kind() == Kind.IDLE);
      return !arcs.contains(new Arc(from.name(), to.name()))
          && switch (from.kind() + ">" + to.kind()) {
            case "IDLE>SETUP", "REFILL>SETUP" -> true;
            case "SETUP>REFILL" -> from.product().equals(to.product());
            case "REFILL>IDLE" -> !idles;
            default -> false;
          };
    }

    private Node node(String name) {
      return nodes.stream().filter(node -> node.name().equals(name)).findFirst().orElseThrow();
    }

    private static Part.Arc part(Arc arc) {
      return new Part.Arc(arc.from(), arc.to());
    }

    private void delete() {
      List<Part> parts = new ArrayList<>();
      for (int i = random.nextInt(3); i >= 0; i--) {
        parts.add(
            any(
                List.of(
                    new Part.Product(any(products)),
                    new Part.Node(any(nodes).name()),
                    part(any(sketch.network().arcs())))));
      }
      apply(gestures().delete(parts));
      products.removeIf(product -> parts.contains(new Part.Product(product)));
      setups.keySet().removeIf(pair -> !products.containsAll(pair));
      capacities.keySet().retainAll(products);
      nodes.removeIf(node -> node.product() != null && !products.contains(node.product()));
      dropDanglingArcs();
      derived &= !nodes.removeIf(node -> parts.contains(new Part.Node(node.name())));
      derived &= !arcs.removeIf(arc -> parts.contains(part(arc)));
      dropDanglingArcs();
    }

    private void dropDanglingArcs() {
      List<String> left = nodes.stream().map(Node::name).toList();
      arcs.removeIf(arc -> !left.contains(arc.from()) || !left.contains(arc.to()));
    }

    private void renameNode() {
      String old = any(nodes).name();
      String name = freshName();
      apply(gestures().renameNode(old, name));
      renameNode(old, name);
      derived = false;
    }

    private void renameNode(String old, String name) {
      UnaryOperator<String> now = swap(old, name);
      nodes.replaceAll(n -> new Node(now.apply(n.name()), n.kind(), n.product(), n.takes()));
      List<Arc> renamed =
          arcs.stream().map(a -> new Arc(now.apply(a.from()), now.apply(a.to()))).toList();
      arcs.clear();
      arcs.addAll(renamed);
    }

    private static UnaryOperator<String> swap(String old, String name) {
      return word -> old.equals(word) ? name : word;
    }

    private void renameProduct() {
      String old = any(products);
      String name = freshName();
      apply(gestures().renameProduct(old, name));
      UnaryOperator<String> now = swap(old, name);
      products.replaceAll(now);
      nodes.replaceAll(n -> new Node(n.name(), n.kind(), now.apply(n.product()), n.takes()));
      renameNode("Setup " + old, "Setup " + name);
      renameNode("Refill " + old, "Refill " + name);
      Map<List<String>, Optional<Rational>> before = new HashMap<>(setups);
      setups.clear();
      before.forEach((pair, time) -> setups.put(pair.stream().map(now).toList(), time));
      capacities.remove(old);
    }

    private void setCapacity() {
      String product = any(products);
      int capacity = 4000 + random.nextInt(99);
      apply(gestures().setProperty(product, Product.Property.CAPACITY, " " + capacity));
      capacities.put(product, Rational.of(capacity));
    }

    private void paste() {
      Cell first = new Cell(random.nextInt(products.size()), random.nextInt(products.size()));
      int height = 1 + random.nextInt(products.size() - first.from());
      int width = 1 + random.nextInt(products.size() - first.to());
      List<String> values = any(List.of(List.of("7"), List.of("3", "12,5", "x", "", "40")));
      StringBuilder block = new StringBuilder();
      for (int r = 0; r < height; r++) {
        for (int c = 0; c < width; c++) {
          String value = any(values);
          block.append(value).append(c == width - 1 ? "\r\n" : "\t");
          List<String> pair = List.of(products.get(first.from() + r), products.get(first.to() + c));
          if (!value.isEmpty()) {
            String typed = value.replace(',', '.') + sketch.setups().unit();
            setups.put(
                pair,
                value.equals("x") ? Optional.empty() : Optional.of(sketch.reading().time(typed)));
          }
        }
      }
      apply(gestures().setCells(first, first, block.toString()));
    }

    void check() {
      assertThat(sketch.products()).as(text).isEqualTo(products);
      assertThat(sketch.isDerived()).as(text).isEqualTo(derived);
      assertThat(sketch.network().nodes()).as(text).isEqualTo(nodes);
      assertThat(Set.copyOf(sketch.network().arcs())).as(text).isEqualTo(arcs);
      SetupSheet sheet = sketch.setups();
      setups.forEach(
          (pair, time) ->
              assertThat(sheet.time(sketch.indexOf(pair.get(0)), sketch.indexOf(pair.get(1))))
                  .as("%s in %s", pair, text)
                  .isEqualTo(time.orElse(null)));
      assertThat(
              sketch.reading().problems().stream()
                  .filter(p -> p.severity() == Severity.ERROR)
                  .map(Problem::code))
          .as(text)
          .isSubsetOf(UNFINISHED);
      sketch.reading().line().ifPresent(this::check);
    }

    private void check(Line line) {
      assertThat(line.network()).isEqualTo(sketch.network());
      capacities.forEach(
          (name, capacity) ->
              assertThat(line.products().get(line.indexOf(name)).capacity()).isEqualTo(capacity));
    }
  }
}
