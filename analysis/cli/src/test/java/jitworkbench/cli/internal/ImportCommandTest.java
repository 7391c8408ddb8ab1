package jitworkbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import jitworkbench.tables.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  private static final Path PRODUCTS = Jit.ROOT.resolve("examples/tables/products-as-saved.csv");
  private static final Path SETUPS = Jit.ROOT.resolve("examples/tables/setups-list.csv");

  @TempDir Path folder;

  @Test
  void theLineGoesToStandardOutputAndTheNotesDoNot() throws IOException {
    Jit outcome = Jit.run("import", PRODUCTS, SETUPS);
    assertThat(outcome.exit()).isZero();
    assertThat(outcome.err()).contains("Assumed:", "Windows-1252", "Left out:", "'Notes'");
    Path line = Files.writeString(folder.resolve("line.jit"), outcome.out());
    assertThat(Jit.run("check", line).exit()).isZero();
    assertThat(Jit.run("format", "--check", line).exit()).isZero();
  }

  @Test
  void aFileIsReplacedOnlyWhenAskedAndATableNever() throws IOException {
    Path line = Files.writeString(folder.resolve("line.jit"), "mine");
    Jit refused = Jit.run("import", PRODUCTS, SETUPS, "-o", line);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("--force");
    assertThat(line).hasContent("mine");
    assertThat(Jit.run("import", PRODUCTS, SETUPS, "-o", line, "--force").exit()).isZero();
    assertThat(Files.readString(line)).isEqualTo(Jit.run("import", PRODUCTS, SETUPS).out());
    Path table = Files.copy(SETUPS, folder.resolve("setups.csv"));
    assertThat(Jit.run("import", PRODUCTS, table, "-o", table, "--force").exit()).isEqualTo(2);
    assertThat(table).hasSameBinaryContentAs(SETUPS);
  }

  @Test
  void flagsSettleWhatTheTablesLeaveOpen() throws IOException {
    Path products = Files.writeString(folder.resolve("p.csv"), "SKU,Rate,Pull\nA,600,45\nB,500,30");
    Path setups = Files.writeString(folder.resolve("s.csv"), ",A,B\nA,,30\nB,45,");
    Path line = folder.resolve("line.jit");
    Jit open =
        Jit.run(
            "import", products, setups, "-o", line, "--column", "usage=Pull", "--rate-unit", "h");
    assertThat(open.exit()).isEqualTo(2);
    assertThat(open.err()).contains("s.csv, row 2, column C", "--setup-unit min");
    assertThat(line).doesNotExist();
    assertThat(
            Jit.run(
                    "import",
                    products,
                    setups,
                    "--column=usage=Pull",
                    "--rate-unit=h",
                    "--setup-unit=min")
                .out())
        .contains("usage 45/h", "matrix in min");
  }

  private Path stock() throws IOException {
    return Files.writeString(
        folder.resolve("stock.csv"), "Item,Store,Voorraad\nA,North,30\nA,South,40\nB,North,55\n");
  }

  @Test
  void anUpdateListsItsChangesAndKeepsItsChoices() throws IOException {
    Path line = Files.copy(Jit.example("two-idle-only"), folder.resolve("line.jit"));
    Path choices = folder.resolve("daily.choices");
    String before = Files.readString(line);
    Jit open = Jit.run("import", stock(), "--into", line);
    assertThat(open.exit()).isEqualTo(2);
    Jit tried =
        Jit.run(
            "import",
            stock(),
            "--into",
            line,
            "--column",
            "initial=Voorraad",
            "--store",
            "all",
            "--dry-run");
    assertThat(tried.out()).contains("A: initial", "now 70", "That would change 2 numbers");
    assertThat(line).hasContent(before);
    Jit.run(
        "import",
        stock(),
        "--into",
        line,
        "--column",
        "initial=Voorraad",
        "--store",
        "all",
        "--save-choices",
        choices);
    assertThat(Files.readString(line)).contains("initial 70", "initial 55");
    assertThat(Jit.run("import", stock(), "--into", line, "--choices", choices).out())
        .contains("has these numbers already");
  }

  @Test
  void aTableOfStockGivesTheSameAnswerAsItsNumbers() throws IOException {
    Path line = Jit.example("two-idle-only");
    Jit byTable =
        Jit.run(
            "next",
            line,
            "--json",
            "--stock",
            stock(),
            "--column",
            "initial=Voorraad",
            "--store",
            "all");
    assertThat(byTable.json())
        .isEqualTo(Jit.run("next", line, "--json", "--stock", "A=70,B=55").json());
    Jit lacking =
        Jit.run(
            "next",
            line,
            "--stock",
            Files.writeString(folder.resolve("a.csv"), "Item,Stock\nA,70\n"));
    assertThat(lacking.exit()).isEqualTo(2);
    assertThat(lacking.err()).contains("No stock on hand is given for B");
  }

  @Test
  void everySettingIsAFlagAndIsInTheManual() throws IOException {
    String[] flags = Stream.of(Setting.values()).map(Setting::flag).toArray(String[]::new);
    assertThat(Jit.run("import", "--help").out()).contains(flags);
    assertThat(Files.readString(Jit.ROOT.resolve("docs/import.md"))).contains(flags);
  }
}
