package jitworkbench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Stability;
import jitworkbench.dsl.JitFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No answer may comfort more than its proof does, nor alarm for want of time. */
class HonestAnswersTest {
  /** It is called at its threshold, and its setup then uses 10 units. */
  private static final String SINGLE =
      "product A { production 10  usage 2  capacity 100  threshold %s }\nsetups { same 5 }  last A";

  /** It is safe with 44% more usage, and doomed with 30% more. */
  private static final String HOLE =
      """
      product A { production 3  usage %1$s  capacity 26  threshold 23 }
      product B { production 9  usage %1$s  capacity 13  threshold 10 }
      product C { production 4  usage %1$s  capacity 10  threshold 4  initial 2 }
      setups {
          matrix [ A B C ]
          A      [ 1 0 0 ]
          B      [ 1 1 0 ]
          C      [ 0 1 0 ]
      }
      last B
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("line.jit"), text);
  }

  private static Jit patient(Object... args) {
    return Jit.run(Stream.concat(Stream.of(args), Stream.of("--time-limit", 600)).toArray());
  }

  private static String words(Jit result) {
    return result.out().replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"analyze", "stability", "next", "sequence"})
  void aThinMarginIsToldAndChangesNoExitCode(String command) throws IOException {
    Path thin = file(SINGLE.formatted("10.2"));
    Jit text = patient(command, thin);
    JsonObject json = patient(command, thin, "--json").json();
    JsonObject margin =
        (json.has("stability") ? json.getAsJsonObject("stability") : json)
            .getAsJsonObject("margin");

    assertThat(text.exit()).isZero();
    assertThat(words(text)).contains("Thin margin", "A is most at risk", "0.1 time units of cover");
    assertThat(margin.get("cover").getAsDouble()).isCloseTo(0.1, within(1e-9));
    assertThat(margin.get("stock").getAsDouble()).isCloseTo(0.2, within(1e-9));
    assertThat(margin.get("thin").getAsBoolean()).isTrue();
  }

  @Test
  void aPlanHasItsMarginForAllRuns() throws IOException {
    // The planner would go on looking for a better sequence, though this line has only one.
    Jit result = Jit.run("plan", file(SINGLE.formatted("10.2")), "--time-limit", 1);

    assertThat(result.exit()).isZero();
    assertThat(words(result))
        .startsWith("Barely safe plan:")
        .contains("from an assumed stock", "in all runs of the plan", "0.1 time units of cover");
  }

  @Test
  void onlyAThinMarginIsBarelySafe() throws IOException {
    assertThat(patient("stability", file(SINGLE.formatted(11))).out()).startsWith("Barely safe:");
    assertThat(words(patient("stability", file(SINGLE.formatted(12)))))
        .startsWith("Safe:")
        .contains("Margin: in 100 runs of the rule");
  }

  @Test
  void aProofThatSkimsZeroIsNoAlarmIfTheRuleKeepsPlenty() {
    Path line = Jit.example("five-family-2-threshold-95");
    Jit next = patient("next", line, "--guard");
    JsonObject way = patient("next", line, "--guard", "--json").json().getAsJsonObject("margin");

    assertThat(way.get("thin").getAsBoolean()).isTrue();
    assertThat(way.getAsJsonObject("better").get("fill").getAsDouble()).isGreaterThan(0.5);
    assertThat(words(next)).doesNotContain("barely", "Thin").contains("More can be kept");
  }

  @Test
  void aProductWithLessCoverThanTheThinOneIsNamed() throws IOException {
    Path line =
        file(
            """
     product A { production 100  usage 1  capacity 10000  threshold 5000  initial 400 }
     product B { production 1000  usage 100  capacity 20000  threshold 5000  initial 12500 }
     setups { default 1 }  last B
     """);
    assertThat(words(patient("analyze", line)))
        .contains("A is most at risk", "B has less cover still: 26 ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sequence", "stress", "sweep", "next"})
  void aProposedStockIsOwnedUpTo(String command) throws IOException {
    Path line = file(SINGLE.formatted("50  initial 90 /* proposed: 90, measured: 3 */"));
    assertThat(words(patient(command, line)))
        .contains("Proposed, not measured: the stock of A (measured: 3)");
    assertThat(patient(command, line, "--json").json().getAsJsonArray("assumed")).hasSize(1);
    assertThat(patient(command, line, "--json", "--stock", "A=90").json().getAsJsonArray("assumed"))
        .isEmpty();
  }

  @Test
  void aFewStepsDoNotFlatterTheMargin() throws IOException {
    Path line = file(SINGLE.formatted(30) + " sequencing { steps 1 }");

    assertThat(words(patient("analyze", line))).contains("Margin: in 100 runs of the rule");
  }

  @Test
  void anUnguardedDecisionHasTheMarginOfItsOwnRun() throws IOException {
    Jit result = patient("next", file(SINGLE.formatted("10.2")), "--no-guard");

    assertThat(words(result)).contains("not proved safe", "Thin margin: in this run, A is most");
  }

  @Test
  void watchGivesTheLowestStockOfEachWay() throws IOException {
    byte[] input = "{\"stock\":{\"A\":14}}\n".getBytes(UTF_8);
    JsonObject answer = Jit.fed(input, "next", file(SINGLE.formatted(30)), "--watch").json();

    assertThat(answer.getAsJsonObject("margin").get("cover").getAsDouble())
        .isCloseTo(2, within(1e-9));
  }

  @Test
  void headroomIsOneRiseAndNotAllBelowIt() throws IOException {
    Line busier = JitFiles.parse(HOLE.formatted("1.3")).line().orElseThrow();

    assertThat(Analyses.of(busier).start(Budget.unlimited())).isEqualTo(Stability.Start.DOOMED);
    assertThat(words(patient("analyze", file(HOLE.formatted("1")))))
        .contains("one steady rise of all usage by 44%", "with a sequence made for it")
        .contains("A smaller rise can still fail", "no tolerance for variation");
  }

  @ParameterizedTest
  @ValueSource(strings = {"analyze", "stability", "plan", "next"})
  void workWithoutTimeIsNotWorkedOut(String command) {
    Jit result = Jit.run(command, Jit.example("bomberger"), "--time-limit", "0.000000001");

    assertThat(words(result))
        .containsIgnoringCase("not worked out")
        .doesNotContain("No proof", "No plan", "No change");
  }

  @Test
  void stressWithoutVariationTestsNothing() throws IOException {
    Jit result = patient("stress", file(SINGLE.formatted(30)));

    assertThat(result.exit()).isZero();
    assertThat(result.out()).startsWith("Risk not tested").doesNotContain("No stock-out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"analyze", "stability", "next"})
  void aStockIsTodaysOnlyIfItIsStated(String command) throws IOException {
    Path line = file(SINGLE.formatted(30));

    assertThat(words(patient(command, line)))
        .contains("from an assumed stock", "Assumed: a full buffer of A")
        .doesNotContain("today's stock");
    assertThat(words(patient(command, line, "--stock", "A=100%")))
        .contains("from today's stock")
        .doesNotContainIgnoringCase("assumed");
  }

  @Test
  void markedNumbersAreOwnedUpTo() throws IOException {
    Path line =
        file(
            SINGLE
                .formatted("30  initial 50 /* proposed: 50, measured: 5 */")
                .replace("}\nsetups", "} // starting values: threshold\nsetups"));

    assertThat(words(patient("stability", line)))
        .contains("from a proposed stock, with assumed buffers", "A (measured: 5)")
        .contains("the threshold of A");
    assertThat(patient("stability", line, "--json", "--stock", "A=40").json().get("assumed"))
        .hasToString(
            "[{\"product\":\"A\",\"property\":\"threshold\",\"kind\":\"starting-value\",\"measured\":null}]");
  }

  @Test
  void theReportOfAThinLineIsAmber() throws IOException {
    Path page = folder.resolve("report.html");

    assertThat(patient("report", file(SINGLE.formatted("10.2")), "-o", page).exit()).isZero();
    assertThat(Files.readString(page))
        .contains("class=\"verdict caution\"", "<dd>barely safe</dd>", "Lowest cover, of A");
  }
}
