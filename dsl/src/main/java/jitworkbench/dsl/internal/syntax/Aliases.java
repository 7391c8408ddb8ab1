package jitworkbench.dsl.internal.syntax;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** What people write in place of a keyword. None of it is accepted; it only words the remedy. */
final class Aliases {
  private static final Map<String, String> KEYWORDS = new HashMap<>();

  static {
    mean("sec", "s", "secs", "second", "seconds");
    mean("min", "m", "mins", "minute", "minutes");
    mean("h", "hr", "hrs", "std");
    mean("day", "d");
    mean("week", "w", "wk", "wks");
    mean("/", "per");
    mean("->", "to");
    mean("%", "percent");
    mean("forbidden", "x", "never", "no", "inf");
    mean("usage", "demand", "consumption");
    mean("production", "rate", "output");
    mean("capacity", "buffer", "max");
    mean("threshold", "reorder", "trigger");
    mean("initial", "stock", "start");
    mean("setups", "changeovers");
    mean("average", "mean");
    mean("line", "title");
  }

  private Aliases() {}

  private static void mean(String keyword, String... aliases) {
    for (String alias : aliases) {
      KEYWORDS.put(alias, keyword);
    }
  }

  /** The type of the keyword that a word is in some letter case or stands for; else ID. */
  static int keywordFor(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return Terminals.of(KEYWORDS.getOrDefault(lower, lower));
  }
}
