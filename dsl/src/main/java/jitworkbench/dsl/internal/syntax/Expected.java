package jitworkbench.dsl.internal.syntax;

/**
 * A token that the grammar allows at some place.
 *
 * @param type one of {@link Terminals}
 * @param rule the grammar's rule for the declaration or entry that it belongs to
 * @param slot the data type that it is part of, such as {@code Rate} or {@code Name}, or the type
 *     that it refers to, such as {@code Family}; empty for the rule's own keywords and signs
 */
public record Expected(int type, String rule, String slot) {
  /** Whether this is the unit of a time or a rate, or the file's or a matrix's unit. */
  public boolean isUnit() {
    return !slot.isEmpty() && Terminals.isKeyword(type) && TimeUnit.of(spelling()) != null;
  }

  public String spelling() {
    return Terminals.spelling(type);
  }
}
