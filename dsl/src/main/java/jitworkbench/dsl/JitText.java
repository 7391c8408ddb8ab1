package jitworkbench.dsl;

import java.util.Optional;
import jitworkbench.core.Rational;
import jitworkbench.dsl.edit.EditRefusedException;
import jitworkbench.dsl.internal.edit.NumberWriter;
import jitworkbench.dsl.internal.format.Formatter;
import jitworkbench.dsl.internal.syntax.Names;

/** Writes pieces of {@code .jit} text that read back as what they were made from. */
public final class JitText {
  private JitText() {}

  /** A name, in quotes only if it needs them. A name cannot span lines, so breaks become spaces. */
  public static String name(String name) {
    return Names.write(name.replaceAll("\\R", " "));
  }

  /** A decimal that draws no warning; empty if the number is negative or has no finite decimal. */
  public static Optional<String> number(Rational number) {
    return NumberWriter.quantity(number);
  }

  /** Any text as {@code //} comments, one for each of its lines, without a final line break. */
  public static String comment(String text) {
    return "// " + text.replaceAll("\\R", "\n// ");
  }

  /**
   * Lays a text out anew. Only the white space between its words and comments changes.
   *
   * @throws EditRefusedException if the text has a syntax error
   */
  public static String format(String text) {
    return Formatter.format(text);
  }
}
