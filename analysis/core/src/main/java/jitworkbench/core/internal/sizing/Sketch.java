package jitworkbench.core.internal.sizing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** A wheel that is being changed at random. It has at most one waker, its <em>pacemaker</em>. */
final class Sketch {
  final int[] wheel;
  final double[] call;
  final double[] ages;
  int length;

  /** A product, or -1. */
  int pacemaker = -1;

  private final Circuit circuit;

  Sketch(Circuit circuit, int longest) {
    this.circuit = circuit;
    wheel = new int[longest];
    call = new double[circuit.size];
    ages = new double[circuit.size];
  }

  void copy(Sketch other) {
    System.arraycopy(other.wheel, 0, wheel, 0, other.length);
    System.arraycopy(other.ages, 0, ages, 0, ages.length);
    length = other.length;
    pace(other.pacemaker, other.pacemaker < 0 ? 0 : other.call[other.pacemaker]);
  }

  void pace(int product, double age) {
    if (pacemaker >= 0) {
      call[pacemaker] = 0;
    }
    pacemaker = product;
    if (product >= 0) {
      call[product] = age;
    }
  }

  Draft draft(Task task, Timing turn) {
    double[] ofWakers = turn.idle > 0 ? call.clone() : new double[call.length];
    return Draft.of(task, Arrays.copyOf(wheel, length), ofWakers, turn, List.of());
  }

  /** Makes one change to the order of runs; false if that came to nothing. */
  boolean vary(SplittableRandom random) {
    int at = random.nextInt(length);
    int kind = random.nextInt(100);
    if (kind < 62) {
      return reorder(at, kind, random);
    } else if (kind < 72) {
      return insert(at, random.nextInt(circuit.nodes));
    } else if (kind < 80) {
      return remove(at);
    } else if (kind < 86) {
      wheel[at] = random.nextInt(circuit.nodes);
      return true;
    } else if (kind < 91) {
      int node = random.nextInt(circuit.nodes);
      return remove(at) && insert(random.nextInt(length), node);
    } else if (kind < 97) {
      return respace(wheel[at], random);
    }
    return exchange(wheel[at], wheel[random.nextInt(length)]);
  }

  /** Swaps two runs, or lets two neighbouring stretches change places. */
  private boolean reorder(int at, int kind, SplittableRandom random) {
    int reach = random.nextInt(3) == 0 ? 2 * circuit.size : 2 + circuit.size / 3;
    int span = Math.min(length, 2 + random.nextInt(reach));
    if (kind < 14) {
      swap(at, at + span - 1);
    } else if (span > 1) {
      int cut = kind < 30 ? 1 : kind < 46 ? span - 1 : 1 + random.nextInt(span - 1);
      reverse(at, at + cut - 1);
      reverse(at + cut, at + span - 1);
      reverse(at, at + span - 1);
    }
    return span > 1;
  }

  private void reverse(int from, int to) {
    for (int k = 0; from + k < to - k; k++) {
      swap(from + k, to - k);
    }
  }

  private void swap(int one, int other) {
    int a = one < length ? one : one - length;
    int b = other < length ? other : other - length;
    int node = wheel[a];
    wheel[a] = wheel[b];
    wheel[b] = node;
  }

  private boolean insert(int at, int node) {
    if (length == wheel.length) {
      return false;
    }
    System.arraycopy(wheel, at, wheel, at + 1, length++ - at);
    wheel[at] = node;
    return true;
  }

  private boolean remove(int at) {
    System.arraycopy(wheel, at + 1, wheel, at, --length - at);
    return length > 0;
  }

  /** Spreads the runs of a node evenly anew, with one more, one fewer or as many. */
  private boolean respace(int node, SplittableRandom random) {
    int kept = 0;
    for (int k = 0; k < length; k++) {
      wheel[kept] = wheel[k];
      kept += wheel[k] == node ? 0 : 1;
    }
    int count = Math.max(1, length - kept + random.nextInt(3) - 1);
    double phase = random.nextDouble();
    length = kept;
    for (int k = count - 1; k >= 0; k--) {
      if (!insert((int) ((k + phase) * kept / count), node)) {
        return false;
      }
    }
    return true;
  }

  /** Gives each of two nodes the runs of the other. */
  private boolean exchange(int one, int other) {
    for (int k = 0; k < length; k++) {
      wheel[k] = wheel[k] == one ? other : wheel[k] == other ? one : wheel[k];
    }
    return one != other;
  }
}
