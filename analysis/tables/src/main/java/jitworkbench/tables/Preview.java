package jitworkbench.tables;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The start of a table as it was understood.
 *
 * @param source the file, and the sheet in it
 * @param sheet empty for a file that has no sheets
 * @param rows the first rows under the headings, each with its number in front
 */
public record Preview(
    String source, String sheet, Kind kind, List<Heading> headings, List<List<String>> rows) {
  /** What a table holds. */
  public enum Kind {
    PRODUCTS("products"),
    SETUP_MATRIX("a matrix of setups"),
    SETUP_LIST("a list of setups");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    /** What its columns may hold. Those of a matrix are products or families. */
    public List<Column> columns() {
      return Stream.of(Column.values())
          .filter(
              column ->
                  this == PRODUCTS
                      ? column.isOfProducts()
                      : this == SETUP_LIST && column.isOfList())
          .toList();
    }
  }

  /**
   * The head of a column.
   *
   * @param choice what picks this column in {@link Choices#columns()}
   * @param holds null if it is left out, and in a matrix
   */
  public record Heading(String text, String choice, @Nullable Column holds) {}
}
