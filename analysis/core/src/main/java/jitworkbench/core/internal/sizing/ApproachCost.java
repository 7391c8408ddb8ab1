package jitworkbench.core.internal.sizing;

/** Times one approach to a wheel after another, and tells what it costs and what is wrong. */
final class ApproachCost {
  /** The share of all thresholds that counts as cost, as a rule strays further under high ones. */
  private static final double PRICE_OF_THRESHOLDS = 0.1;

  /** New buffers that a kept stock holds up cost the same on any wheel; this share then decides. */
  private static final double PRICE_OF_STOCK = 0.02;

  /** Falling into the safety cover on the way in costs this share, and more with its depth. */
  private static final double PRICE_OF_COVER = 0.15;

  /** For a lead-in with as many runs as there are products. */
  private static final double PRICE_OF_RUNS = 0.004;

  /** For a stock of all products that is proposed, where full buffers could be assumed. */
  private static final double PRICE_OF_NEW_STOCK = 0.08;

  /** The mean stock, or the total capacity. */
  double cost;

  /** The factor for all else that is unwanted. */
  double charge;

  /** How far it is from possible, in shares of the wheel's ages; 0 if it is. */
  double violation;

  /** The capacity that new buffers lack. */
  double lacking;

  /** The least time of usage that a buffer holds, up to the safety cover. */
  double cover;

  /** The product with the largest share in the violation or, without one, in the charge; or -1. */
  int troubled;

  /** The work of the last timing. */
  long work;

  private final Task task;
  private final Circuit circuit;
  private final int[] wheel;
  private final int[] turned;
  private final double[] kept;
  private final Timing way;

  ApproachCost(Task task, int[] wheel, double[] kept) {
    this.task = task;
    this.wheel = wheel;
    this.kept = kept;
    circuit = task.circuit;
    turned = new int[wheel.length];
    way = new Timing(circuit);
    way.lenient = true;
  }

  /** Follows an approach for up to so many turns of the wheel; false if a link is lacking. */
  boolean time(Approach approach, int mostTurns) {
    int rest = wheel.length - approach.position;
    System.arraycopy(wheel, approach.position, turned, 0, rest);
    System.arraycopy(wheel, 0, turned, rest, approach.position);
    way.begin(approach.ages);
    work = 10 + approach.length / 2 + 2L * circuit.size;
    boolean running = way.run(circuit.nodes, approach.runs, approach.length, approach.call);
    int place = approach.length == 0 ? circuit.nodes : approach.runs[approach.length - 1];
    for (int turn = 0; turn < mostTurns && running; turn++) {
      running = way.run(place, turned, turned.length, approach.call);
      place = turned[turned.length - 1];
      work += (turned.length + circuit.size) / 2;
      if (turn > 0 && way.drift < 1e-5 * way.time) {
        break;
      }
    }
    if (running) {
      assess(approach);
    }
    return running;
  }

  private void assess(Approach approach) {
    Timing steady = approach.steady;
    boolean capacities = task.goal.capacities();
    violation = way.missed / steady.time * wheel.length / circuit.size;
    cost = capacities ? 0 : task.cost(steady);
    lacking = 0;
    cover = task.safety;
    troubled = -1;
    double worst = 0;
    double thresholds = 0;
    double dips = 0;
    int proposed = 0;
    for (int q = 0; q < circuit.size; q++) {
      double full = approach.full[q];
      double called =
          approach.call[q] > 0 ? approach.call[q] : Math.min(way.youngest[q], steady.youngest[q]);
      double idled = Math.max(way.idled[q], steady.idled[q]);
      double wrong = idled > 0 ? Math.max(0, idled - called + 1e-4 * steady.oldest[q]) : 0;
      // A larger buffer makes up for any fall but the one before the first refill.
      double left = full - (capacities ? way.first[q] : way.oldest[q]) * (1 + Task.SPARE / 2);
      wrong += Math.max(0, -left);
      if (capacities) {
        cost += circuit.usage[q] * full;
        lacking += circuit.usage[q] * Math.max(0, needed(approach, q) - full);
      } else {
        wrong += Math.max(0, task.excess(q, steady.oldest[q])) * task.room[q];
      }
      double early = steady.idles(q) ? 0 : Math.max(0, steady.youngest[q] - called);
      double dip = Math.max(0, task.safety - Math.max(0, left));
      double trouble = (wrong + 1e-3 * (dip + early)) / steady.oldest[q];
      troubled = trouble > worst ? q : troubled;
      worst = Math.max(worst, trouble);
      violation += wrong / steady.oldest[q];
      thresholds += circuit.usage[q] * Math.max(0, full - task.safety - called);
      cover = Math.min(cover, task.safety - dip);
      dips += dip;
      proposed += Double.isNaN(kept[q]) && approach.ages[q] > 0 ? 1 : 0;
    }
    double unwanted =
        capacities
            ? PRICE_OF_STOCK * (thresholds + cost - steady.missing / steady.time)
            : PRICE_OF_THRESHOLDS * thresholds;
    charge =
        1
            + unwanted / cost
            + (PRICE_OF_RUNS * approach.length + PRICE_OF_NEW_STOCK * proposed) / circuit.size;
    if (dips > 0) {
      charge +=
          PRICE_OF_COVER * (1 + (task.safety - cover + 2 * dips / circuit.size) / task.safety);
    }
  }

  /** The time that a new buffer must last for the approach that was last timed. */
  double needed(Approach approach, int q) {
    boolean helps = Double.isNaN(kept[q]) || way.oldest[q] > way.first[q];
    double oldest = Math.max(approach.steady.oldest[q], helps ? way.oldest[q] : 0);
    return oldest * (1 + Task.SPARE) + task.safety;
  }
}
