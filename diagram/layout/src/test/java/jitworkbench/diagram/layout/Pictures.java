package jitworkbench.diagram.layout;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jitworkbench.dsl.JitFiles;
import jitworkbench.dsl.edit.Part;
import jitworkbench.dsl.edit.Sketch;

/** Makes graphs and pictures of texts. */
final class Pictures {
  static final Path ROOT = Path.of(System.getProperty("jit.root"));

  private Pictures() {}

  static String example(String name) {
    try {
      return Files.readString(ROOT.resolve("examples").resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A line of the products P0, P1 and so on. */
  static String line(int products) {
    return IntStream.range(0, products)
            .mapToObj(
                "product P%s { production 1000  usage 1  capacity 100  threshold 50 }\n"::formatted)
            .collect(Collectors.joining())
        + "setups { default 2  same 0 }\n";
  }

  static Graph graph(String text) {
    return new Graph(Sketch.of(JitFiles.parse(text)).orElseThrow());
  }

  static Picture picture(String text, Part... selection) {
    Graph graph = graph(text);
    return new Picture(graph, AutoLayout.of(graph), List.of(selection), Overlay.NONE);
  }
}
