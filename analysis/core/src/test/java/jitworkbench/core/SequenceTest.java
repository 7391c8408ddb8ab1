package jitworkbench.core;

import static jitworkbench.core.Lines.exact;
import static jitworkbench.core.Lines.product;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import jitworkbench.core.Schedule.Ending;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SequenceTest {
  private static Schedule run(Line line, Rule rule) {
    return Analyses.of(line).sequence(rule, Budget.unlimited());
  }

  private static Rule only(Term term) {
    return Rule.DEFAULT.withWeights(Weights.of(Map.of(term, 1.0)));
  }

  @Property(tries = 300, seed = "3", shrinking = ShrinkingMode.OFF)
  void floatingPointFollowsTheExactMovesAndPlainEnumeration(@ForAll long seed) {
    Line line = Lines.random(seed, 1, 4);
    Random random = new Random(seed);
    Rule rule =
        Rules.random(random)
            .withSteps(12)
            .withLookahead(random.nextBoolean() ? 0 : 1 + random.nextDouble(6));
    Schedule schedule = run(line, rule);
    Assume.that(
        !schedule.narrowed()
            && (rule.lookahead() == 0
                || line.products().stream().noneMatch(p -> p.threshold().equals(p.capacity()))
                || !hasFreeSetup(line)));
    Model model = Model.of(line);
    String node = null;
    List<Rational> stock = model.initial();
    int[] counts = new int[stock.size()];
    for (Schedule.Run run : schedule.runs()) {
      List<Model.Step> candidates = model.candidates(node, stock);
      double[] values = new Rules(model, rule).values(node, stock, counts);
      double best = Arrays.stream(values).max().orElseThrow();
      int first =
          IntStream.range(0, values.length)
              .filter(k -> values[k] >= best - 1e-9)
              .findFirst()
              .orElseThrow();
      Model.Step step =
          best > Double.NEGATIVE_INFINITY
              ? candidates.get(first)
              : candidates.stream()
                  .filter(c -> c.node().equals(run.node()))
                  .findFirst()
                  .orElseThrow();
      assertThat(run.node()).isEqualTo(step.node());
      assertThat(step.survives()).isTrue();
      assertThat(run.idle() + run.setup() + run.refill()).isCloseTo(step.duration(), within(1e-7));
      IntStream.range(0, counts.length)
          .forEach(
              i ->
                  assertThat(run.stock().get(i))
                      .isCloseTo(step.stock().get(i).doubleValue(), within(1e-7)));
      node = step.node();
      stock = step.stock();
      counts[step.product()]++;
    }
    List<Model.Step> left = model.candidates(node, stock);
    switch (schedule.outcome().kind()) {
      case BLOCKED -> assertThat(left).isEmpty();
      case STOCK_OUT -> assertThat(left).anyMatch(step -> !step.survives());
      default -> assertThat(schedule.runs()).hasSize(12);
    }
  }

  /** With these, ever shorter runs make the plain enumeration take too long. */
  private static boolean hasFreeSetup(Line line) {
    int size = line.products().size();
    return line.writtenNetwork().isPresent()
        || IntStream.range(0, size * size)
            .anyMatch(
                k ->
                    k / size != k % size
                        && Rational.ZERO.equals(line.setups().time(k / size, k % size)));
  }

  /** Henninger 2009, table 6.5: the swing, the setup share and the total time of 99 runs. */
  @ParameterizedTest
  @CsvSource({"CRASH, 79.4, 81.6, 268.3", "REFILL, 52.1, 79.8, 406.2", "QUEUE, 60.5, 79.9, 533.1"})
  void givesThePublishedRows(Term term, double swing, double setups, double time) {
    Line line = Lines.fiveProducts(95);
    Schedule schedule = run(line, only(term).withSteps(99));
    double lowest =
        schedule.runs().stream()
            .flatMapToDouble(
                run ->
                    IntStream.range(0, 5)
                        .mapToDouble(
                            i ->
                                run.stock().get(i)
                                    / line.products().get(i).capacity().doubleValue()))
            .min()
            .orElseThrow();
    assertThat(
            new double[] {
              100 * (1 - lowest),
              100 * schedule.figures().setupShare(),
              schedule.figures().totalTime()
            })
        .containsExactly(new double[] {swing, setups, time}, within(0.05));
  }

  @Test
  void queueAloneServesProductsInTheOrderCalled() {
    Line line = Lines.fiveProducts(95);
    List<Schedule.Run> runs = run(line, only(Term.QUEUE)).runs();
    assertThat(runs).hasSize(100);
    for (int k = 1; k < runs.size(); k++) {
      List<Double> stock = runs.get(k - 1).stock();
      double[] waited =
          IntStream.range(0, 5)
              .mapToDouble(
                  i ->
                      (line.products().get(i).threshold().doubleValue() - stock.get(i))
                          / line.products().get(i).usage().doubleValue())
              .toArray();
      assertThat(waited[line.indexOf(runs.get(k).product())])
          .isCloseTo(Arrays.stream(waited).max().orElseThrow(), within(1e-9));
    }
  }

  @Test
  void thresholdsOfAHundredPercentGiveAFixedPattern() {
    Schedule schedule = run(Lines.fiveProducts(100), only(Term.QUEUE).withSteps(20_000));
    Schedule.Pattern pattern = schedule.cycle().orElseThrow();
    assertThat(pattern.products()).containsExactlyInAnyOrder("A", "B", "C", "D", "E");
    assertThat(pattern.from()).isLessThan(5);
    for (int k = pattern.from(); k < schedule.count(); k++) {
      assertThat(schedule.runs().get(k).product())
          .isEqualTo(pattern.products().get((k - pattern.from()) % 5));
    }
  }

  @Test
  void lookaheadSavesALineThatSetupAloneRunsDry() {
    Schedule greedy = run(Lines.fiveProducts(95), only(Term.SETUP));
    assertThat(greedy.outcome().kind()).isEqualTo(Ending.STOCK_OUT);
    assertThat(greedy.runs()).hasSize(49);
    assertThat(greedy.figures().lowestFill()).isZero();
    assertThat(run(Lines.fiveProducts(95), only(Term.SETUP).withLookahead(20)).outcome().kind())
        .isEqualTo(Ending.COMPLETED);
  }

  @Test
  void anEndlessLookaheadIsNarrowedAndSaysSo() {
    Schedule schedule = run(Lines.press(), Rule.DEFAULT.withLookahead(1e9).withSteps(2));
    assertThat(schedule.narrowed()).isTrue();
    assertThat(schedule.runs()).hasSize(2);
  }

  @Test
  void figuresOfASawTooth() {
    // It idles for 50, sets up for 10 and refills from 40 for 15.
    Line line =
        Line.builder()
            .product(product("A", 5, 1, 100, 50, 100))
            .setups((p, q) -> exact(10))
            .last("A")
            .build();
    Schedule.Figures figures = run(line, Rule.DEFAULT.withSteps(4)).figures();
    assertThat(
            new double[] {
              figures.lowestFill(),
              figures.meanFill(),
              figures.setupShare(),
              figures.idleShare(),
              figures.totalTime()
            })
        .containsExactly(new double[] {0.4, 0.7, 10.0 / 75, 50.0 / 75, 300}, within(1e-9));
  }

  @Test
  void aStockOutAndABlockHaveTheirProductAndTime() {
    Line dry =
        Line.builder().product(product("A", 5, 2, 100, 50, 6)).setups((p, q) -> exact(10)).build();
    assertThat(run(dry, Rule.DEFAULT).outcome())
        .isEqualTo(
            new Schedule.Outcome(
                Ending.STOCK_OUT,
                Optional.of("A"),
                3,
                Optional.of(new Schedule.Unfinished("A", 0, 10))));
    // B is called after 20 and made by 33 1/3, when C is below its threshold and the line may not
    // idle.
    Schedule.Outcome blocked = run(Lines.idleOnly(100, 30, 100, 50, 50), Rule.DEFAULT).outcome();
    assertThat(List.of(blocked.kind(), blocked.product()))
        .containsExactly(Ending.BLOCKED, Optional.of("B"));
    assertThat(blocked.time()).isCloseTo(100.0 / 3, within(1e-9));
  }

  @Test
  void aSweepNamesThePointWithTheHighestLowestFill() {
    Line line = Lines.fiveProducts(95);
    Sweep sweep = Analyses.of(line).sweep(Rule.DEFAULT, Term.SETUP, 11, Budget.unlimited());
    List<Double> fills = new ArrayList<>();
    for (int k = 0; k <= 10; k++) {
      double rest = (1 - k / 10.0) / 4;
      fills.add(
          run(line, Rule.DEFAULT.withWeights(new Weights(rest, rest, rest, k / 10.0, rest)))
              .figures()
              .lowestFill());
    }
    assertThat(sweep.points())
        .extracting(point -> point.schedule().figures().lowestFill())
        .isEqualTo(fills);
    assertThat(sweep.best().schedule().figures().lowestFill())
        .isCloseTo(fills.stream().max(Double::compare).orElseThrow(), within(1e-9));
    assertThat(sweep.points().get(10).schedule().outcome().kind()).isEqualTo(Ending.STOCK_OUT);
  }
}
