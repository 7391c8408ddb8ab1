package jitworkbench.tables.internal.value;

import java.util.Locale;
import java.util.Map;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A unit of time. */
public enum Period {
  SEC,
  MIN,
  H,
  SHIFT,
  DAY,
  WEEK,
  MONTH,
  YEAR;

  private static final Map<String, String> BY_WORD = Vocabulary.keysByEntry("period");

  public static @Nullable Period of(String word) {
    String name = BY_WORD.get(word);
    return name == null ? null : valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** The one that a setting names; null if it is not set. */
  public static @Nullable Period said(Job job, Setting setting) {
    String word = job.choices().get(setting).orElse("").toLowerCase(Locale.ROOT);
    Period period = of(word.replaceFirst("^(/|per )", ""));
    if (period == null && !word.isEmpty()) {
      throw job.misset(setting);
    }
    return period;
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether its length is the same in every plant. */
  public boolean isFixed() {
    return this == SEC || this == MIN || this == H;
  }
}
