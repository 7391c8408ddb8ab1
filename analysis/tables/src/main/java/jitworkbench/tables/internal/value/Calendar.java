package jitworkbench.tables.internal.value;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jitworkbench.core.Rational;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;

/** The lengths of periods, in seconds of working time. */
public final class Calendar {
  private static final Pattern LENGTH = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?(\\p{L}*)");

  private final Job job;
  private final Map<Period, Rational> lengths = new EnumMap<>(Period.class);

  public Calendar(Job job) {
    this.job = job;
    lengths.put(Period.SEC, Rational.ONE);
    lengths.put(Period.MIN, Rational.of(60));
    lengths.put(Period.H, Rational.of(3600));
  }

  /** Reads the lengths that the user has said, up to some period. */
  public void readSettings(Period longest) {
    for (Period period : EnumSet.range(Period.SHIFT, longest)) {
      if (job.choices().get(Setting.valueOf(period.name())).isPresent()) {
        seconds(period, "");
      }
    }
  }

  /**
   * Takes a length that a table or a file gives.
   *
   * @return false if the period has another one already
   */
  public boolean fix(Period period, Rational seconds) {
    return lengths.computeIfAbsent(period, unset -> seconds).equals(seconds);
  }

  /** Whether a period was set, or has been asked for. */
  public boolean uses(Period period) {
    return lengths.containsKey(period);
  }

  /** The length of a period that any line has. */
  public Rational seconds(Period period) {
    return seconds(period, "");
  }

  /** The length of a period, or a stop at the place that needs it. */
  public Rational seconds(Period period, String place) {
    Rational length = lengths.get(period);
    if (length == null) {
      Setting setting = Setting.valueOf(period.name());
      length =
          job.choices()
              .get(setting)
              .map(typed -> said(period, setting, typed))
              .orElseGet(() -> usual(period, setting, place));
      lengths.put(period, length);
    }
    return length;
  }

  private Rational said(Period period, Setting setting, String typed) {
    Matcher length = LENGTH.matcher(typed.toLowerCase(Locale.ROOT));
    if (!length.matches()) {
      throw job.misset(setting);
    }
    Period bare = period.compareTo(Period.DAY) <= 0 ? Period.H : Period.DAY;
    Period unit = length.group(2).isEmpty() ? bare : Period.of(length.group(2));
    Rational count = Rational.parse(length.group(1));
    if (unit == null || unit.compareTo(period) >= 0 || count.signum() == 0) {
      throw job.misset(setting);
    }
    return count.times(seconds(unit));
  }

  /** A day and a week are as in the language; it has no other periods. */
  private Rational usual(Period period, Setting setting, String place) {
    if (period == Period.DAY) {
      job.assume("The line works 24 h a day.", setting, "16h");
      return Rational.of(86_400);
    } else if (period == Period.WEEK) {
      job.assume("The line works 7 days a week.", setting, "5days");
      return seconds(Period.DAY).times(Rational.of(7));
    }
    throw new Stop(
        place + "How long does the line work in a " + period.keyword() + "?",
        setting,
        setting.usualValues().toArray(String[]::new));
  }
}
