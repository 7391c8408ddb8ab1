package jitworkbench.core;

import static jitworkbench.core.Lines.exact;
import static jitworkbench.core.Lines.product;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import jitworkbench.core.Flaw.Kind;
import org.junit.jupiter.api.Test;

class LineTest {
  private static Line.Builder two(Object threshold) {
    return Line.builder()
        .product(product("A", 10, 1, 100, threshold, 100))
        .product(product("B", 10, 1, 100, threshold, 60));
  }

  private static List<Kind> errors(Line.Builder line) {
    return catchThrowableOfType(InvalidLineException.class, line::build).flaws().stream()
        .map(Flaw::kind)
        .toList();
  }

  @Test
  void reportsAllBadNumbersAtOnce() {
    assertThat(
            errors(
                Line.builder()
                    .product(product("A", 5, 5, 10, 11, 12))
                    .product(product("A", 5, 1, 0, 0, 0))))
        .containsExactly(
            Kind.USAGE_EXCEEDS_PRODUCTION,
            Kind.THRESHOLD_EXCEEDS_CAPACITY,
            Kind.INITIAL_EXCEEDS_CAPACITY,
            Kind.DUPLICATE_NAME,
            Kind.ZERO_CAPACITY);
    assertThat(errors(two(30).setups((p, q) -> exact(p - q))))
        .containsExactly(Kind.NEGATIVE_NUMBER);
    assertThat(errors(two(30).last("C"))).containsExactly(Kind.UNKNOWN_NAME);
    assertThat(errors(two(30).last("A", "Refill B"))).containsExactly(Kind.WRONG_LAST_NODE);
    assertThat(errors(Line.builder())).containsExactly(Kind.NO_PRODUCT_IN_USE);
  }

  @Test
  void refusesALineThatCouldSpinOrStop() {
    assertThat(errors(two(100))).containsExactly(Kind.ZERO_TIME_LOOP);
    assertThat(errors(two(100).setups((p, q) -> p == q ? exact(0) : p == 0 ? null : exact(1))))
        .containsExactly(Kind.NO_FOLLOWER);
    assertThat(two(100).setups((p, q) -> exact(p > q ? 1 : 0)).build().warnings()).isEmpty();
  }

  @Test
  void leavesOutAProductThatIsNotInUseThoughItIsLast() {
    Line line =
        two(30)
            .product(product("Old", 10, 0, 100, 30, 0))
            .setups((p, q) -> exact(p == 2 ? 7 : 5))
            .last("Old")
            .build();
    assertThat(line.warnings()).extracting(Flaw::kind).containsExactly(Kind.PRODUCT_NOT_IN_USE);
    Schedule schedule = Analyses.of(line).sequence(Rule.DEFAULT, Budget.unlimited());
    assertThat(schedule.products()).containsExactly("A", "B");
    assertThat(schedule.runs().subList(0, 2))
        .extracting(Schedule.Run::setup)
        .containsExactly(7.0, 5.0);
    assertThat(Analyses.of(line).start(Budget.unlimited())).isEqualTo(Stability.Start.SAFE);
  }

  @Test
  void aLastProductThatIsNotFullMayFollowItself() {
    Line line = two(100).setups((p, q) -> exact(p == q ? 0 : 5)).last("B").build();
    Rule shortest = Rule.DEFAULT.withWeights(new Weights(0, 0, 0, 1, 0)).withSteps(3);
    assertThat(Analyses.of(line).sequence(shortest, Budget.unlimited()).runs())
        .extracting(Schedule.Run::product)
        .containsExactly("B", "A", "B");
  }
}
