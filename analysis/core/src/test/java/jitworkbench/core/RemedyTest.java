package jitworkbench.core;

import static jitworkbench.core.Lines.exact;
import static jitworkbench.core.Lines.product;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jitworkbench.core.Remedy.Kind;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class RemedyTest {
  private static List<Remedy> remedies(Line line, Rule rule) {
    return Analyses.of(line).remedies(rule, Budget.unlimited()).remedies();
  }

  @Property(tries = 40, seed = "5", shrinking = ShrinkingMode.OFF)
  void eachRemedyMakesTheLineSafeAndStable(@ForAll long seed) {
    Line line = Lines.random(seed, 2, 3);
    Assume.that(Exact.of(line).filter(exact -> exact.sets().entry().isEmpty()).isPresent());
    for (Remedy remedy : remedies(line, Rule.DEFAULT)) {
      Stability after =
          Analyses.of(Remedy.apply(line, remedy.changes()))
              .stability(Stability.Scope.ANSWERS, Budget.unlimited());
      assertThat(List.of(after.start(), after.verdict()))
          .as(remedy.description())
          .containsExactly(Stability.Start.SAFE, Stability.Verdict.STABLE);
    }
  }

  @Test
  void aCallThatComesTooLateHasTheObviousSmallRemedies() {
    Line line =
        Line.builder()
            .timeUnit("h")
            .product(product("A", 10, 2, 100, 15, 100))
            .setups((p, q) -> exact(10))
            .build();
    assertThat(remedies(line, Rule.DEFAULT))
        .extracting(Remedy::description)
        .containsExactly(
            "Raise the threshold of A from 15 to 20. Costs about 2.5 more units in stock on average.",
            "Enlarge the buffer of A from 100 to 140 (threshold 21, stock 100). Costs about 23 more units in stock on average.",
            "Shorten the setup A -> A from 10 h to 7.5 h. Costs no stock.",
            "Lower the usage of A from 2/h to 1.5/h. Costs no stock.");
  }

  @Test
  void whereOnlyTheRuleFailsTheRemediesAreRules() {
    Line line = Lines.fiveProducts(95);
    Rule greedy = Rule.DEFAULT.withWeights(new Weights(0, 0, 0, 1, 0));
    List<Remedy> remedies = remedies(line, greedy);
    assertThat(remedies)
        .extracting(Remedy::kind)
        .containsExactly(Kind.GUARD, Kind.WEIGHTS, Kind.LOOKAHEAD);
    assertThat(remedies)
        .allMatch(
            remedy ->
                Analyses.of(line).sequence(remedy.rule().orElseThrow(), Budget.unlimited()).count()
                    == 100);
    assertThat(remedies(line, greedy.withGuard(true))).isEmpty();
  }
}
