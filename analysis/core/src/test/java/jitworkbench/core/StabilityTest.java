package jitworkbench.core;

import static jitworkbench.core.Lines.exact;
import static jitworkbench.core.Lines.product;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jitworkbench.core.Stability.Method;
import jitworkbench.core.Stability.Start;
import jitworkbench.core.Stability.Verdict;
import org.junit.jupiter.api.Test;

class StabilityTest {
  private static Stability answers(Line line) {
    return Analyses.of(line).stability(Stability.Scope.ANSWERS, Budget.unlimited());
  }

  @Test
  void largerLinesAreProvedByACycleThatRepeatsExactly() {
    for (Line line : List.of(Lines.press(), Lines.fiveProducts(50), Lines.fiveProducts(95))) {
      Stability result = answers(line);
      assertThat(List.of(result.verdict(), result.start(), result.method()))
          .containsExactly(Verdict.STABLE, Start.SAFE, Method.CYCLE);
      Stability.Cycle cycle = result.cycles().get(0);
      int size = cycle.products().size();
      for (int run = 0; run < size; run++) {
        List<Rational> next = cycle.stock().get((run + 1) % size);
        assertThat(
                Model.of(line)
                    .allowed("Refill " + cycle.products().get(run), cycle.stock().get(run)))
            .anyMatch(step -> step.survives() && step.stock().equals(next));
      }
    }
  }

  @Test
  void aLargeLineThatFitsNoRotationIsProvedByAPatternOfSeveralRounds() {
    Stability result = answers(Lines.uneven(40));
    assertThat(List.of(result.verdict(), result.start(), result.method()))
        .containsExactly(Verdict.STABLE, Start.SAFE, Method.CYCLE);
    assertThat(result.cycles().get(0).products()).hasSizeGreaterThan(60);
  }

  @Test
  void theResultIsTheSameEveryTime() {
    for (int seed = 0; seed < 10; seed++) {
      Line line = Lines.random(seed, 4, 4);
      if (Exact.of(line).isPresent()) {
        assertThat(answers(line)).isEqualTo(answers(line));
      }
    }
    assertThat(answers(Lines.press())).isEqualTo(answers(Lines.press()));
  }

  @Test
  void aLightLineThatNeverRepeatsIsProvedByItsWaits() {
    Line.Builder line = Line.builder().setups((p, q) -> exact(1));
    for (int i = 0; i < 12; i++) {
      line.product(product(Lines.name(i), 1000, 1, 1000 + 137 * i, 200, 1000));
    }
    Stability result = answers(line.build());
    assertThat(List.of(result.verdict(), result.start(), result.method()))
        .containsExactly(Verdict.STABLE, Start.SAFE, Method.WAITING_BOUND);
  }

  @Test
  void anOverloadedLineIsUnstableAndNamesTheHeaviestProduct() {
    Line press = Lines.press();
    Stability result =
        answers(
            press.toBuilder()
                .replace(press.products().get(7).with(Product.Property.USAGE, exact(600)))
                .build());
    assertThat(List.of(result.verdict(), result.start(), result.method()))
        .containsExactly(Verdict.UNSTABLE, Start.DOOMED, Method.LOAD_BOUND);
    assertThat(result.reason()).contains("108.2%");
    assertThat(result.culprits()).containsExactly("H");
  }

  @Test
  void aLoadOfOneIsFatalOnlyWithSetups() {
    Line.Builder line =
        Line.builder()
            .product(product("A", 2, 1, 100, 90, 100))
            .product(product("B", 2, 1, 100, 90, 80))
            .last("A");
    assertThat(answers(line.build()).start()).isEqualTo(Start.SAFE);
    assertThat(answers(line.setups((p, q) -> exact(p > q ? 1 : 0)).build()).method())
        .isEqualTo(Method.LOAD_BOUND);
  }

  @Test
  void aDoomedStartSaysWhoCollidesAndByHowMuch() {
    Line.Builder line = Line.builder().setups((p, q) -> exact(5)).last("C");
    line.product(product("A", 11, 1, 100, 50, 10))
        .product(product("B", 11, 1, 100, 50, 10))
        .product(product("C", 11, 1, 100, 50, 100));
    Stability result = answers(line.build());
    assertThat(List.of(result.verdict(), result.start()))
        .containsExactly(Verdict.STABLE, Start.DOOMED);
    // The run of A takes 5 + 9.5, and B lasts 10.
    assertThat(result.reason()).contains("B and A collide", "4.5 time units");
    assertThat(result.culprits()).containsExactly("B", "A");
  }

  @Test
  void aCancelledAnalysisGuessesNothing() {
    Stability result =
        Analyses.of(Lines.press())
            .stability(Stability.Scope.ANSWERS, Budget.unlimited().cancelledWhen(() -> true));
    assertThat(result.start()).isEqualTo(Start.UNDECIDED);
    assertThat(result.certificate()).isEmpty();
  }
}
