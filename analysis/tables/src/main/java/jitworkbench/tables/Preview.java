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
    SETUP_LIST("a list of setups"),
    ORDER_LINES("a history of demand, by product and date"),
    DATE_ROWS("a history of demand, with a column for each product"),
    DATE_COLUMNS("a history of demand, with a column for each period");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    public boolean isOfSetups() {
      return this == SETUP_MATRIX || this == SETUP_LIST;
    }

    public boolean isHistory() {
      return this != PRODUCTS && !isOfSetups();
    }

    /** What its columns may hold. Those of a matrix are products or families. */
    public List<Column> columns() {
      return Stream.of(Column.values()).filter(this::mayHold).toList();
    }

    /** Whether most such tables have a column for it. */
    public boolean usuallyHolds(Column column) {
      return switch (this) {
        case PRODUCTS -> column.compareTo(Column.INITIAL) <= 0;
        case ORDER_LINES ->
            column == Column.PRODUCT || column == Column.DATE || column == Column.USAGE;
        case DATE_COLUMNS -> column == Column.PRODUCT;
        case DATE_ROWS -> column == Column.DATE;
        case SETUP_LIST -> column == Column.FROM || column == Column.TO || column == Column.TIME;
        case SETUP_MATRIX -> false;
      };
    }

    private boolean mayHold(Column column) {
      return switch (this) {
        case PRODUCTS, ORDER_LINES, DATE_COLUMNS ->
            column.isOfProducts() && column != Column.QUANTITY;
        case DATE_ROWS -> column == Column.DATE || column == Column.YEAR;
        case SETUP_LIST -> column.isOfList();
        case SETUP_MATRIX -> false;
      };
    }
  }

  /**
   * The head of a column.
   *
   * @param choice what picks this column in {@link Choices#columns()}
   * @param holds null if it is left out, in a matrix, and for the products or periods of a history
   * @param isSeries whether it is one of those products or periods
   */
  public record Heading(String text, String choice, @Nullable Column holds, boolean isSeries) {
    /** One that is not of a history. */
    public Heading(String text, String choice, @Nullable Column holds) {
      this(text, choice, holds, false);
    }
  }
}
