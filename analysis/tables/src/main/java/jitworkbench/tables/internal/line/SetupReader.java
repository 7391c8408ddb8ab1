package jitworkbench.tables.internal.line;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jitworkbench.core.Rational;
import jitworkbench.tables.Column;
import jitworkbench.tables.Preview;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.Words;
import jitworkbench.tables.internal.file.Cell;
import jitworkbench.tables.internal.file.Grid;
import jitworkbench.tables.internal.layout.Layout;
import jitworkbench.tables.internal.layout.Table;
import jitworkbench.tables.internal.value.Calendar;
import jitworkbench.tables.internal.value.Durations;
import jitworkbench.tables.internal.value.Numbers;
import jitworkbench.tables.internal.value.Unit;
import org.jspecify.annotations.Nullable;

/** Turns the cells of setup tables into rules. */
final class SetupReader {
  private final Job job;
  private final Calendar calendar;
  private final List<Item> items;
  private final Rules rules;
  private boolean saysNothingOfDiagonal = true;

  private SetupReader(Job job, Calendar calendar, List<Item> items) {
    this.job = job;
    this.calendar = calendar;
    this.items = items;
    rules = new Rules(job, items);
  }

  static Rules read(Job job, Calendar calendar, List<Item> items, Layout layout) {
    SetupReader reader = new SetupReader(job, calendar, items);
    Sides sides = new Sides(job, items);
    layout.setups().forEach(table -> reader.add(table, Entries.of(job, sides, table)));
    layout.products().stream()
        .filter(table -> table.columns().has(Column.SETUP))
        .forEach(reader::addColumn);
    if (job.word(Setting.MIRROR).equals("yes")) {
      reader.rules.mirror();
    }
    List<Table> tables = layout.setups().isEmpty() ? layout.products() : layout.setups();
    reader.rules.complete(
        reader.fallback(),
        Words.list(tables.stream().map(table -> table.grid().source()).distinct().toList()));
    if (reader.saysNothingOfDiagonal) {
      job.assume("A product after itself takes no time.");
    }
    return reader.rules;
  }

  private void addColumn(Table table) {
    List<Entry> entries = new ArrayList<>();
    for (Item item : items) {
      Item.Source source = item.sources.get(Column.SETUP);
      if (source != null && source.table().columns().equals(table.columns())) {
        entries.add(
            new Entry(
                Side.ANY,
                Side.product(item),
                source.cell(),
                table.header().unit(table.columns().of(Column.SETUP))));
      }
    }
    job.assume(
        table.grid().source()
            + ": Column "
            + table.header().describe(table.columns().of(Column.SETUP))
            + " is the setup into its product, whatever ran before.");
    add(table, entries);
  }

  private Rules.@Nullable Rule fallback() {
    String said = job.choices().get(Setting.MISSING_SETUP).orElse("");
    Cell cell = new Cell(said, true, 1, 0);
    if (said.isEmpty() || Marks.of(said) == Marks.Mark.FORBIDDEN) {
      return said.isEmpty() ? null : new Rules.Rule(null, null, cell);
    }
    Grid none = new Grid("", "", "", List.of());
    try {
      return new Rules.Rule(
          new Durations(job, calendar, none, new Numbers(job, none, Stream.of()), Unit.NONE)
              .read(cell, Unit.of("h:mm")),
          null,
          cell);
    } catch (Stop noTime) {
      throw job.misset(Setting.MISSING_SETUP);
    }
  }

  private void add(Table table, List<Entry> entries) {
    Numbers numbers = new Numbers(job, table.grid(), entries.stream().map(Entry::cell));
    Durations durations =
        new Durations(job, calendar, table.grid(), numbers, table.captionedUnit());
    Set<String> standIns = standIns(table, entries, durations);
    boolean isMatrix = table.kind() == Preview.Kind.SETUP_MATRIX;
    Map<String, Marks.Mark> marks = new HashMap<>();
    Map<List<Object>, Durations.Time> times = new HashMap<>();
    for (Entry entry : entries) {
      saysNothingOfDiagonal &= !entry.isDiagonal();
      Cell cell = entry.cell();
      Rules.Pair pair = new Rules.Pair(entry.from(), entry.to());
      Marks.Mark mark =
          marks.computeIfAbsent(
              cell.text(), text -> standIns.contains(text) ? Marks.Mark.CROSSED : Marks.of(text));
      if (mark == Marks.Mark.NONE) {
        Durations.Time time =
            times.computeIfAbsent(
                List.of(cell.text(), cell.exact(), entry.unit()),
                unused -> durations.read(cell, entry.unit()));
        addTime(table, entry, time);
      } else if (mark != Marks.Mark.FORBIDDEN && entry.isDiagonal()) {
        job.assume(
            table.grid().source()
                + ": A product after itself takes no time, where the diagonal "
                + (cell.isBlank() ? "is blank." : "has " + cell.quoted() + "."));
      } else if (mark == Marks.Mark.OPEN) {
        rules.leaveOpen(pair, table, cell);
      } else if (mark == Marks.Mark.CROSSED && entry.from().equals(entry.to()) && isMatrix) {
        job.assume(
            table.grid().source()
                + ": A family's crossed-out diagonal does not say what its products take among themselves.");
        rules.leaveOpen(pair, table, cell);
      } else {
        if (mark == Marks.Mark.CROSSED) {
          job.assume(table.grid().source() + ": " + cell.quoted() + " marks a forbidden pair.");
        }
        rules.add(pair, new Rules.Rule(null, table, cell));
      }
    }
  }

  private void addTime(Table table, Entry entry, Durations.Time time) {
    if (entry.isDiagonal() && time.seconds().signum() > 0) {
      job.assume(
          table.grid().source()
              + ": The times on the diagonal are setups of a product after itself.");
    }
    rules.add(new Rules.Pair(entry.from(), entry.to()), new Rules.Rule(time, table, entry.cell()));
  }

  /** The texts of the cells that hold a stand-in. */
  private Set<String> standIns(Table table, List<Entry> entries, Durations durations) {
    Map<String, Optional<Rational>> byText = new HashMap<>();
    Map<Rational, Entry> numbers = new HashMap<>();
    Set<Rational> diagonal = new HashSet<>();
    for (Entry entry : entries) {
      byText
          .computeIfAbsent(
              entry.cell().text(), unused -> Optional.ofNullable(durations.number(entry.cell())))
          .ifPresent(
              number -> {
                numbers.putIfAbsent(number, entry);
                if (entry.from().equals(entry.to())) {
                  diagonal.add(number);
                }
              });
    }
    Set<Rational> standIns = Marks.standIns(job, table, numbers, diagonal);
    return byText.entrySet().stream()
        .filter(text -> text.getValue().filter(standIns::contains).isPresent())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }
}
