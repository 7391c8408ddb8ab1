package jitworkbench.tables.internal.line;

import java.util.List;
import java.util.Objects;
import jitworkbench.core.Rational;
import jitworkbench.tables.Column;
import jitworkbench.tables.Note;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.value.Amount;
import jitworkbench.tables.internal.value.Calendar;
import jitworkbench.tables.internal.value.Period;
import jitworkbench.tables.internal.value.Unit;

/** Takes the length of a day from a table that has the line's working hours. */
final class WorkingDay {
  private static final Rational LONGEST_SHIFT = Rational.of(12 * 3600);
  private static final Rational WHOLE_DAY = Rational.of(24 * 3600);

  private static final Rational WHOLE_WEEK = Rational.of(7 * 24 * 3600);

  private WorkingDay() {}

  static void read(Job job, Calendar calendar, List<Item> items) {
    List<Item.Source> sources =
        items.stream().map(item -> item.filled(Column.HOURS)).filter(Objects::nonNull).toList();
    if (sources.isEmpty()) {
      return;
    }
    Item.Source source = sources.get(0);
    Amount own = source.numbers().read(source.cell());
    Unit unit =
        own.unit()
            .or(
                Unit.of(
                    source
                        .table()
                        .header()
                        .text(source.index())
                        .replaceAll("(?i)shift(?=[\\W_]*h)", "")));
    Rational seconds =
        own.number()
            .times(
                calendar.seconds(
                    unit.time() != null && unit.time().isFixed() ? unit.time() : Period.H));
    boolean daily =
        unit.per() == Period.DAY
            || source.table().columns().isChosen(Column.HOURS)
            || (unit.per() == null && LONGEST_SHIFT.isLessThan(seconds));
    boolean clear =
        daily
            && seconds.signum() > 0
            && !WHOLE_DAY.isLessThan(seconds)
            && sources.stream().allMatch(other -> other.cell().text().equals(source.cell().text()));
    requireWeek(job, source, unit, seconds);
    if (job.choices().get(Setting.DAY).isPresent() && !clear) {
      source.table().columns().drop(Column.HOURS);
    } else if (!clear) {
      throw new Stop(
          source.about()
              + " has working hours, such as "
              + source.cell().quoted()
              + ", but not plainly those of one day. How long does the line work in a day?",
          Setting.DAY,
          "8h",
          "16h",
          "24h");
    } else if (!calendar.fix(Period.DAY, seconds)) {
      throw new Stop(
          "%sThe line works %s hours a day here, but %s by your flags or its file. Make them agree, or leave the column out."
              .formatted(
                  source.at(),
                  source.cell().quoted(),
                  calendar
                      .seconds(Period.DAY)
                      .dividedBy(calendar.seconds(Period.H))
                      .toDecimalString()),
          Setting.COLUMN,
          "hours=none");
    } else {
      job.remark(Note.Kind.READ, source.about() + " is the working time of a day.");
    }
  }

  private static void requireWeek(Job job, Item.Source source, Unit unit, Rational seconds) {
    if (WHOLE_DAY.isLessThan(seconds)
        && !WHOLE_WEEK.isLessThan(seconds)
        && unit.per() != Period.MONTH
        && job.choices().get(Setting.WEEK).isEmpty()) {
      throw new Stop(
          source.about()
              + " has working hours, such as "
              + source.cell().quoted()
              + ", which may be those of a week. How long does the line work in a week?",
          Setting.WEEK,
          seconds.dividedBy(Rational.of(3600)).toDecimalString() + "h");
    }
  }
}
