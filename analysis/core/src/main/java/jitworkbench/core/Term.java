package jitworkbench.core;

import java.util.Locale;

/** The five terms of the goodness rule. */
public enum Term {
  /** Favours the product that runs dry soonest. */
  CRASH,
  /** Favours the product with the longest refill. */
  REFILL,
  /** Favours the product that was called first. */
  QUEUE,
  /** Favours the shortest setup. */
  SETUP,
  /** Favours runs in proportion to usage. */
  LEVEL;

  /** The word for it in a file and in JSON. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }
}
