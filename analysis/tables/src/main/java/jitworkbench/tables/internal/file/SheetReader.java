package jitworkbench.tables.internal.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;

/**
 * Reads the cells of a workbook's sheets. A formula counts with the value that was saved for it.
 *
 * @param texts those that cells name by number
 * @param formats by the number of a cell's style
 * @param stale whether the saved values of formulas are not to be believed
 */
record SheetReader(List<String> texts, List<CellFormat> formats, boolean stale) {
  private static final int LAST_COLUMN = 16_383;

  Grid read(Part part, Limits limits, String file, String sheet) throws XMLStreamException {
    String source = new Grid(file, sheet, "", List.of()).source();
    PackedCells.Builder cells = new PackedCells.Builder(limits, source);
    List<Merges.Range> merged = new ArrayList<>();
    int row = 0;
    while (part.next(0)) {
      if (part.name().equals("row")) {
        String number = part.attribute("r");
        row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
        int top = part.depth();
        int column = -1;
        while (part.next(top)) {
          if (part.name().equals("c")) {
            String place = part.attribute("r");
            column = place.isEmpty() ? column + 1 : column(place);
            cell(part, column, cells);
          }
        }
        cells.endRow(row);
      } else if (part.name().equals("mergeCell") && part.attribute("ref").contains(":")) {
        String[] corners = part.attribute("ref").split(":", -1);
        limits.keep(source, 32);
        merged.add(new Merges.Range(column(corners[0]), row(corners[0]), row(corners[1])));
      }
    }
    return new Grid(file, sheet, "", cells.rows(), new Merges(merged));
  }

  /** Of a place such as B7. */
  private static int column(String place) throws XMLStreamException {
    int column = 0;
    for (int i = 0; i < place.length() && place.charAt(i) >= 'A'; i++) {
      column = 26 * column + Character.toUpperCase(place.charAt(i)) - 'A' + 1;
      if (column > LAST_COLUMN + 1) {
        throw new XMLStreamException("No such column");
      }
    }
    return column - 1;
  }

  private static int row(String place) {
    return Integer.parseInt(place.replaceAll("\\D", ""));
  }

  private void cell(Part part, int column, PackedCells.Builder cells) throws XMLStreamException {
    String type = part.attribute("t");
    String style = part.attribute("s");
    String formula = null;
    String value = null;
    int top = part.depth();
    while (part.next(top)) {
      switch (part.name()) {
        case "f" -> formula = "=" + part.text();
        case "v" -> value = part.text();
        case "is" -> value = part.richText();
        default -> {}
      }
    }
    boolean unsaved = value == null || (value.isEmpty() && !type.equals("str"));
    if (formula == null && unsaved) {
      return;
    } else if (column < cells.size() || column > LAST_COLUMN) {
      throw new XMLStreamException("Cells out of order");
    }
    while (cells.size() < column) {
      cells.add("", Cell.Kind.TEXT);
    }
    if (formula != null && (unsaved || stale)) {
      cells.add(formula, unsaved ? Cell.Kind.UNSAVED : Cell.Kind.STALE);
    } else {
      add(cells, type, format(style), Objects.requireNonNull(value));
    }
  }

  private CellFormat format(String style) {
    int index = style.isEmpty() ? 0 : Integer.parseInt(style);
    return index < formats.size() ? formats.get(index) : CellFormat.GENERAL;
  }

  private void add(PackedCells.Builder cells, String type, CellFormat format, String value) {
    switch (type) {
      case "s" -> cells.add(texts.get(Integer.parseInt(value.strip())), Cell.Kind.TEXT);
      case "b" -> cells.add(value.matches("1|true") ? "true" : "false", Cell.Kind.TEXT);
      case "d" -> cells.add(format.isoText(value.strip()), Cell.Kind.NUMBER);
      case "", "n" -> cells.add(format.text(value.strip()), Cell.Kind.NUMBER);
      default -> cells.add(value, Cell.Kind.TEXT);
    }
  }
}
