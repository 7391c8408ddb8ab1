package jitworkbench.dsl;

import static jitworkbench.dsl.Samples.AB;
import static jitworkbench.dsl.Samples.SOLVENTS;
import static jitworkbench.dsl.Samples.VALID;
import static jitworkbench.dsl.Samples.at;
import static jitworkbench.dsl.Samples.expand;
import static jitworkbench.dsl.Samples.line;
import static jitworkbench.dsl.Samples.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import jitworkbench.core.Flaw;
import jitworkbench.core.Line;
import jitworkbench.core.Network;
import jitworkbench.core.Product;
import jitworkbench.core.Rational;
import jitworkbench.core.Rule;
import jitworkbench.core.Variation;
import jitworkbench.core.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest {
  @Test
  void readsUnitsFamiliesAndRulesExactly() {
    Reading reading = JitFiles.parse(SOLVENTS);
    Line line = reading.line().orElseThrow();

    assertThat(reading.problems()).isEmpty();
    assertThat(reading.title()).contains("Solvent filling");
    assertThat(line.timeUnit()).isEqualTo("h");
    assertThat(line.products())
        .map(
            p ->
                List.of(
                        p.name(),
                        p.production(),
                        p.usage(),
                        p.capacity(),
                        p.threshold(),
                        p.initial())
                    .toString())
        .containsExactly(
            "[Acetone, 600, 45, 4000, 2400, 3100]",
            "[MEK, 500, 30, 2500, 1500, 2500]",
            "[Ethanol, 600, 60, 5000, 3000, 5000]",
            "[IPA 99.9%, 550, 85/2, 3500, 2100, 3500]");
    assertThat(table(line)).containsExactly("0 1/2 2 3", "1/2 0 2 x", "2 2 0 1", "2 2 3/4 0");
    assertThat(line.last()).contains("Ethanol");
    assertThat(reading.rule())
        .contains(new Rule(new Weights(2, 0, 1, 1, 0), 8, Rule.Select.MAXMIN, 200, false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          default 5;                                             5 5,5 5
          A <-> B: 0.1;                                          0 1/10,1/10 0
          default 5  same 1  A -> A: 2;                          2 5,5 1
          default 5  same 1  A -> *: 2;                          1 2,5 1
          A -> *: 3  * -> B: 3  B -> A: forbidden  A -> B: 4;    3 4,x 3
          A -> *: 3  * -> B: 4  A -> B: .5  default 1;           3 1/2,1 4
          default 9  matrix [ B A ]  A [ 1 - ]  B [ - forbidden ];  9 1,x 9
          matrix [ B ] A [ 1 ]  matrix [ A ] B [ 2 ]  A -> B: 1; 0 1,2 0
          """)
  void theRuleWithMostPointsWins(String rules, String rows) {
    assertThat(table(line(AB + "setups {" + rules + "}"))).containsExactly(rows.split(","));
  }

  @Test
  void aMatrixMayHaveAUnitAndFamilies() {
    String products = "family F\n" + AB.replace(" {", " in F {") + "time { unit h }";
    assertThat(table(line(products + "setups { matrix in min [ F B ] F [ 30 1 h ] }")))
        .containsExactly("1/2 1", "1/2 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          unit min;                          1 week;  10080
          unit hours  day 8 h;               1 week;  56
          unit day  week 40 h  day 0.2 weeks;  4h;    1/2
          unit sec;                          1.5 min; 90
          unit week  week 5 days;            2;       2
          """)
  void timesFollowTheCalendar(String calendar, String typed, String exact) {
    assertThat(JitFiles.parse(VALID + "time {" + calendar + "}").time(typed)).hasToString(exact);
  }

  @Test
  void aTypedTimeMustFitTheFile() {
    assertThatThrownBy(() -> JitFiles.parse(VALID).time("8h"))
        .hasMessageContaining("plain time units");
    assertThatThrownBy(() -> JitFiles.parse(SOLVENTS).time("-1"))
        .hasMessageContaining("'-1' is not a time");
    assertThatThrownBy(() -> JitFiles.parse(SOLVENTS).time("8 months"))
        .hasMessageContaining("not a time");
  }

  @Test
  void aFileWithUnitsButNoDeclaredOneWorksInHours() {
    Line line =
        line(
            "product A { production 1/min usage 24/day capacity 9 threshold 9 } setups { same 6 min }");
    assertThat(line.timeUnit()).isEqualTo("h");
    assertThat(line.products().get(0).production()).isEqualTo(Rational.of(60));
    assertThat(table(line)).containsExactly("1/10");
  }

  @Test
  void namesAreIdentifiersInAnyScriptOrStrings() {
    String text =
        AB.replace("A", "Gru\u0308ntee").replace("B", "\"a\\\"b\\\\\"")
            + Samples.A.replace("A", "at");
    Line line = line(text + "setups{default\u00a05} last \"Grüntee\"");
    assertThat(line.products()).map(Product::name).containsExactly("Grüntee", "a\"b\\", "at");
    assertThat(line.last()).contains("Grüntee");
  }

  @Test
  void readsANetworkAndTheLastNode() {
    Line line =
        line(
            VALID
                + "last B at FB network {"
                + Samples.LOOPS
                + Samples.NODES.replace("SB for B", "SB for B takes 2")
                + "}");
    Network network = line.writtenNetwork().orElseThrow();
    assertThat(network.nodes())
        .contains(new Network.Node("SB", Network.Kind.SETUP, "B", Rational.of(2)));
    assertThat(network.arcs())
        .hasSize(6)
        .startsWith(new Network.Arc("I", "SA"), new Network.Arc("SA", "FA"));
    assertThat(line.lastNode()).contains("FB");
    assertThat(line(VALID + "last A at \"Refill A\"").lastNode()).contains("Refill A");
  }

  @Test
  void readsGuardAndVariation() {
    Reading reading =
        JitFiles.parse(
            expand("@@ time { unit h day 16 h } sequencing { guard }")
                + "variation { usage of B 50% every 8 h  usage 20%  setup 10%  breakdown every 40 for 30 min }");
    assertThat(reading.rule()).contains(Rule.DEFAULT.withGuard(true));
    assertThat(reading.variation())
        .contains(
            new Variation(
                Map.of("A", new Variation.Usage(0.2, 16), "B", new Variation.Usage(0.5, 8)),
                0.1,
                Optional.of(new Variation.Breakdown(40, 0.5))));
    assertThat(JitFiles.parse(VALID).rule()).isEmpty();
  }

  @Test
  void locatesWhatTheCoreSpeaksOf() {
    Reading reading = JitFiles.parse(SOLVENTS);
    assertThat(
            List.of(
                new Flaw.OfProduct("MEK", Product.Property.USAGE),
                new Flaw.OfProduct("MEK", Product.Property.INITIAL),
                new Flaw.OfSetup("Ethanol", "IPA 99.9%"),
                new Flaw.OfNode("Refill Ethanol"),
                new Flaw.OfLast(),
                new Flaw.WholeLine()))
        .map(subject -> at(SOLVENTS, reading.locate(subject)))
        .containsExactly(
            "30/h", "MEK", "Alcohols -> \"IPA 99.9%\": 1 h", "Ethanol", "last Ethanol", "line");
  }

  @Test
  void canBeCancelled() {
    assertThatThrownBy(() -> JitFiles.parse(SOLVENTS, () -> true))
        .isInstanceOf(CancellationException.class);
  }
}
