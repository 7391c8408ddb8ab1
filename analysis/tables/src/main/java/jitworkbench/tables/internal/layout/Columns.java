package jitworkbench.tables.internal.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jitworkbench.tables.Choices;
import jitworkbench.tables.Column;
import jitworkbench.tables.internal.Words;
import jitworkbench.tables.internal.file.Cell;
import jitworkbench.tables.internal.value.Unit;
import org.jspecify.annotations.Nullable;

/** Which column of a table holds what: as the user says, or else as the headings do. */
public final class Columns {
  private final Header header;

  /** For each content, the columns that have the best claim to it. */
  private final Map<Column, List<Integer>> claims = new EnumMap<>(Column.class);

  private final List<Integer> nameLike = new ArrayList<>();
  private final Set<Column> chosen = EnumSet.noneOf(Column.class);

  /**
   * Reads the headings.
   *
   * @param byLetter whether the user's letters count; they say nothing about which table this is
   */
  Columns(Header header, Choices choices, boolean isList, boolean byLetter) {
    this.header = header;
    Predicate<Column> fits = isList ? Column::isOfList : Column::isOfProducts;
    choices
        .columns()
        .forEach(
            (column, choice) -> {
              int index = find(choice, byLetter);
              if (fits.test(column) && (index >= 0 || choice.equalsIgnoreCase(Choices.NO_COLUMN))) {
                chosen.add(column);
                claims.put(column, index < 0 ? List.of() : List.of(index));
              }
            });
    Set<Integer> taken = claims.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    Map<Column, Integer> ranks = new EnumMap<>(Column.class);
    for (int c = 0; c < header.texts().size(); c++) {
      Vocabulary.Match match =
          taken.contains(c) ? null : isList ? inList(c) : Vocabulary.match(header.text(c));
      if (match != null && fits.test(match.column()) && !chosen.contains(match.column())) {
        claim(match, c, ranks);
      }
    }
  }

  private Vocabulary.@Nullable Match inList(int column) {
    Vocabulary.Match match = Vocabulary.match(header.text(column));
    Unit unit = header.unit(column);
    if (match != null && match.column() == Column.SETUP) {
      return new Vocabulary.Match(Column.TIME, match.rank() - 1);
    }
    boolean isTime =
        Unit.isWhole(header.text(column))
            && (Unit.of(header.text(column)).time() != null || !unit.clock().isEmpty());
    return isTime ? new Vocabulary.Match(Column.TIME, 0) : match;
  }

  private void claim(Vocabulary.Match match, int index, Map<Column, Integer> ranks) {
    if (match.column() == Column.PRODUCT || match.column() == Column.DESCRIPTION) {
      nameLike.add(index);
    }
    int best = ranks.getOrDefault(match.column(), Integer.MAX_VALUE);
    if (match.rank() < best) {
      ranks.put(match.column(), match.rank());
      claims.remove(match.column());
    }
    if (match.rank() <= best) {
      claims.computeIfAbsent(match.column(), unused -> new ArrayList<>()).add(index);
    }
  }

  private int find(String choice, boolean byLetter) {
    String key = Words.key(Words.clean(choice));
    List<Predicate<Integer>> ways =
        List.of(
            c -> Words.key(header.text(c)).equals(key),
            c -> Words.key(header.row().at(c).text()).equals(key),
            c -> byLetter && Cell.letter(c).equalsIgnoreCase(key),
            c -> !Words.of(choice).isEmpty() && header.unit(c).rest().equals(Words.of(choice)));
    for (Predicate<Integer> way : ways) {
      List<Integer> found = IntStream.range(0, header.texts().size()).boxed().filter(way).toList();
      if (found.size() == 1 && !key.equals(Choices.NO_COLUMN)) {
        return found.get(0);
      }
    }
    return -1;
  }

  public boolean has(Column column) {
    return !claims(column).isEmpty();
  }

  /** The column's index, or -1. */
  public int of(Column column) {
    return has(column) ? claims(column).get(0) : -1;
  }

  List<Integer> claims(Column column) {
    return claims.getOrDefault(column, List.of());
  }

  public boolean isChosen(Column column) {
    return chosen.contains(column);
  }

  /** The columns whose headings suggest names or numbers of products. */
  List<Integer> nameLike() {
    return nameLike;
  }

  public void set(Column column, int index) {
    claims.replaceAll((other, indexes) -> indexes.stream().filter(i -> i != index).toList());
    claims.put(column, index < 0 ? List.of() : List.of(index));
  }

  public @Nullable Column at(int index) {
    return Stream.of(Column.values())
        .filter(column -> of(column) == index)
        .findFirst()
        .orElse(null);
  }

  /** How many of a product's numbers there are. */
  int numbers() {
    return (int) EnumSet.range(Column.PRODUCTION, Column.SETUP).stream().filter(this::has).count();
  }
}
