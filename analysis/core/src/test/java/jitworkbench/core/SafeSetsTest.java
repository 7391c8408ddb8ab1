package jitworkbench.core;

import static jitworkbench.core.Lines.exact;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jitworkbench.core.Stability.Scope;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafeSetsTest {
  private static Stability sets(Line line) {
    return Analyses.of(line).stability(Scope.SAFE_SETS, Budget.unlimited());
  }

  private static List<Rational> stock(Object... levels) {
    return Stream.of(levels).map(Lines::exact).toList();
  }

  private static boolean isSafe(Stability result, String node, List<Rational> stock) {
    return result.safe().stream()
        .filter(set -> set.node().equals(node))
        .flatMap(set -> set.pieces().stream())
        .anyMatch(piece -> piece.contains(stock));
  }

  /** The bounds that Henninger 2009 publishes in chapter 5, rounded to whole units. */
  @ParameterizedTest
  @CsvSource({
    "2, Refill A, Idle, 100, 30, 87",
    "2, Idle, Setup A, 30, 43, 100",
    "2, Setup A, Refill A, 25, 38, 95",
    "3, Refill A, Idle, 100, 30, 87",
    "3, Idle, Setup A, 30, 43, 100",
    "3, Setup A, Refill A, 25, 38, 95",
    "4, Idle, Setup A, 75, 89, 150",
    "4, Setup A, Refill A, 70, 84, 145"
  })
  void arcRegionsHaveThePublishedBounds(
      int size, String from, String to, int own, int low, int high) {
    Line line =
        size == 4
            ? Lines.idleOnly(150, 75, 150, 90, 110, 130)
            : Lines.idleOnly(100, 30, size == 2 ? new int[] {100, 60} : new int[] {100, 45, 70});
    List<Piece> pieces =
        sets(line).arcs().stream()
            .filter(arc -> arc.from().equals(from) && arc.to().equals(to))
            .flatMap(arc -> arc.pieces().stream())
            .toList();
    for (int i = 0; i < size; i++) {
      int product = i;
      assertThat(
              pieces.stream().mapToLong(p -> Math.round(p.min().get(product).doubleValue())).min())
          .hasValue(i == 0 ? own : low);
      assertThat(
              pieces.stream().mapToLong(p -> Math.round(p.max().get(product).doubleValue())).max())
          .hasValue(i == 0 ? own : high);
    }
  }

  @Test
  void threeProductsHaveTwoTrianglesWithAGapBetween() {
    Stability result = sets(Lines.idleOnly(100, 30, 100, 45, 70));
    assertThat(result.safe().get(0).pieces())
        .extracting(piece -> piece.vertices().size())
        .containsExactly(3, 3);
    assertThat(isSafe(result, "Refill A", stock(100, 45, 70))).isTrue();
    assertThat(isSafe(result, "Refill A", stock(100, 50, 50))).isFalse();
  }

  @Test
  void aKnifeEdgeHasEightIsolatedStates() {
    Stability result = sets(Lines.fastA(30));
    assertThat(result.verdict()).isEqualTo(Stability.Verdict.KNIFE_EDGE);
    assertThat(result.start()).isEqualTo(Stability.Start.DOOMED);
    assertThat(result.safe().stream().flatMap(set -> set.pieces().stream()))
        .hasSize(8)
        .allMatch(piece -> piece.min().equals(piece.max()));
  }

  @Test
  void aStartOnTheKnifeEdgeIsSafeAndTheGuardStaysOnIt() {
    Line line = Lines.fastA(30);
    Analyses onEdge =
        Analyses.of(
            line.toBuilder()
                .replace(line.products().get(1).with(Product.Property.INITIAL, exact(65)))
                .last("A")
                .build());
    Stability result = onEdge.stability(Scope.ANSWERS, Budget.unlimited());
    assertThat(result.start()).isEqualTo(Stability.Start.SAFE);
    assertThat(result.verdict()).isEqualTo(Stability.Verdict.KNIFE_EDGE);
    assertThat(
            onEdge
                .sequence(Rule.DEFAULT.withGuard(true).withSteps(20_000), Budget.unlimited(), null)
                .count())
        .isEqualTo(20_000);
  }

  @Test
  void theSteadyCycleIsExact() {
    Steady steady = Analyses.of(Lines.fastA(50)).steady(Budget.unlimited());
    assertThat(steady.cycles())
        .extracting(Stability.Cycle::products)
        .containsExactly(List.of("A", "A", "B"));
    assertThat(steady.cycles().get(0).stock())
        .containsExactly(stock(100, "515/6"), stock(100, "145/3"), stock("110/3", 100));
    assertThat(steady.sets().get(0).pieces())
        .anyMatch(piece -> piece.contains(stock(100, "515/6")))
        .noneMatch(piece -> piece.contains(stock(100, 70)));
  }

  @Test
  void aContinuumOfCyclesIsListedOnce() {
    Line line = Lines.idleOnly(100, 30, 100, 60);
    Steady steady = Analyses.of(line).steady(Budget.unlimited());
    assertThat(steady.exact()).isTrue();
    assertThat(steady.cycles())
        .extracting(Stability.Cycle::products)
        .containsExactly(List.of("A", "B"));
    List<List<Rational>> stocks = steady.cycles().get(0).stock();
    assertThat(Model.of(line).allowed("Refill B", stocks.get(1)))
        .extracting(Model.Step::stock)
        .containsExactly(stocks.get(0));
  }

  @Test
  void withoutTimeTheAnswerIsUndecidedAndNothingIsCalledSafe() {
    Stability result =
        Analyses.of(Lines.fiveProducts(50)).stability(Scope.SAFE_SETS, Budget.of(Duration.ZERO));
    assertThat(result.start()).isEqualTo(Stability.Start.UNDECIDED);
    assertThat(result.verdict()).isEqualTo(Stability.Verdict.UNDECIDED);
    assertThat(result.cutShort()).isTrue();
    assertThat(result.exact()).isFalse();
    assertThat(result.lasts()).isPresent();
    assertThat(result.safe()).allMatch(set -> set.pieces().isEmpty());
  }

  @Test
  void aFixedPointThatIsCutShortGivesAPartThatIsSafe() {
    Line line = Lines.fiveProducts(95);
    Analyses analyses = Analyses.of(line);
    analyses.start(Budget.unlimited());
    Stability result = analyses.stability(Scope.SAFE_SETS, Budget.of(Duration.ZERO));
    assertThat(result.exact()).isFalse();
    List<Rational> corner =
        result.safe().stream()
            .flatMap(set -> set.pieces().stream())
            .findFirst()
            .orElseThrow()
            .vertices()
            .get(0);
    String node =
        result.safe().stream()
            .filter(set -> !set.pieces().isEmpty())
            .findFirst()
            .orElseThrow()
            .node();
    assertThat(Model.of(line).allowed(node, corner)).anyMatch(Model.Step::survives);
  }

  @Property(tries = 300, seed = "2", shrinking = ShrinkingMode.OFF)
  void aStateInsideHasAMoveThatStaysInsideAndOneOutsideHasNone(@ForAll long seed) {
    Line line = Lines.random(seed, 1, 3);
    Assume.that(Exact.of(line).isPresent());
    Stability result = sets(line);
    Model model = Model.of(line);
    Random random = new Random(seed);
    assertThat(result.exact()).isTrue();
    for (Stability.SafeSet set : result.safe()) {
      for (List<Rational> stock : probes(line, set, random)) {
        List<Model.Step> staying =
            model.allowed(set.node(), stock).stream()
                .filter(step -> step.survives() && isSafe(result, step.node(), step.stock()))
                .toList();
        assertThat(isSafe(result, set.node(), stock))
            .as("%s at %s", stock, set.node())
            .isEqualTo(!staying.isEmpty());
        staying.forEach(step -> assertCrossesItsArc(line, result, stock, step));
      }
    }
    boolean lives =
        model.allowed(null, model.initial()).stream()
            .anyMatch(step -> step.survives() && isSafe(result, step.node(), step.stock()));
    assertThat(result.start()).isEqualTo(lives ? Stability.Start.SAFE : Stability.Start.DOOMED);
  }

  private static void assertCrossesItsArc(
      Line line, Stability result, List<Rational> before, Model.Step step) {
    List<Rational> atRefill =
        IntStream.range(0, before.size())
            .mapToObj(
                i ->
                    before
                        .get(i)
                        .minus(
                            line.products().get(i).usage().times(step.idle().plus(step.setup()))))
            .toList();
    assertThat(result.arcs())
        .anyMatch(
            arc ->
                arc.to().equals(step.node())
                    && arc.pieces().stream().anyMatch(piece -> piece.contains(atRefill)));
  }

  /** Corners, points a hair from them, and points of a coarse grid. */
  private static List<List<Rational>> probes(Line line, Stability.SafeSet set, Random random) {
    int full = line.indexOf(line.refillNode(set.node()).orElseThrow().product());
    List<List<Rational>> probes = new ArrayList<>();
    List<List<Rational>> corners =
        set.pieces().stream().flatMap(piece -> piece.vertices().stream()).limit(12).toList();
    probes.addAll(corners);
    for (int k = 0; k < 12 + 2 * corners.size(); k++) {
      List<Rational> probe = new ArrayList<>();
      for (int i = 0; i < line.products().size(); i++) {
        Rational capacity = line.products().get(i).capacity();
        Rational level =
            k < 12
                ? capacity.times(Rational.of(random.nextInt(21), 20))
                : corners
                    .get((k - 12) / 2)
                    .get(i)
                    .plus(Rational.of(random.nextInt(3) - 1, 1_000_000_007));
        probe.add(i == full ? capacity : level.max(Rational.ZERO).min(capacity));
      }
      probes.add(probe);
    }
    return probes;
  }
}
