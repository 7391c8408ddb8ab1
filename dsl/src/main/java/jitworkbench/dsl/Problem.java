package jitworkbench.dsl;

/**
 * Something wrong or suspect in a file.
 *
 * @param code stable between releases, such as {@code decimal-comma}
 * @param message names the value, the rule and the remedy
 * @param span the words at fault
 */
public record Problem(Severity severity, String code, String message, Span span) {
  /** As {@code file:line:column: severity: message [code]}. */
  public String describe(String file) {
    return "%s:%s:%s: %s: %s [%s]"
        .formatted(file, span.line(), span.column(), severity.keyword(), message, code);
  }
}
