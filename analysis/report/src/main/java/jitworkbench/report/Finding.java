package jitworkbench.report;

import jitworkbench.core.Flaw;
import jitworkbench.dsl.Severity;

/**
 * What an analysis has against a line. {@link jitworkbench.dsl.Reading#locate} finds its subject.
 *
 * @param code one of unstable, doomed, knife-edge, undecided, barely-safe, assumed, stock-out and
 *     blocked
 */
public record Finding(Severity severity, String code, String message, Flaw.Subject subject) {}
