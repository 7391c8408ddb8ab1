package jitworkbench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jitworkbench.core.Rational;
import jitworkbench.dsl.JitFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands {@code size} and {@code stress}, and the headroom of {@code analyze}. */
class DesignCommandsTest {
  private static final String LINE =
      """
      // Two teas.
      time { unit h  day 8 h  week 5 days }
      product Grün { production 10  usage 2  capacity 100  threshold 50%  initial 90 } // fast
      product Rot  { production 10  usage 1  capacity 100  threshold 30   initial 70 }
      product Alt  { production 10  usage 0  capacity 100  threshold 30 }
      setups { default 5 }
      last Rot
      variation { usage 30%  setup 20% }
      """;

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeTheLine() throws IOException {
    file = Files.writeString(folder.resolve("line.jit"), LINE);
  }

  private static Jit patient(Object... args) {
    List<Object> all = new ArrayList<>(List.of(args));
    all.addAll(List.of("--time-limit", 600));
    return Jit.run(all.toArray());
  }

  @Test
  void sizingChangesOnlyNumbersAndKeepsTheEncoding() throws IOException {
    String saved = "\uFEFF" + LINE.replace("\n", "\r\n");
    Files.writeString(file, saved, UTF_16LE);

    Jit sized = patient("size", file, "--capacities", "--safety", "90min", "--write", "--json");

    assertThat(sized.exit()).isZero();
    assertThat(Files.readString(file, UTF_16LE).replaceAll("[\\d.]+%?", "#"))
        .isEqualTo(saved.replaceAll("[\\d.]+%?", "#"));
    JsonObject proposed = sized.json().getAsJsonArray("products").get(0).getAsJsonObject();
    JsonObject line = Jit.run("check", file, "--json").json().getAsJsonObject("line");
    JsonObject written = line.getAsJsonArray("products").get(0).getAsJsonObject();
    for (String number : List.of("capacity", "threshold", "initial")) {
      assertThat(Rational.parse(written.get(number).getAsString()).doubleValue())
          .isEqualTo(proposed.get(number).getAsDouble());
    }
    assertThat(sized.json().get("safety").getAsDouble()).isEqualTo(1.5);
    assertThat(sized.json().getAsJsonObject("wheel").keySet())
        .contains("products", "setupTime", "cycleTime");
    assertThat(patient("stability", file).exit()).isZero();
  }

  @Test
  void aCopyLeavesTheFileAloneAndShowsOldBesideNew() {
    Path copy = folder.resolve("sized.jit");
    Jit sized = patient("size", file, "--rotation", "-o", copy);
    assertThat(sized.out()).contains("Threshold  New threshold", "can go under", "Wrote " + copy);
    assertThat(sized.out().replaceAll("\\s+", " "))
        .contains("from the measured stock, but any delay breaks it", "Under the file's variation");
    assertThat(file).hasContent(LINE);
    assertThat(copy).content(UTF_8).contains("initial 90 }", "initial 70 }");
    assertThat(patient("stability", copy).exit()).isZero();
  }

  @Test
  void aStockInPercentAndOneFromAFlagAreMeasurements() throws IOException {
    Files.writeString(file, LINE.replace("initial 90", "initial 40%").replace("  initial 70", ""));

    JsonObject sized =
        patient("size", file, "--capacities", "--stock", "Rot=100", "--write", "--json").json();

    assertThat(sized.get("stockKept").getAsBoolean()).isTrue();
    assertThat(sized.get("fragile").getAsBoolean()).isTrue();
    assertThat(sized.getAsJsonObject("risk").get("stockOuts").getAsInt()).isPositive();
    assertThat(sized.get("totalCapacity").getAsDouble()).isLessThan(200);
    assertThat(JitFiles.read(file).measuredStock())
        .isEqualTo(Map.of("Grün", Rational.of(40), "Rot", Rational.of(100)));
  }

  @Test
  void anotherStockIsSaidFirstAndTheMeasuredOneStaysInTheFile() {
    Jit sized = patient("size", file, "--stock", "Grün=1", "--write");
    assertThat(sized.out()).startsWith("Sized only for another stock.").contains("(measured: 1)");
    assertThat(file).content(UTF_8).contains(", measured: 1 */");

    JsonObject again = patient("size", file, "--json").json();
    assertThat(again.get("stockKept").getAsBoolean()).isFalse();
    JsonObject replaced = again.getAsJsonArray("replacedStock").get(0).getAsJsonObject();
    assertThat(replaced.get("measured").getAsDouble()).isEqualTo(1);
  }

  @Test
  void nothingIsWrittenIfNoSizingExists() {
    Jit sized = patient("size", file, "--safety", "48", "--write");
    assertThat(sized.exit()).isEqualTo(1);
    assertThat(sized.out()).startsWith("No sizing exists.").contains("Grün");
    assertThat(file).hasContent(LINE);
  }

  @Test
  void stressOnTheSizedFileRepeatsTheConfirmation() {
    Path copy = folder.resolve("sized.jit");
    JsonObject confirmation =
        patient(
                "size",
                file,
                "--capacities",
                "--service",
                "90%",
                "--horizon",
                "4weeks",
                "-o",
                copy,
                "--json")
            .json()
            .getAsJsonObject("confirmation");
    JsonObject stress =
        patient(
                "stress",
                copy,
                "--json",
                "--horizon",
                160,
                "--runs",
                confirmation.get("runs"),
                "--seed",
                confirmation.get("seed"))
            .json();
    confirmation
        .keySet()
        .forEach(key -> assertThat(stress.get(key)).isEqualTo(confirmation.get(key)));
    assertThat(stress.getAsJsonArray("interval").get(1).getAsDouble()).isBetween(0.01, 0.1);
  }

  @Test
  void aStockOutIsAFindingAndAYearHas52Weeks() {
    Jit year = patient("stress", file, "--horizon", "1 year", "--runs", 50);
    assertThat(year.out()).startsWith("Risk: the chance of a stock-out within 2080 h is");
    assertThat(year.exit()).isEqualTo(1);
    Jit hour = patient("stress", file, "--horizon", 1, "--runs", 100);
    assertThat(hour.out())
        .startsWith("No stock-out within 1 h in 100 runs. Its chance is under 3.7%");
    assertThat(hour.exit()).isZero();
  }

  @Test
  void analyzeGivesHeadroomOnlyForASafeStart() {
    JsonObject headroom = patient("analyze", file, "--json").json().getAsJsonObject("headroom");
    assertThat(headroom.get("usage").getAsDouble()).isBetween(0.1, 1.0);
    assertThat(
            patient("analyze", file, "--json", "--stock", "Grün=1")
                .json()
                .get("headroom")
                .isJsonNull())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          size --service 100%            | up to 99.99%
          size --service 99              | such as 99% or 0.99
          size --horizon 5               | go with --service
          size --safety soon             | --safety
          size --write -o other.jit      | Use one of them
          size --write --last Grün       | Change 'last' in the file
          stress --runs 0                | --runs is '0'
          stress --horizon 0             | Use a time above 0
          stress --seed x                | --seed is 'x'
          """)
  void badFlagsAreRefusedByName(String words, String message) {
    List<Object> args = new ArrayList<>(List.of(words.split(" ")));
    args.add(1, file);
    Jit result = Jit.run(args.toArray());
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(file).hasContent(LINE);
  }
}
