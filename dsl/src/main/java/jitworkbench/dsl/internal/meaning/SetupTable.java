package jitworkbench.dsl.internal.meaning;

import jitworkbench.core.Rational;
import jitworkbench.core.Setups;
import org.jspecify.annotations.Nullable;

/**
 * The rule that decides each pair of products, which are numbered as in {@link Symbols#products}.
 */
public final class SetupTable implements Setups {
  private final int size;
  private final @Nullable SetupRule[] deciders;

  SetupTable(int size) {
    this.size = size;
    deciders = new SetupRule[size * size];
  }

  void decide(int from, int to, SetupRule rule) {
    deciders[from * size + to] = rule;
  }

  /** The number of products. */
  public int size() {
    return size;
  }

  /** Null if no rule covers the pair. */
  public @Nullable SetupRule decider(int from, int to) {
    return deciders[from * size + to];
  }

  Rational longest() {
    Rational longest = Rational.ZERO;
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        Rational time = time(from, to);
        longest = time == null ? longest : longest.max(time);
      }
    }
    return longest;
  }

  @Override
  public @Nullable Rational time(int from, int to) {
    SetupRule rule = decider(from, to);
    return rule == null ? Rational.ZERO : rule.time();
  }
}
