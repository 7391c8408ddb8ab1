package jitworkbench.tables.internal.line;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import jitworkbench.core.Flaw;
import jitworkbench.core.InvalidLineException;
import jitworkbench.core.Line;
import jitworkbench.core.Rational;
import jitworkbench.dsl.JitFiles;
import jitworkbench.dsl.Problem;
import jitworkbench.dsl.Severity;
import jitworkbench.tables.Column;
import jitworkbench.tables.Note;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.Words;
import jitworkbench.tables.internal.layout.Labels;
import jitworkbench.tables.internal.layout.Layout;
import jitworkbench.tables.internal.layout.Table;
import jitworkbench.tables.internal.value.Calendar;
import org.jspecify.annotations.Nullable;

/** Makes a line of the tables. What is wrong with that line is shown at the cell it came from. */
public final class Assembly {
  private static final Rational HOUR = Rational.of(3600);

  private Assembly() {}

  public static String text(Job job, Layout layout) {
    Calendar calendar = new Calendar(job);
    for (Table table : layout.products()) {
      // Beside a table of setups, such a column is an average.
      if (!layout.setups().isEmpty() && !table.columns().isChosen(Column.SETUP)) {
        table.columns().set(Column.SETUP, -1);
      }
    }
    List<Item> items = Items.read(job, layout.products());
    Values.read(job, calendar, items);
    Rules rules = SetupReader.read(job, calendar, items, layout);
    @Nullable Rational[][] hours = hours(items, rules);
    Rational round = Rational.ZERO;
    for (int q = 0; q < items.size(); q++) {
      int to = q;
      round =
          round.plus(
              Stream.of(hours)
                  .map(row -> row[to])
                  .filter(Objects::nonNull)
                  .max(Comparator.naturalOrder())
                  .orElse(Rational.ZERO));
    }
    StartingValues.add(job, items, round);
    Item last = last(job, items);
    check(job, items, hours, last);
    String text = LineText.of(layout, calendar, items, rules, last);
    for (Problem problem : JitFiles.parse(text).problems()) {
      if (problem.severity() == Severity.ERROR) {
        throw new Stop("The tables give no valid line. " + problem.message());
      }
    }
    return text;
  }

  private static @Nullable Rational[][] hours(List<Item> items, Rules rules) {
    @Nullable Rational[][] hours = new Rational[items.size()][items.size()];
    Map<Rational, Rational> known = new HashMap<>();
    for (int p = 0; p < hours.length; p++) {
      for (int q = 0; q < hours.length; q++) {
        Rules.Rule rule = rules.winner(items.get(p), items.get(q));
        Rational seconds = rule == null ? Rational.ZERO : rule.seconds();
        hours[p][q] =
            seconds == null ? null : known.computeIfAbsent(seconds, time -> time.dividedBy(HOUR));
      }
    }
    return hours;
  }

  private static @Nullable Item last(Job job, List<Item> items) {
    Labels<Item> byName = new Labels<>();
    items.forEach(item -> byName.add(item.name, item));
    return job.choices()
        .get(Setting.LAST)
        .map(
            name ->
                Optional.ofNullable(byName.find(name))
                    .orElseThrow(
                        () ->
                            new Stop(
                                Words.quoted(name)
                                    + " is none of the products "
                                    + Words.list(items.stream().map(item -> item.name).toList())
                                    + ".",
                                Setting.LAST,
                                "PRODUCT")))
        .orElse(null);
  }

  private static void check(
      Job job, List<Item> items, @Nullable Rational[][] hours, @Nullable Item last) {
    Line.Builder line =
        Line.builder()
            .timeUnit("h")
            .setups((from, to) -> hours[from][to])
            .last(last == null ? null : last.name);
    items.forEach(item -> line.product(item.product()));
    try {
      line.build().warnings().forEach(flaw -> job.tell(Note.Kind.WARNING, placed(flaw, items)));
    } catch (InvalidLineException invalid) {
      throw new Stop(
          placed(
              invalid.flaws().stream()
                  .filter(flaw -> flaw.kind().isError())
                  .findFirst()
                  .orElseThrow(),
              items));
    }
  }

  private static String placed(Flaw flaw, List<Item> items) {
    Flaw.OfProduct subject =
        flaw.subject() instanceof Flaw.OfProduct product
            ? product
            : flaw.subject() instanceof Flaw.OfSetup setup
                ? new Flaw.OfProduct(setup.from(), null)
                : null;
    return items.stream()
            .filter(item -> subject != null && item.name.equals(subject.product()))
            .map(item -> item.at(Objects.requireNonNull(subject).property()))
            .findFirst()
            .orElse("")
        + flaw.message();
  }
}
