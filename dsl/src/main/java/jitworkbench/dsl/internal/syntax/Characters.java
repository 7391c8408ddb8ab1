package jitworkbench.dsl.internal.syntax;

/** The classes of characters in a file. */
public final class Characters {
  private Characters() {}

  public static boolean endsLine(int c) {
    return c == '\n' || c == '\r';
  }

  /** Any space, the non-breaking and the unseen ones included, or a line end. */
  public static boolean isSpace(int c) {
    return c < 0x80
        ? c == ' ' || (c >= '\t' && c <= '\r')
        : Character.isSpaceChar(c) || c == 0x85 || c == 0x200B || c == 0xFEFF;
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean startsWord(int c) {
    return c == '_' || Character.isUnicodeIdentifierStart(c);
  }

  public static boolean continuesWord(int c) {
    boolean joiner = c == 0x200C || c == 0x200D;
    return joiner || (Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
  }

  /** The quotes that word processors put in, and single ones. */
  static boolean isWrongQuote(int c) {
    return "'“”„‟‘’‚«»″".indexOf(c) >= 0;
  }

  /** The hyphen, and the dashes that word processors make of it. */
  static boolean isMinus(int c) {
    return c == '-' || c == '−' || c == '–';
  }
}
