package jitworkbench.core.internal.sizing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import jitworkbench.core.Product;
import jitworkbench.core.Rational;
import jitworkbench.core.internal.line.Move;

/**
 * Gives a wheel a turn of a chosen length, by idling before the runs that the network lets it reach
 * in no other way or, if there are none, before those of one product.
 *
 * <p>A product that is always reached through idle keeps its own time: its threshold alone sets its
 * period. Two such products stay in step only if their periods agree exactly, so their thresholds
 * are worked out in rationals, for a length of turn at which all of them are finite decimals.
 */
final class Lockstep {
  private static final int MOST_TURNS = 500;
  private static final double[] LONGER = {1.005, 1.03, 1.1, 1.25, 1.5, 2, 3, 6, 15, 50, 200};
  private static final double[] SHORTER = {1, 0.99, 0.96, 0.9, 0.8, 0.65, 0.5, 0.3, 0.1};

  private final Task task;
  private final Circuit circuit;
  private final int[] wheel;
  private final int[] counts;
  private final int[] wakers;

  /** For each waker, the setups into it in one turn. */
  private final Rational[] setups;

  private double setupTime;

  /** The pacemaker is the product that the line idles for if the network forces no other. */
  Lockstep(Task task, int[] wheel, int pacemaker) {
    this.task = task;
    this.wheel = wheel;
    circuit = task.circuit;
    counts = circuit.counts(wheel);
    int[] forced =
        IntStream.range(0, wheel.length)
            .filter(k -> circuit.direct[Circuit.before(wheel, k)][wheel[k]] == Circuit.NONE)
            .map(k -> circuit.product[wheel[k]])
            .distinct()
            .sorted()
            .toArray();
    wakers = forced.length > 0 ? forced : new int[] {pacemaker};
    setups = new Rational[circuit.size];
    Arrays.fill(setups, Rational.ZERO);
    for (int k = 0; k < wheel.length; k++) {
      int from = Circuit.before(wheel, k);
      int to = wheel[k];
      int q = circuit.product[to];
      boolean wakes = Arrays.binarySearch(wakers, q) >= 0;
      setupTime += (wakes ? circuit.viaIdle : circuit.direct)[from][to];
      if (wakes) {
        circuit.moves.place(from).moves().stream()
            .filter(move -> move.viaIdle() && move.target() == to)
            .map(Move::setup)
            .reduce(Rational::min)
            .ifPresent(setup -> setups[q] = setups[q].plus(setup));
      }
    }
  }

  /** Up to so many drafts, from the best length of turn to ever safer ones. */
  List<Draft> drafts(int most) {
    double shortest = setupTime / (1 - circuit.load);
    double longest = task.longestTurn(counts);
    DoubleStream lengths =
        task.goal.capacities()
            ? Arrays.stream(LONGER).map(factor -> factor * (shortest > 0 ? shortest : unitTurn()))
            : Arrays.stream(SHORTER).map(part -> shortest + part * (longest - shortest));
    return lengths
        .filter(length -> length > shortest && length < Circuit.NONE)
        .boxed()
        .flatMap(length -> draft(length).stream())
        .limit(most)
        .toList();
  }

  /** Without setups no turn is too short. This one makes the smallest buffer hold one unit. */
  private double unitTurn() {
    return IntStream.range(0, circuit.size)
        .mapToDouble(q -> 0.99 * counts[q] / (circuit.usage[q] * (1 - circuit.share[q])))
        .max()
        .orElse(1);
  }

  private Optional<Draft> draft(double wanted) {
    Rational length = decimalLength(wanted);
    List<Rational> gaps = new ArrayList<>();
    double[] call = new double[circuit.size];
    double[] any = new double[circuit.size];
    for (int q = 0; q < circuit.size; q++) {
      boolean wakes = Arrays.binarySearch(wakers, q) >= 0;
      Rational usage = circuit.moves.product(q).usage();
      Rational aside = usage.times(setups[q]).dividedBy(Rational.of(counts[q]));
      gaps.add(wakes ? gapPerTime(q).times(length).minus(aside) : Rational.ZERO);
      call[q] = gaps.get(q).dividedBy(usage).doubleValue();
      any[q] = wakes ? Double.MIN_NORMAL : 0;
    }
    // Even idle times place the runs; smaller ones then let each waker find its own time.
    Timing timing = new Timing(circuit);
    timing.begin(new double[circuit.size]);
    double idle = length.doubleValue() * (1 - circuit.load) - setupTime;
    timing.gap = idle / Arrays.stream(wakers).map(q -> counts[q]).sum();
    boolean settled = timing.gap > 0 && timing.settle(wheel, any, MOST_TURNS);
    timing.gap /= 4;
    settled = settled && timing.settle(wheel, call, MOST_TURNS);
    timing.gap = 0;
    if (!settled || !timing.settle(wheel, call, 5) || task.violation(timing, call) > 0) {
      return Optional.empty();
    }
    return Optional.of(Draft.of(task, wheel, call, timing, wakers.length > 1 ? gaps : List.of()));
  }

  /** How much deeper a product falls for each time unit that the turn is longer. */
  private Rational gapPerTime(int q) {
    Product product = circuit.moves.product(q);
    Rational away = Rational.ONE.minus(product.usage().dividedBy(product.production()));
    return product.usage().times(away).dividedBy(Rational.of(counts[q]));
  }

  /** A length just under the wanted one, with few digits, that makes every gap a decimal. */
  private Rational decimalLength(double wanted) {
    BigInteger multiple = BigInteger.ONE;
    for (int q : wakers) {
      BigInteger odd = Grid.beyondDecimals(gapPerTime(q));
      multiple = multiple.multiply(odd).divide(multiple.gcd(odd));
    }
    Rational unit = Rational.of(multiple, BigInteger.ONE);
    Rational tenth = Rational.of(1, 10);
    while (unit.doubleValue() > wanted / 300) {
      unit = unit.times(tenth);
    }
    while (unit.doubleValue() < wanted / 3000) {
      unit = unit.dividedBy(tenth);
    }
    return unit.times(Rational.of((long) (wanted / unit.doubleValue())));
  }
}
