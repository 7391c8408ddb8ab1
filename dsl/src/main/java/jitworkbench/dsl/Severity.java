package jitworkbench.dsl;

import java.util.Locale;

/** How grave a problem is. */
public enum Severity {
  /** The file describes no line. */
  ERROR,
  /** The line is valid but suspect. */
  WARNING;

  /** The word for it in messages and in JSON. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }
}
