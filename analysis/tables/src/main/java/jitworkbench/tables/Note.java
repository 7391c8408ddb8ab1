package jitworkbench.tables;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Something that the import tells its user.
 *
 * @param text whole sentences, after the place that they are about
 * @param setting what settles or changes it
 * @param values what that setting could be; none for one that is only switched on
 */
public record Note(Kind kind, String text, @Nullable Setting setting, List<String> values) {
  /** In the order in which notes are shown. */
  public enum Kind {
    READ("Read"),
    ASSUMED("Assumed"),
    LEFT_OUT("Left out"),
    WARNING("Warning"),
    /** Why there is no line. */
    OBSTACLE("Stopped");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** The values, without those such as {@code TIME} that only hold a place. */
  public List<String> literalValues() {
    return values.stream()
        .filter(
            value ->
                !value.matches("TIME|NAME|UNIT|PRODUCT|CHARACTER|DATE|HEADING=WORD|.*[=:]HEADING"))
        .toList();
  }

  /** The text, and the flags that bear on it. */
  public String withFlags() {
    if (setting == null) {
      return text;
    }
    String flag = setting.flag();
    String flags =
        values.isEmpty()
            ? flag
            : values.stream()
                .map(value -> flag + " " + quoted(value))
                .collect(Collectors.joining(" or "));
    if (setting == Setting.MIRROR) {
      flags += " or " + Setting.MISSING_SETUP.flag() + " TIME";
    }
    return text + (kind == Kind.OBSTACLE ? " Settle it with " : " Change it with ") + flags + ".";
  }

  private static String quoted(String value) {
    return value.matches("[\\p{L}\\d_=:.-]+") ? value : '"' + value + '"';
  }
}
