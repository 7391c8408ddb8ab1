package jitworkbench.cli.internal;

import jitworkbench.report.Status;

/** The exit codes. */
final class Exit {
  static final int GOOD = 0;
  static final int FINDING = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;

  /** A fault in the product itself, which no script should take for an answer. */
  static final int FAULT = 70;

  private Exit() {}

  static int of(Status status) {
    return switch (status) {
      case GOOD, CAUTION -> GOOD;
      case UNDECIDED -> UNDECIDED;
      case FINDING -> FINDING;
    };
  }
}
