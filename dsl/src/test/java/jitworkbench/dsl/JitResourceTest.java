package jitworkbench.dsl;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jitworkbench.dsl.edit.EditRefusedException;
import jitworkbench.dsl.edit.Part;
import jitworkbench.dsl.internal.resource.JitResource;
import jitworkbench.dsl.internal.resource.JitResourceFactory;
import jitworkbench.dsl.internal.xtext.model.Node;
import jitworkbench.dsl.internal.xtext.model.Product;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JitResourceTest {
  private static final String TEXT = "// Grüntee\r\n" + Samples.VALID + "/* the end */";

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("a line.jit");
  }

  private JitResource open(byte[] bytes) throws IOException {
    Files.write(file(), bytes);
    var resource = new JitResourceFactory().createResource(URI.createFileURI(file().toString()));
    resource.load(null);
    return resource;
  }

  private JitResource open(String text) throws IOException {
    return open(text.getBytes(UTF_8));
  }

  private void reload(JitResource resource, String text) throws IOException {
    Files.writeString(file(), text);
    resource.unload();
    resource.load(null);
  }

  @Property(tries = 60, seed = "5")
  void givesBackItsBytesAndFindsEachObjectByItsFragment(@ForAll long seed) throws IOException {
    byte[] bytes = RandomFile.of(seed).getBytes(UTF_8);
    JitResource resource = new JitResourceFactory().createResource(URI.createURI("line.jit"));
    resource.load(new ByteArrayInputStream(bytes), null);
    var out = new ByteArrayOutputStream();
    resource.save(out, null);

    assertThat(out.toByteArray()).isEqualTo(bytes);
    resource
        .getAllContents()
        .forEachRemaining(
            part -> assertThat(resource.getEObject(resource.getURIFragment(part))).isSameAs(part));
  }

  @Test
  void savesAnEditInTheEncodingOfTheFile() throws IOException {
    for (Charset charset : List.of(UTF_8, UTF_16LE, Charset.forName("windows-1252"))) {
      String mark = charset.equals(UTF_16LE) ? "\uFEFF" : "";
      JitResource resource = open((mark + TEXT).getBytes(charset));
      resource.edit(gestures -> gestures.renameProduct("B", "Ö"));
      resource.save(null);

      assertThat(file())
          .hasBinaryContent((mark + TEXT.replace("product B", "product Ö")).getBytes(charset));
    }
  }

  @Test
  void refusesANameThatItsEncodingLacks() throws IOException {
    JitResource resource = open(TEXT.getBytes("windows-1252"));

    assertThatThrownBy(() -> resource.edit(gestures -> gestures.renameProduct("B", "茶")))
        .hasMessageContaining("Save the file in UTF-8");
    assertThat(resource.reading().text()).isEqualTo(TEXT);
  }

  @Test
  void keepsAllOfATextWithASyntaxError() throws IOException {
    String broken = TEXT + " product { } } and more";
    JitResource resource = open(broken);

    assertThatThrownBy(() -> resource.edit(gestures -> gestures.addProduct(null).edits()))
        .isInstanceOf(EditRefusedException.class);
    var out = new ByteArrayOutputStream();
    resource.save(out, null);
    assertThat(out.toString(UTF_8)).isEqualTo(broken);
  }

  @Test
  void doesNotSaveOverATextThatItHasNotRead() throws IOException {
    JitResource resource = open(TEXT);
    Files.writeString(file(), TEXT + "// typed meanwhile");
    resource.save(null);
    resource.edit(gestures -> gestures.addProduct(null).edits());

    assertThatThrownBy(() -> resource.save(null)).hasMessageStartingWith("a line.jit has changed");
    assertThat(Files.readString(file())).isEqualTo(TEXT + "// typed meanwhile");
  }

  @Test
  void tellsOfAChangeThatIsInTheModelAlone() throws IOException {
    JitResource resource = open(TEXT);
    List<String> told = new ArrayList<>();
    resource.setAlert(told::add);
    ((Product) resource.getEObject("item:A")).getEntries().clear();
    var out = new ByteArrayOutputStream();
    resource.save(out, null);

    assertThat(out.toString(UTF_8)).isEqualTo(TEXT);
    assertThat(told).singleElement().asString().contains("that change is not saved");
  }

  @Test
  void keepsTheNewTextWhenItsReloadIsUndone() throws IOException {
    JitResource resource = open(TEXT);
    List<EObject> before = List.copyOf(resource.getContents());
    reload(resource, TEXT + "// later");
    resource.getContents().clear();
    resource.getContents().addAll(before);
    resource.save(null);

    assertThat(Files.readString(file())).isEqualTo(TEXT + "// later");
  }

  /** Saved diagrams hold these fragments. */
  @Test
  void findsPartsByNameAfterTheTextHasGrown() throws IOException {
    JitResource resource = open(TEXT);
    reload(resource, Samples.A.replace("product A", "product \"1/2: ü\"") + TEXT);

    assertThat(((Product) resource.getEObject("item:B")).getName()).isEqualTo("B");
    assertThat(((Node) resource.getEObject("node:Setup+1%2F2%3A+%C3%BC")).getName())
        .isEqualTo("Setup 1/2: ü");
    assertThat(resource.getEObject("arc:Idle:Setup+A").eCrossReferences())
        .containsExactly(resource.getEObject("node:Setup+A"));
    assertThat(resource.getEObject("file")).isSameAs(resource.getContents().get(0));
    assertThat(resource.getEObject("item:C")).isNull();
  }

  @Test
  void followsARenameInTheTextAcrossAPassingSyntaxError() throws IOException {
    JitResource resource = open(TEXT);
    reload(resource, "product {");
    assertThat(resource.getEObject("node:Refill+B")).isNotNull();

    reload(resource, TEXT.replace("product B", "product Tea"));
    assertThat(((Node) resource.getEObject("node:Refill+B")).getName()).isEqualTo("Refill Tea");
    assertThat(resource.getEObject("arc:Idle:Setup+B"))
        .isNotNull()
        .isSameAs(resource.getEObject("arc:Idle:Setup+Tea"));
  }

  @Test
  void keepsItsObjectsThroughEdits() throws IOException {
    JitResource resource = open(TEXT);
    EObject node = resource.getEObject("node:Refill+B");
    EObject arc = resource.getEObject("arc:Refill+B:Idle");
    resource.edit(gestures -> gestures.renameProduct("B", "Tea"));
    resource.edit(gestures -> gestures.renameNode("Idle", "Wait"));
    resource.edit(gestures -> gestures.delete(List.of(new Part.Product("A"))));

    assertThat(resource.getEObject("node:Refill+Tea")).isSameAs(node);
    assertThat(resource.getEObject("arc:Refill+Tea:Wait")).isSameAs(arc);
    assertThat(resource.getEObject("item:A")).isNull();
  }
}
