package jitworkbench.core.internal.sizing;

import java.util.Arrays;

/**
 * Times the runs of a wheel, in floating point. A product with a call age above 0 is a
 * <em>waker</em>: the line idles for it until it is that old. Any other is taken to be called in
 * time, and its threshold follows from the ages noted here. An instance is reused without
 * allocating.
 */
final class Timing {
  /** The ages now. */
  final double[] ages;

  /** For each product, its highest age as a refill began; -1 if it had no run. */
  final double[] oldest;

  /** Its age as its first refill began; noted only if lenient. */
  final double[] first;

  /** Its lowest age when the line turned to it. */
  final double[] youngest;

  /** Its highest age at the end of an idle time for another product. */
  final double[] idled;

  double time;
  double setups;
  double idle;

  /** The integral over time of what all buffers lack. */
  double missing;

  /** The most that the last turn changed an age. */
  double drift;

  /** The least idle time before a waker's run. */
  double gap;

  /** Whether a run that the network allows only directly, or only through idle, is made anyway. */
  boolean lenient;

  /** The time by which such runs have missed their call. */
  double missed;

  private final Circuit circuit;
  private final double[] filled;
  private final int[] runs;
  private final boolean[] waited;
  private double woke;
  private double allAges;

  Timing(Circuit circuit) {
    this.circuit = circuit;
    ages = new double[circuit.size];
    oldest = new double[circuit.size];
    first = new double[circuit.size];
    youngest = new double[circuit.size];
    idled = new double[circuit.size];
    filled = new double[circuit.size];
    runs = new int[circuit.size];
    waited = new boolean[circuit.size];
  }

  void begin(double[] from) {
    System.arraycopy(from, 0, ages, 0, ages.length);
    woke = Double.NEGATIVE_INFINITY;
    missed = 0;
    forget();
  }

  /** Forgets the highest and lowest ages. */
  void forget() {
    Arrays.fill(oldest, -1);
    Arrays.fill(youngest, Double.POSITIVE_INFINITY);
    Arrays.fill(idled, 0);
    Arrays.fill(runs, 0);
    Arrays.fill(waited, false);
    allAges = 0;
  }

  /**
   * Makes some runs after a place; false if a link is lacking. The sums are of these runs alone.
   */
  boolean run(int from, int[] nodes, int length, double[] call) {
    for (int i = 0; i < ages.length; i++) {
      filled[i] = -ages[i];
    }
    double now = 0;
    setups = 0;
    idle = 0;
    missing = 0;
    int place = from;
    for (int k = 0; k < length; k++) {
      int node = nodes[k];
      int q = circuit.product[node];
      double age = now - filled[q];
      youngest[q] = age < youngest[q] ? age : youngest[q];
      idled[q] = woke - filled[q] > idled[q] ? woke - filled[q] : idled[q];
      runs[q]++;
      allAges += age;
      double wait = call[q] > 0 ? Math.max(gap, call[q] - age) : 0;
      double setup = (wait > 0 ? circuit.viaIdle : circuit.direct)[place][node];
      if (setup == Circuit.NONE) {
        setup = circuit.setup(place, node);
        if (!lenient || setup == Circuit.NONE) {
          return false;
        }
        missed += Math.abs(call[q] - age) + setup;
      }
      if (wait > 0) {
        woke = now + wait;
        waited[q] = true;
      }
      age += wait + setup;
      if (lenient && oldest[q] < 0) {
        first[q] = age;
      }
      oldest[q] = age > oldest[q] ? age : oldest[q];
      double period = age * (1 + circuit.refillRate[q]);
      now = filled[q] + period;
      filled[q] = now;
      setups += setup;
      idle += wait;
      missing += circuit.usage[q] * age * period / 2;
      place = node;
    }
    end(now);
    return true;
  }

  private void end(double now) {
    time = now;
    woke -= now;
    drift = 0;
    for (int i = 0; i < ages.length; i++) {
      double change = Math.abs(now - filled[i] - ages[i]);
      drift = change > drift ? change : drift;
      ages[i] = now - filled[i];
    }
  }

  /** One turn, on the way to the steady one; false if a link or a product is lacking. */
  boolean turn(int[] wheel, int length, double[] call) {
    forget();
    if (!run(wheel[length - 1], wheel, length, call) || time <= 0) {
      return false;
    }
    // A turn without idling settles at a known length, and its ages grow in step with that.
    double push = idle > 0 ? 1 : 1 + 0.85 * circuit.load * (steadyTime() / time - 1);
    for (int i = 0; i < ages.length; i++) {
      ages[i] *= Math.min(2, push);
      if (oldest[i] < 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * How many products are called at a time, on average, besides the next on the wheel. A threshold
   * must serve a product's shortest interval, so it calls too early in the others.
   */
  double ambiguity() {
    double early = allAges;
    for (int i = 0; i < runs.length; i++) {
      early -= runs[i] * youngest[i];
    }
    return early / time;
  }

  /** Whether the line has idled for a product. */
  boolean idles(int product) {
    return waited[product];
  }

  /** The length at which a turn with these setups and idle times settles. */
  double steadyTime() {
    return (setups + idle) / (1 - circuit.load);
  }

  /** Turns a wheel until its ages repeat; false if they do not. */
  boolean settle(int[] wheel, double[] call, int mostTurns) {
    for (int count = 0; count < mostTurns && turn(wheel, wheel.length, call); count++) {
      if (count > 0 && drift <= 1e-10 * time) {
        return true;
      }
    }
    return false;
  }
}
