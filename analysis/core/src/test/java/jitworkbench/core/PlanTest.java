package jitworkbench.core;

import static jitworkbench.core.Lines.exact;
import static jitworkbench.core.Lines.product;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class PlanTest {
  /**
   * A plan improves for as long as it may, so the tests end it after some rounds, not some time.
   */
  private static Plan plan(Line line, Plan.Goal goal, int rounds) {
    AtomicInteger done = new AtomicInteger();
    Budget budget =
        Budget.unlimited().reportingTo(step -> done.addAndGet(step.startsWith("Planning") ? 1 : 0));
    return Analyses.of(line).plan(goal, 400, budget.cancelledWhen(() -> done.get() >= rounds));
  }

  private static boolean isSafeAbove(Line line, double floor) {
    Line.Builder smaller = line.toBuilder();
    for (Product p : line.products()) {
      Rational aside = p.capacity().times(Rational.of(Math.round(floor * 1e6), 1_000_000));
      if (p.threshold().min(p.initial()).isLessThan(aside)) {
        return false;
      }
      smaller.replace(
          new Product(
              p.name(),
              p.production(),
              p.usage(),
              p.capacity().minus(aside),
              p.threshold().minus(aside),
              p.initial().minus(aside)));
    }
    Line above = smaller.build();
    Assume.that(Exact.of(above).isPresent());
    return Exact.of(above).orElseThrow().sets().entry().isPresent();
  }

  @Property(tries = 40, seed = "6", shrinking = ShrinkingMode.OFF)
  void itsRunsHoldItsFloorAndNothingBeatsItsBound(@ForAll long seed) {
    Line line = Lines.random(seed, 2, 3);
    Assume.that(Exact.of(line).filter(exact -> exact.sets().entry().isPresent()).isPresent());
    Plan plan = plan(line, new Plan.HighestFloor(), 6);
    assertThat(plan.schedule().runs()).hasSize(400);
    assertThat(plan.schedule().figures().lowestFill()).isBetween(plan.floor() - 1e-9, 1.0);
    assertThat(plan.floor())
        .isLessThanOrEqualTo(plan.bound() + 1e-9)
        .isLessThanOrEqualTo(plan.steadyFloor());
    plan.schedule().cycle().ifPresent(pattern -> assertFollows(plan.schedule(), pattern));
    assertThat(isSafeAbove(line, plan.floor())).isTrue();
    assertThat(isSafeAbove(line, plan.bound() + 1e-5)).isFalse();
  }

  private static void assertFollows(Schedule schedule, Schedule.Pattern pattern) {
    for (int k = pattern.from(); k < schedule.count(); k++) {
      assertThat(schedule.runs().get(k).product())
          .isEqualTo(pattern.products().get((k - pattern.from()) % pattern.products().size()));
    }
  }

  @Test
  void findsTheOptimumOfTheFiveProductLine() {
    assertThat(plan(Lines.fiveProducts(95), new Plan.HighestFloor(), 40).floor())
        .isCloseTo(0.6366, within(0.001));
  }

  @Test
  void beatsEveryPlainRuleOnALargeLineThatFitsNoRotation() {
    Line line = Lines.uneven(40);
    double floor = plan(line, new Plan.HighestFloor(), 8).floor();
    for (Term term : Term.values()) {
      Rule rule = Rule.DEFAULT.withWeights(Weights.of(Map.of(term, 1.0))).withSteps(3000);
      Schedule schedule = Analyses.of(line).sequence(rule, Budget.unlimited(), null);
      assertThat(schedule.figures().lowestFill()).as("%s", term).isLessThan(floor);
    }
  }

  @Test
  void recoversFromALowStock() {
    // Turn by turn a round takes 10 / 0.8, of which each product is away for 11.25.
    Line line =
        Line.builder()
            .product(product("A", 10, 1, 100, 100, 100))
            .product(product("B", 10, 1, 100, 100, 25))
            .setups((p, q) -> exact(5))
            .last("A")
            .build();
    Plan plan = plan(line, new Plan.HighestFloor(), 10);
    assertThat(new double[] {plan.floor(), plan.bound(), plan.steadyFloor()})
        .containsExactly(new double[] {0.2, 0.2, 0.8875}, within(0.0005));
  }

  @Test
  void leastSetupTradesStockForSetupTime() {
    Line line = Lines.fiveProducts(70);
    Plan high = plan(line, new Plan.HighestFloor(), 10);
    Plan lean = plan(line, new Plan.LeastSetup(exact("0.2")), 10);
    assertThat(lean.floor()).isGreaterThanOrEqualTo(0.2);
    assertThat(lean.schedule().figures().lowestFill()).isGreaterThanOrEqualTo(0.2 - 1e-9);
    assertThat(lean.steadySetupShare()).isLessThan(high.steadySetupShare());
  }

  @Test
  void thereIsNoPlanAboveTheBoundOrFromADoomedStart() {
    for (Plan plan :
        List.of(
            plan(Lines.fiveProducts(50), new Plan.LeastSetup(exact("0.4")), 5),
            plan(Lines.fastA(30), new Plan.HighestFloor(), 5))) {
      assertThat(plan.start()).isEqualTo(Stability.Start.DOOMED);
      assertThat(plan.schedule().runs()).isEmpty();
    }
  }
}
