package jitworkbench.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jitworkbench.core.Line;
import jitworkbench.dsl.JitFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("jit.root"), "examples");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "products.csv, setups-matrix.csv",
    "solvents.xlsx, solvents.xlsx",
    "setups-list.csv, products.csv",
    "products.csv, setups-as-saved.csv",
    "products-as-saved.csv, setups-matrix.csv",
    "products-as-saved.csv, setups-list.csv",
    "setups-as-saved.csv, products-as-saved.csv"
  })
  void theExampleTablesGiveTheExampleLine(String first, String second) {
    Path tables = EXAMPLES.resolve("tables");
    Line line = new Desk(folder).file(tables.resolve(first)).file(tables.resolve(second)).line();
    Line solvents = JitFiles.read(EXAMPLES.resolve("solvents.jit")).line().orElseThrow();
    assertThat(line.products()).isEqualTo(solvents.products());
    assertThat(Desk.minutes(line)).isEqualTo(Desk.minutes(solvents));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void usualEncodingsAreFound(String encoding, boolean marked) {
    assertThat(named("Grüntee", marked, encoding).products()).startsWith("Grüntee 600");
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Чай", "windows-1250, Żółty", "IBM850, Grüntee", "x-MacRoman, Grüntee"})
  void anotherCodePageIsAskedFor(String encoding, String name) {
    Desk desk = named(name, false, encoding);
    assertThat(desk.obstacle()).contains("products.csv, row 2", "--encoding");
    assertThat(desk.say(Setting.ENCODING, encoding).products()).startsWith(name + " 600");
  }

  private Desk named(String name, boolean marked, String encoding) {
    String text = (marked ? "\uFEFF" : "") + Desk.PRODUCTS.replace("A,", name + ",");
    return new Desk(folder)
        .file("products.csv", text.getBytes(Charset.forName(encoding)))
        .file("setups.csv", Desk.SETUPS.replace("A,", name + ","));
  }

  @ParameterizedTest
  @ValueSource(strings = {";", "\t", "|", " ; ", "sep=;\r\n;", "sep=~\n~", "\"sep=\t\"\r\t"})
  void usualSeparatorsAreFoundAndAnyMayBeDeclared(String form) {
    String declared = form.contains("sep=") ? form.substring(0, form.length() - 1) : "";
    String separator = form.substring(declared.length());
    Desk desk =
        new Desk(folder)
            .file("a.txt", declared + Desk.SETUPS.replace(",", separator).replace("\n", "\r"))
            .file("b.txt", declared + Desk.PRODUCTS.replace(",", separator).replace("\n", "\r\n"));
    assertThat(desk.products()).isEqualTo(Desk.NUMBERS);
    assertThat(desk.minutes()).isEqualTo(Desk.MINUTES);
  }

  @Test
  void bothTablesMayShareAFile() {
    Desk desk = new Desk(folder).file("all.csv", Desk.PRODUCTS + "\nChangeovers\n" + Desk.SETUPS);
    assertThat(desk.products()).isEqualTo(Desk.NUMBERS);
    assertThat(desk.minutes()).isEqualTo(Desk.MINUTES);
  }

  @Test
  void whatIsNoTableIsNamed() {
    assertThat(new Desk(folder).file(folder.resolve("no.csv")).obstacle()).contains("no such file");
    assertThat(new Desk(folder).file(folder).obstacle()).contains("folder");
    assertThat(new Desk(folder).file("a.csv", "\n").obstacle()).contains("a.csv", "empty");
    assertThat(new Desk(folder).file("a.csv", "a,\"b\n1,2").obstacle()).contains("row 1", "closed");
    assertThat(new Desk(folder).file("a.xls", "<html>").obstacle()).contains("HTML");
    assertThat(new Desk(folder).file("a.xlsx", "PK\3\4 cut").obstacle()).contains("damaged");
    assertThat(new Desk(folder).file("a.csv", Desk.SETUPS).obstacle())
        .contains("no table of products");
    assertThat(new Desk(folder).file("a.csv", Desk.PRODUCTS).obstacle())
        .contains("no table of setups", "--missing-setup");
  }

  @Test
  void inputPastALimitIsRefused() throws IOException {
    Path huge = folder.resolve("huge.csv");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(201 << 20);
    }
    assertThat(new Desk(folder).file(huge).obstacle()).contains("200 MB");
    assertThat(new Desk(folder).file("a.csv", "a,".repeat(2001)).obstacle())
        .contains("2,000 columns");
    assertThat(new Desk(folder).file("a.csv", "a,b\n" + ",".repeat(3_000_000)).obstacle())
        .contains("row 2", "2 MB");
    assertThat(new Desk(folder).file("a.csv", "1\n".repeat(2_200_001)).obstacle())
        .contains("2,200,000 rows");
    String more =
        IntStream.range(0, 998).mapToObj("P%d,,9,0,9,5\n"::formatted).collect(Collectors.joining());
    assertThat(Desk.with(folder, Desk.PRODUCTS + more, Desk.SETUPS).obstacle())
        .contains("row 1002", "1,000 products");
  }
}
