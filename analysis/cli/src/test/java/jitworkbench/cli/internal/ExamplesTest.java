package jitworkbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each example to the output beside it. */
class ExamplesTest {
  static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(Jit.ROOT.resolve("examples"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".jit"))
          .map(name -> name.substring(0, name.length() - ".jit".length()))
          .sorted()
          .toList();
    }
  }

  private static String expected(String name) throws IOException {
    return Files.readString(Jit.ROOT.resolve("examples/expected/" + name + ".txt"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void analysisIsAsExpectedAndFitsOneScreen(String name) throws IOException {
    Jit result = Jit.run("analyze", Jit.example(name), "--time-limit", 600);

    assertThat(result.out()).isEqualTo(expected(name));
    assertThat(result.out().lines())
        .hasSizeLessThanOrEqualTo(24)
        .allMatch(line -> line.length() <= 100);
    boolean allWell =
        result.out().matches("(?s)(Safe|Barely safe):.*")
            && result.out().contains("No stock-out in");
    assertThat(result.exit()).isEqualTo(allWell ? 0 : 1);
  }

  @ParameterizedTest
  @MethodSource("names")
  void saysWhatItTeachesAndIsFormatted(String name) throws IOException {
    assertThat(Files.readString(Jit.example(name))).startsWith("//");
    assertThat(Jit.run("format", "--check", Jit.example(name)).exit()).isZero();
  }

  @Test
  void theReadmeShowsTheTrueOutput() throws IOException {
    assertThat(Files.readString(Jit.ROOT.resolve("README.md"))).contains(expected("solvents"));
  }
}
