package jitworkbench.analysis.ui.internal.results;

import jitworkbench.core.Rule;

/** The ways to sequence a line, which can be compared. */
public enum Way {
  RULE("Rule"),
  GUARDED("Guarded rule"),
  PLAN("Plan");

  private final String label;

  Way(String label) {
    this.label = label;
  }

  static Way of(Rule rule) {
    return rule.guarded() ? GUARDED : RULE;
  }

  public String label() {
    return label;
  }
}
