package jitworkbench.tables.internal.line;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jitworkbench.tables.Choices;
import jitworkbench.tables.Column;
import jitworkbench.tables.Preview;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.Vocabulary;
import jitworkbench.tables.internal.layout.Headings;
import jitworkbench.tables.internal.layout.Layout;
import jitworkbench.tables.internal.layout.Table;
import jitworkbench.tables.internal.value.Period;
import jitworkbench.tables.internal.value.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Asks about a column that is not read, if its heading, its unit or its place suggests that it
 * would change the verdict.
 */
record ColumnDoubts(Job job, Layout layout, Purpose purpose, Table table) {
  private static final Map<String, String> HINTS = Vocabulary.keysByEntry("hint");
  private static final Set<String> MONEY = Vocabulary.set("words.money");
  private static final Set<String> UNRELATED = Vocabulary.set("words.unrelated");

  /** The columns are those that hold numbers. */
  void requireHarmless(List<Integer> columns) {
    List<Integer> open =
        columns.stream()
            .filter(
                c ->
                    words(c).stream()
                        .noneMatch(word -> UNRELATED.contains(word) || MONEY.contains(word)))
            .toList();
    for (int c : open) {
      if (purpose == Purpose.NEW_LINE) {
        requireNoCalendar(c);
      }
      if (table.columns().match(c) == null) {
        requireNoHint(c);
      }
      if (purpose != Purpose.STOCK) {
        requireNoLoss(c);
        requireNoRival(c);
        requireNoFurtherTime(c);
      }
    }
    if (!open.isEmpty() && isIdle()) {
      int first = open.get(0);
      throw ask(
          first,
          "is not known, and nothing else in this table is of use. Is it the stock on hand, or the usage? Or pick it as something else.",
          Column.INITIAL,
          Column.USAGE);
    }
  }

  private List<String> words(int column) {
    return Vocabulary.words(table.header().text(column));
  }

  private Stop ask(int index, String question, Column... meanings) {
    return new Stop(
        table.about(index) + " " + question,
        Setting.COLUMN,
        Stream.concat(Stream.of(meanings), Stream.of(Column.IGNORE))
            .map(column -> table.choice(column, index))
            .toArray(String[]::new));
  }

  /** Whether the table gives only names, and is not needed to join others by them. */
  private boolean isIdle() {
    return table.kind() == Preview.Kind.PRODUCTS
        && Stream.of(Column.values()).filter(table::has).allMatch(Claims.LABELS::contains)
        && layout.holding(Column.INITIAL).isEmpty()
        && !table.columns().isChosen(Column.INITIAL)
        && !table.columns().isChosen(Column.QUANTITY)
        && table.unused().stream()
            .map(table.columns()::match)
            .filter(Objects::nonNull)
            .noneMatch(match -> table.columns().isChosen(match.column()));
  }

  /** A line that works fewer days or shifts than is assumed has less time for the same demand. */
  private void requireNoCalendar(int index) {
    List<String> words =
        words(index).stream().filter(word -> !word.equals("number") && !word.equals("of")).toList();
    String value = table.sample(index).findFirst().orElseThrow().text();
    if (isAmong(words, "calendar.week") && job.choices().get(Setting.WEEK).isEmpty()) {
      throw new Stop(
          table.about(index) + " has working days. How long does the line work in a week?",
          Setting.WEEK,
          value.matches("[1-7]") ? value + "days" : "TIME");
    } else if (isAmong(words, "calendar.day")
        && job.choices().get(Setting.DAY).isEmpty()
        && layout.holding(Column.HOURS).isEmpty()) {
      throw new Stop(
          table.about(index) + " has shifts. How long does the line work in a day?",
          Setting.DAY,
          "8h",
          "16h",
          "24h");
    }
  }

  private static boolean isAmong(List<String> words, String key) {
    return Vocabulary.set(key).stream().map(Vocabulary::words).anyMatch(words::equals);
  }

  private void requireNoHint(int index) {
    List<String> words = words(index);
    for (String word : words) {
      Column column = Column.of(HINTS.getOrDefault(word, "")).orElse(null);
      if (column != null && job.choices().all(column).isEmpty() && isOpen(column, words)) {
        if (column == Column.CLEANUP && Unit.of(words).each() != null) {
          throw ask(
              index,
              "is a time for each piece or batch, so it lowers the rate. Add it to the cycle time, and then ignore this column.");
        }
        throw ask(
            index,
            "may be the %s, or bear on it, but not all of its heading is understood. Does it count?"
                .formatted(column == Column.INITIAL ? "stock on hand" : column.keyword()),
            column);
      }
    }
  }

  /** Whether the import would go wrong for want of such a column. */
  private boolean isOpen(Column column, List<String> words) {
    if (table.kind() != Preview.Kind.PRODUCTS || purpose == Purpose.STOCK) {
      return table.kind() == Preview.Kind.SETUP_LIST && column == Column.CLEANUP;
    } else if (Headings.isLevel(column)) {
      return layout.holding(column).isEmpty() && mayBeLevel(column, words);
    } else if (column == Column.PRODUCTION || column == Column.USAGE) {
      return false;
    }
    return column == Column.SETUP
        ? layout.setups().isEmpty() && layout.holding(column).isEmpty()
        : purpose == Purpose.NEW_LINE
            || !layout.holding(Column.PRODUCTION).isEmpty()
            || !layout.holding(Column.CYCLE_TIME).isEmpty();
  }

  private static boolean mayBeLevel(Column column, List<String> words) {
    Set<String> hinted =
        words.stream().map(word -> HINTS.getOrDefault(word, "")).collect(Collectors.toSet());
    // At the end of a heading, "min" is likelier to be minutes.
    return Collections.disjoint(words, Set.of("target", "per", "time"))
        && Collections.disjoint(hinted, Set.of(Column.PRODUCTION.keyword(), Column.USAGE.keyword()))
        && !(column == Column.THRESHOLD
            && words.indexOf("min") > 0
            && !hinted.contains(Column.INITIAL.keyword()));
  }

  /** Whether it has a rate, or a loss that is applied to one. */
  private boolean hasRate() {
    return table.has(Column.PRODUCTION)
        || table.has(Column.CYCLE_TIME)
        || table.has(Column.OEE)
        || table.columns().hasAny(Losses.FACTORS);
  }

  /** Whether the user has said what to do about the kind of column that its heading suggests. */
  private boolean isSettled(int index) {
    Headings.Match match = table.columns().match(index);
    return Stream.concat(
            Stream.ofNullable(match).map(Headings.Match::column),
            words(index).stream().flatMap(word -> Column.of(HINTS.getOrDefault(word, "")).stream()))
        .anyMatch(column -> !job.choices().all(column).isEmpty());
  }

  /** Any share beside a rate may be one that is lost, whatever it is called. */
  private void requireNoLoss(int index) {
    if (hasRate()
        && table.columns().match(index) == null
        && !isSettled(index)
        && (words(index).contains("%")
            || table.sample(index).allMatch(cell -> cell.text().endsWith("%")))) {
      throw ask(
          index,
          "is a percentage beside a rate. Is it the share of that rate which is reached, the share which is lost, or neither?",
          Column.PERFORMANCE,
          Column.SCRAP);
    }
  }

  /** A second rate may be the true one, and a second demand may add to the first. */
  private void requireNoRival(int index) {
    Headings.Match match = table.columns().match(index);
    Column like =
        match == null
            ? hintedRate(index)
            : match.column() == Column.QUANTITY ? Column.USAGE : match.column();
    if ((like != Column.USAGE && like != Column.PRODUCTION)
        || !table.has(like)
        || table.columns().isChosen(like)
        || isSettled(index)) {
      return;
    }
    int used = table.columns().of(like);
    boolean isHistory = table.kind().isHistory();
    if (match != null
        && (isHistory
            ? sum(index) <= sum(used)
            : match.sense() == Headings.Sense.PROJECTED || match.column() != like)) {
      return;
    }
    throw new Stop(
        "%s may be the %s too, beside column %s. Which counts? If both do, add them up in one column."
            .formatted(table.about(index), like.keyword(), table.header().describe(used)),
        Setting.COLUMN,
        table.choice(like, used),
        table.choice(like, index));
  }

  private @Nullable Column hintedRate(int index) {
    List<String> hinted = words(index).stream().map(HINTS::get).filter(Objects::nonNull).toList();
    Period per = Unit.of(table.header().text(index)).per();
    if (hinted.contains(Column.USAGE.keyword())
        || (table.kind().isHistory() && isAmong(words(index), "words.actual"))) {
      return Column.USAGE;
    }
    return hinted.contains(Column.PRODUCTION.keyword())
            || (per != null && per == table.columns().unit(Column.PRODUCTION).per())
        ? Column.PRODUCTION
        : null;
  }

  /** Roughly, since only its size beside another counts. */
  private double sum(int column) {
    return table
        .sample(column)
        .map(
            cell -> cell.text().replaceFirst("[.,]\\d\\d?$|[.,]\\d{4,}$", "").replaceAll("\\D", ""))
        .filter(digits -> !digits.isEmpty())
        .mapToDouble(Double::parseDouble)
        .sum();
  }

  /** A changeover may be listed in parts, or in hours and minutes. */
  private void requireNoFurtherTime(int index) {
    Unit unit = Unit.of(table.header().text(index));
    Headings.Match match = table.columns().match(index);
    boolean isTime =
        match != null
            ? Set.of(Column.TIME, Column.CLEANUP, Column.SETUP).contains(match.column())
            : unit.per() == null
                && unit.each() == null
                && (!unit.clock().isEmpty()
                    || (unit.time() != null
                        && unit.time().isFixed()
                        && !words(index).get(0).equals("min")));
    boolean declined =
        job.choices().all(Column.CLEANUP).stream()
            .anyMatch(said -> said.endsWith(Choices.NO_COLUMN));
    if (isTime
        && !declined
        && hintedRate(index) == null
        && (table.kind() == Preview.Kind.SETUP_LIST || table.has(Column.SETUP))) {
      throw ask(
          index,
          "is a further time beside that of the setup. Does it add to it, as a clean-up does?",
          Column.CLEANUP);
    }
  }
}
