package jitworkbench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where results go: standard output, and files that are no lines. */
@Timeout(60)
class OutputTest {
  private static final Path SOLVENTS = Jit.example("solvents");

  @TempDir Path folder;

  /** Runs a command whose output has room for so many bytes, and expects the one message. */
  private static void assertFailsToPrint(int room, InputStream in, Object... args) {
    var err = new ByteArrayOutputStream();
    OutputStream full =
        new OutputStream() {
          private int written;

          @Override
          public void write(int oneByte) throws IOException {
            if (written++ >= room) {
              throw new IOException("No space left on device");
            }
          }
        };
    String[] words = Stream.of(args).map(Object::toString).toArray(String[]::new);
    assertThat(Main.run(new Terminal(in, full, err, false), words)).isEqualTo(2);
    assertThat(err.toString(UTF_8).lines())
        .singleElement()
        .asString()
        .startsWith("jit: Cannot write to standard output: No space left on device.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--help",
        "--version",
        "next --help",
        "completion",
        "check LINE --json",
        "sequence LINE",
        "next LINE --no-guard --json"
      })
  void outputThatCannotBeWrittenIsAnError(String command) {
    Object[] args =
        Stream.of(command.split(" ")).map(word -> word.equals("LINE") ? SOLVENTS : word).toArray();
    assertFailsToPrint(0, InputStream.nullInputStream(), args);
  }

  @Test
  void anImportThatCannotBePrintedIsAnError() {
    Path tables = Jit.ROOT.resolve("examples/tables");
    assertFailsToPrint(
        0,
        InputStream.nullInputStream(),
        "import",
        tables.resolve("products.csv"),
        tables.resolve("setups-matrix.csv"));
  }

  @Test
  void aListingStopsWithItsOutputAndLeavesNoHalfTable() {
    Path csv = folder.resolve("runs.csv");
    assertFailsToPrint(
        100, InputStream.nullInputStream(), "sequence", SOLVENTS, "--json", "--csv", csv);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void watchingAndServingStopThoughTheirInputGoesOn() {
    assertFailsToPrint(5000, endless("{}\n"), "next", SOLVENTS, "--watch", "--no-guard");
    String request = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"shutdown\"}";
    assertFailsToPrint(
        0, endless("Content-Length: " + request.length() + "\r\n\r\n" + request), "lsp");
  }

  /** The text a thousand times, and then a stream that stays open and silent. */
  private static InputStream endless(String text) {
    return new ByteArrayInputStream(text.repeat(1000).getBytes(UTF_8)) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        while (available() == 0) {
          LockSupport.park();
        }
        return super.read(into, offset, length);
      }
    };
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void noResultTakesThePlaceOfALine() throws IOException {
    Path model = Files.copy(SOLVENTS, folder.resolve("model.jit"));
    Path other = Files.copy(SOLVENTS, folder.resolve("other.jit"));
    Path begun = Files.writeString(folder.resolve("Begun.JIT"), "// to come");
    List<Path> lines =
        List.of(
            model,
            other,
            begun,
            folder.resolve("new.Jit"),
            Files.createSymbolicLink(folder.resolve("soft"), begun),
            Files.createLink(folder.resolve("hard"), other));
    for (Path line : lines) {
      for (String command :
          List.of("sequence --csv", "stability --certificate", "report -o", "diagram -o")) {
        String[] words = command.split(" ");
        Jit run = Jit.run(words[0], model, words[1], line);
        assertThat(run.exit()).as("%s %s", command, line).isEqualTo(2);
        assertThat(run.err()).contains(line.toString());
      }
    }
    assertThat(List.of(model, other))
        .allSatisfy(f -> assertThat(f).hasSameBinaryContentAs(SOLVENTS));
    assertThat(begun).hasContent("// to come");
    assertThat(folder.toFile().list()).hasSize(5);
  }

  @Test
  void aTableCanHaveSemicolonsAndDecimalCommas() throws IOException {
    Path line =
        Files.writeString(
            folder.resolve("line.jit"),
            """
            product "A; 1.5" { production 3 usage 1 capacity 10 threshold 7.5 }
            setups { same 0.5 }
            """);
    Path csv = Files.writeString(folder.resolve("runs.csv"), "product name,{usage}");
    Jit.run("sequence", line, "--steps", 1, "--csv", csv, "--decimal", "comma");
    assertThat(Files.readAllLines(csv))
        .satisfiesExactly(
            titles -> assertThat(titles).endsWith(";\"Overruled\";\"Stock of A; 1.5\""),
            run ->
                assertThat(run)
                    .startsWith("1;\"A; 1.5\";")
                    .endsWith(";2,5;0,5;1,5;4,5;4,5;\"no\";10"));
    Jit.run("sequence", line, "--steps", 1, "--csv", csv, "--separator", ";");
    assertThat(Files.readAllLines(csv).get(1)).contains(";2.5;0.5;");

    assertThat(
            Jit.run("sequence", line, "--csv", csv, "--decimal=comma", "--separator=comma").err())
        .contains("--separator semicolon");
    assertThat(Jit.run("sequence", line, "--decimal=comma").err()).contains("Add --csv");
  }
}
