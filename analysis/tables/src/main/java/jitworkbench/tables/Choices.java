package jitworkbench.tables;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What the user says in addition to the tables.
 *
 * @param settings values as they were typed
 * @param columns for each, a heading, a column's letter, or {@link #NO_COLUMN}
 * @param sheets the sheets of workbooks to read; if empty, all that are visible
 */
public record Choices(
    Map<Setting, String> settings, Map<Column, String> columns, List<String> sheets) {
  public static final Choices NONE = new Choices(Map.of(), Map.of(), List.of());

  /** Says that no column holds something, whatever the headings suggest. */
  public static final String NO_COLUMN = "none";

  public Choices {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    columns = Collections.unmodifiableMap(new TreeMap<>(columns));
    sheets = List.copyOf(sheets);
  }

  public Optional<String> get(Setting setting) {
    return Optional.ofNullable(settings.get(setting)).map(String::strip).filter(v -> !v.isEmpty());
  }
}
