package jitworkbench.core;

import static jitworkbench.core.Lines.exact;
import static jitworkbench.core.Lines.product;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class StressTest {
  private static final int RUNS = 20_000;

  private static final Variation ROUGH =
      new Variation(
          Map.of("A", new Variation.Usage(0.6, 8), "C", new Variation.Usage(0.4, 5)),
          0.3,
          Optional.of(new Variation.Breakdown(30, 6)));

  private static Stress stress(
      Line line, Rule rule, Variation variation, int runs, double horizon) {
    Stress.Settings settings = new Stress.Settings(runs, OptionalDouble.of(horizon), 1);
    return Analyses.of(line).stress(rule, variation, settings, Budget.unlimited());
  }

  private static Line single(int production, int threshold, int initial, int setup) {
    return Line.builder()
        .product(product("A", production, 1, 100, threshold, initial))
        .setups((p, q) -> exact(setup))
        .last("A")
        .build();
  }

  private static Variation usage(double spread, double every) {
    return new Variation(Map.of("A", new Variation.Usage(spread, every)), 0, Optional.empty());
  }

  private static void assertChance(Stress stress, double chance) {
    assertThat(stress.probability())
        .isCloseTo(chance, within(3.5 * Math.sqrt(chance * (1 - chance) / stress.runs())));
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void withoutVariationItIsTheSequence(@ForAll long seed) {
    Random random = new Random(seed);
    Line line = Lines.random(seed, 1, 4);
    Rule rule =
        Rule.DEFAULT
            .withSteps(20)
            .withLookahead(10 * random.nextInt(2))
            .withGuard(line.products().size() < 3 && random.nextBoolean());
    Schedule schedule = Analyses.of(line).sequence(rule, Budget.unlimited());
    Stress stress =
        Analyses.of(line).stress(rule, Variation.NONE, Stress.Settings.DEFAULT, Budget.unlimited());

    Schedule.Outcome end = schedule.outcome();
    assertThat(List.of(stress.probability(), stress.low(), stress.high()))
        .containsOnly(end.kind() == Schedule.Ending.COMPLETED ? 0.0 : 1.0);
    assertThat(stress.blocked() > 0).isEqualTo(end.kind() == Schedule.Ending.BLOCKED);
    if (end.kind() == Schedule.Ending.STOCK_OUT) {
      Stress.Buffer out = stress.buffers().get(line.indexOf(end.product().orElseThrow()));
      assertThat(out.earliest().orElseThrow()).isCloseTo(end.time(), within(1e-6));
    } else if (end.kind() == Schedule.Ending.COMPLETED) {
      assertEndsAs(line, schedule, stress);
    }
  }

  private static void assertEndsAs(Line line, Schedule schedule, Stress stress) {
    List<Double> stock = schedule.runs().get(schedule.count() - 1).stock();
    for (int i = 0; i < stock.size(); i++) {
      List<Stress.Band> bands = stress.buffers().get(i).bands();
      assertThat(bands.get(bands.size() - 1).median())
          .isCloseTo(
              stock.get(i) / line.products().get(i).capacity().doubleValue(), within(0.00251));
    }
  }

  /**
   * This takes the way of a varying world, where an idle time is lived through before the choice.
   */
  @Test
  void withHardlyAnyVariationItIsStillTheSequence() {
    Line line = Lines.fiveProducts(50);
    Rule rule = Rule.DEFAULT.withLookahead(15).withSteps(25);
    Map<String, Variation.Usage> usage =
        line.products().stream()
            .collect(Collectors.toMap(Product::name, p -> new Variation.Usage(1e-13, 3)));
    Schedule schedule = Analyses.of(line).sequence(rule, Budget.unlimited());
    assertThat(schedule.figures().idleShare()).isPositive();
    Variation faint = new Variation(usage, 1e-13, Optional.empty());
    assertEndsAs(line, schedule, stress(line, rule, faint, 3, schedule.outcome().time()));
  }

  /** Three setups of mean 5 and shape 4 each outlast a threshold of 10 with an Erlang tail. */
  @Test
  void setupsOverrunAsTheGammaDistributionSays() {
    double once = Math.exp(-8) * (1 + 8 + 32 + 512 / 6.0);
    Variation variation = new Variation(Map.of(), 0.5, Optional.empty());
    Stress stress = stress(single(1001, 10, 100, 5), Rule.DEFAULT, variation, RUNS, 330);

    assertChance(stress, 1 - Math.pow(1 - once, 3));
    assertThat(stress.buffers().get(0).earliest().orElseThrow()).isCloseTo(100, within(1e-9));
    assertThat(stress.risk().get(100)).isCloseTo(once, within(0.005));
    assertThat(stress.high() - stress.low())
        .isCloseTo(
            3.92 * Math.sqrt(stress.probability() * (1 - stress.probability()) / RUNS),
            within(1e-5));
  }

  /** One exponential draw of usage: above twice the mean, 20 units do not last a setup of 10. */
  @Test
  void usageVariesAsTheGammaDistributionSays() {
    assertChance(
        stress(single(1001, 20, 20, 10), Rule.DEFAULT, usage(1, 1000), RUNS, 11), Math.exp(-2));
  }

  /** Usage of f drains 10 units at f - 2 during a refill, and empties them by 10 if f is over 3. */
  @Test
  void aRefillGoesOnWhileUsageExceedsProduction() {
    assertChance(
        stress(single(2, 50, 10, 0), Rule.DEFAULT, usage(1, 1000), RUNS, 10), Math.exp(-3));
  }

  /** A repair that outlasts the buffer is fatal, and strikes only in the 10 of refilling. */
  @Test
  void breakdownsStrikeOnlyDuringRefills() {
    Variation variation = new Variation(Map.of(), 0, Optional.of(new Variation.Breakdown(40, 1e9)));
    assertChance(
        stress(single(10, 10, 100, 0), Rule.DEFAULT, variation, RUNS, 200.001),
        1 - Math.exp(-10 / 40.0));
  }

  /**
   * After 25 draws of 2 time units each, the use is gamma with a mean of 50 and a deviation of 2.
   */
  @Test
  void theBandsHoldTheMiddleNineTenths() {
    List<Stress.Band> bands =
        stress(single(10, 10, 100, 1), Rule.DEFAULT, usage(0.2, 2), 4000, 50)
            .buffers()
            .get(0)
            .bands();
    Stress.Band last = bands.get(bands.size() - 1);
    assertThat(bands.get(0)).isEqualTo(new Stress.Band(1, 1, 1, 1, 1));
    assertThat(last.median()).isEqualTo(0.5);
    assertThat(last.low()).isCloseTo(0.5 - 0.0333, within(0.004));
    assertThat(last.high()).isCloseTo(0.5 + 0.0325, within(0.004));
    assertThat(last.lowest()).isLessThan(last.low());
  }

  @Test
  void theSeedAloneDecidesTheResult() throws Exception {
    Line line = Lines.fiveProducts(50);
    Stress expected = stress(line, Rule.DEFAULT, ROUGH, 600, 500);
    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      assertThat(pool.submit(() -> stress(line, Rule.DEFAULT, ROUGH, 600, 500)).get())
          .isEqualTo(expected);
      pool.shutdown();
    }
    Stress.Settings other = new Stress.Settings(600, OptionalDouble.of(500), 2);
    assertThat(Analyses.of(line).stress(Rule.DEFAULT, ROUGH, other, Budget.unlimited()).buffers())
        .isNotEqualTo(expected.buffers());
    assertThat(expected.buffers().stream().mapToInt(Stress.Buffer::stockOuts).sum())
        .isEqualTo(expected.stockOuts())
        .isPositive();
  }

  @Test
  void theGuardStillHelpsUnderVariation() {
    Rule greedy = Rule.DEFAULT.withWeights(new Weights(0, 0, 0, 1, 0));
    Variation slight = new Variation(Map.of(), 0.01, Optional.empty());
    Line line = Lines.fiveProducts(95);
    assertThat(stress(line, greedy, slight, 100, 500).probability()).isEqualTo(1);
    assertThat(stress(line, greedy.withGuard(true), slight, 100, 500).probability())
        .isLessThan(0.5);
  }

  @Test
  void whatIsCutShortIsTheBeginningOfTheWhole() {
    Line line = Lines.fiveProducts(50);
    AtomicInteger asked = new AtomicInteger();
    Budget budget = Budget.unlimited().cancelledWhen(() -> asked.incrementAndGet() > 700);
    Stress.Settings settings = new Stress.Settings(RUNS, OptionalDouble.of(500), 1);
    Stress cut = Analyses.of(line).stress(Rule.DEFAULT, ROUGH, settings, budget);
    assertThat(cut.cutShort()).isTrue();
    assertThat(cut.buffers())
        .isEqualTo(stress(line, Rule.DEFAULT, ROUGH, cut.runs(), 500).buffers());
  }
}
