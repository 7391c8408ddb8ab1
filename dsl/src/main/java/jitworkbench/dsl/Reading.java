package jitworkbench.dsl;

import java.util.List;
import java.util.Optional;
import jitworkbench.core.Flaw;
import jitworkbench.core.Line;
import jitworkbench.core.Rational;
import jitworkbench.core.Rule;
import jitworkbench.core.Variation;

/** What a {@code .jit} text says, and what is wrong with it. Only {@link JitFiles} makes one. */
public interface Reading {
  /** The text that was read; empty if the file could not be read. */
  String text();

  /** Errors and warnings, in the order of the text. */
  List<Problem> problems();

  /** Empty if there are errors. */
  Optional<Line> line();

  /** The sequencing block; empty if there is none. */
  Optional<Rule> rule();

  /** The variation block; empty if there is none. */
  Optional<Variation> variation();

  Optional<String> title();

  /**
   * Where something stands in the text. For a setup that is the rule that decides it. What is not
   * written, such as a derived node, gives the name of its product, or else the file's first word.
   */
  Span locate(Flaw.Subject subject);

  /**
   * Reads a time such as {@code 8}, {@code 8h} or {@code 90 min} into the line's unit, by the
   * file's calendar.
   *
   * @throws IllegalArgumentException with a message for the user, if it is no time for this file
   */
  Rational time(String typed);
}
