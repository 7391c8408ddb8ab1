package jitworkbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagramCommandTest {
  @TempDir Path folder;

  private Path example(String name) throws IOException {
    return Files.copy(Jit.ROOT.resolve("examples").resolve(name), folder.resolve(name));
  }

  @Test
  void writesTheSameSvgToAFileAndToStandardOutput() throws IOException {
    Path model = example("solvents.jit");
    Path svg = folder.resolve("out.svg");
    assertThat(Jit.run("diagram", model, "-o", svg)).isEqualTo(new Jit(0, "", ""));
    assertThat(Files.readString(svg))
        .isEqualTo(Jit.run("diagram", model).out())
        .contains(">Refill IPA 99.9%<", ">45 min<");
  }

  @Test
  void usesTheLayoutFileAndGetsByWithADamagedOne() throws IOException {
    Path model = example("two-idle-only.jit");
    String automatic = Jit.run("diagram", model).out();
    Path layout =
        Files.writeString(
            folder.resolve("two-idle-only.jit.layout"), "jit-layout 1\nidle \"Idle\" 777 20\n");
    assertThat(Jit.run("diagram", model).out()).contains("<text x=\"777\"");
    assertThat(Jit.run("diagram", model, "--auto-layout").out()).isEqualTo(automatic);
    Files.writeString(layout, "jit-layout 1\n<<<<<<< ours\n");
    Jit damaged = Jit.run("diagram", model);
    assertThat(damaged.exit()).isZero();
    assertThat(damaged.out()).isEqualTo(automatic);
    assertThat(damaged.err()).contains("damaged on line 2");
  }

  @Test
  void showsASelectionAndAnAnalysis() throws IOException {
    assertThat(Jit.run("diagram", example("bomberger.jit"), "--select", "Refill C").out())
        .contains("not drawn: 90");
    assertThat(Jit.run("diagram", example("two-idle-only.jit"), "--analyze").out())
        .contains("proved cycle");
  }

  @Test
  void badInputWritesNothing() throws IOException {
    Path model = example("pattern.jit");
    String text = Files.readString(model);
    Path svg = folder.resolve("out.svg");
    assertThat(Jit.run("diagram", model, "-o", model).exit()).isEqualTo(2);
    assertThat(Jit.run("diagram", model, "-o", folder.resolve("out.png")).err())
        .contains("End its name in .svg");
    assertThat(Jit.run("diagram", model, "-o", svg, "--select", "Z").err())
        .contains("no node and no product");
    assertThat(model).hasContent(text);
    assertThat(Jit.run("diagram", Files.writeString(model, text + "network {"), "-o", svg).exit())
        .isEqualTo(2);
    assertThat(folder.toFile().list()).containsExactly("pattern.jit");
  }
}
