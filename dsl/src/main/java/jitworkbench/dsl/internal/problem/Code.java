package jitworkbench.dsl.internal.problem;

import java.util.Locale;

/**
 * The problems of a file's text. Those of the line that it describes are the core's {@code
 * Flaw.Kind}. Scripts rely on these names; docs/problems.md lists them.
 */
public enum Code {
  UNREADABLE_FILE,
  FILE_TOO_LARGE,
  NOT_TEXT,
  TOO_MANY_PRODUCTS,
  TOO_MANY_PROBLEMS,

  DECIMAL_COMMA,
  THOUSANDS_SEPARATOR,
  NEGATIVE_NUMBER,
  MALFORMED_NUMBER,
  TYPOGRAPHIC_QUOTES,
  UNCLOSED_STRING,
  ILLEGAL_ESCAPE,
  UNCLOSED_COMMENT,
  WRONG_COMMENT,
  KEYWORD_CASE,
  KEYWORD_AS_NAME,
  MISSPELT_KEYWORD,
  NAME_NEEDS_QUOTES,
  UNKNOWN_UNIT,
  STRAY_TEXT,
  MISSING_TEXT,
  UNCLOSED_BLOCK,
  UNKNOWN_ENTRY,

  EMPTY_NAME,
  DUPLICATE_NAME,
  UNKNOWN_NAME,
  REPEATED_ENTRY,
  MISSING_ENTRY,
  MISSING_UNIT,
  ILLEGAL_CALENDAR,
  OUT_OF_RANGE,
  ROW_LENGTH,
  EMPTY_MATRIX,
  MISSING_SETUP,
  CONFLICTING_SETUPS,
  ZERO_WEIGHTS,
  AMBIGUOUS_NUMBER;

  /** The stable code, such as {@code decimal-comma}. */
  public String text() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean isError() {
    return this != AMBIGUOUS_NUMBER;
  }
}
