package jitworkbench.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jitworkbench.core.Rational;
import jitworkbench.dsl.Reading;

/** Reads the values of flags, and refuses bad ones by name. */
final class Flags {
  private static final Pattern DECIMAL = Pattern.compile("\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30}");
  private static final Rational HUNDRED = Rational.of(100);

  private Flags() {}

  /** A decimal of 0 or more. */
  static Rational number(String what, String typed) {
    String text = typed.strip();
    if (!DECIMAL.matcher(text).matches()) {
      String remedy =
          text.contains(",")
              ? "Write it with a decimal point and no commas."
              : "Use a number of 0 or more, such as 2.5.";
      throw new Refusal(what + " is '" + typed + "'. " + remedy);
    }
    return Rational.parse(text);
  }

  /** A decimal, or a percentage of some whole. */
  static Rational amount(String what, String typed, Rational whole) {
    String text = typed.strip();
    return text.endsWith("%")
        ? number(what, text.substring(0, text.length() - 1)).times(whole).dividedBy(HUNDRED)
        : number(what, text);
  }

  /** A time in the file's unit, or with a unit of its calendar. */
  static Rational time(String flag, String typed, Reading reading) {
    try {
      return reading.time(typed);
    } catch (IllegalArgumentException e) {
      throw new Refusal(flag + ": " + e.getMessage());
    }
  }

  static int whole(String flag, String typed, int least, int most) {
    String text = typed.strip();
    if (!text.matches("\\d{1,18}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
      throw new Refusal(
          "%s is '%s'. Use a whole number from %s to %s.".formatted(flag, typed, least, most));
    }
    return Integer.parseInt(text);
  }

  static <E extends Enum<E>> E choice(String what, String typed, E[] choices) {
    List<String> words = Stream.of(choices).map(c -> c.name().toLowerCase(Locale.ROOT)).toList();
    int index = words.indexOf(typed.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new Refusal(
          "%s names '%s'. Use one of: %s.".formatted(what, typed, String.join(", ", words)));
    }
    return choices[index];
  }

  /** Reads {@code A=1,B=2}. A name may hold commas, since only a value can end at one. */
  static Map<String, String> pairs(String flag, List<String> lists, String example) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String list : lists) {
      List<String> pending = new ArrayList<>();
      for (String part : list.split(",", -1)) {
        pending.add(part);
        if (part.contains("=")) {
          String pair = String.join(",", pending);
          String name = pair.substring(0, pair.lastIndexOf('=')).strip();
          if (pairs.put(name, pair.substring(pair.lastIndexOf('=') + 1)) != null) {
            throw new Refusal(flag + " gives " + name + " twice. Give it once.");
          }
          pending.clear();
        }
      }
      if (!pending.isEmpty()) {
        throw new Refusal(
            "%s has '%s' without a value. Write it like %s, with decimal points."
                .formatted(flag, String.join(",", pending), example));
      }
    }
    return pairs;
  }
}
