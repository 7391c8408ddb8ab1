package jitworkbench.tables.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** The merged cells of a sheet, which the library passes over. */
public final class Merges {
  static final Merges NONE = new Merges(List.of());

  private final List<CellRangeAddress> ranges;

  private Merges(List<CellRangeAddress> ranges) {
    this.ranges = ranges;
  }

  /** The id is that of the workbook's relationship to the sheet. */
  static Merges of(ZipFile book, String id) throws IOException, XMLStreamException {
    List<String> parts = new ArrayList<>();
    each(
        book,
        "xl/_rels/workbook.xml.rels",
        "Relationship",
        xml -> {
          if (id.equals(xml.getAttributeValue(null, "Id"))) {
            parts.add(xml.getAttributeValue(null, "Target"));
          }
        });
    List<CellRangeAddress> ranges = new ArrayList<>();
    for (String part : parts) {
      each(
          book,
          part.startsWith("/") ? part.substring(1) : "xl/" + part,
          "mergeCell",
          xml -> ranges.add(CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref"))));
    }
    return new Merges(ranges);
  }

  private static void each(ZipFile book, String part, String element, Consumer<XMLStreamReader> use)
      throws IOException, XMLStreamException {
    ZipArchiveEntry entry = book.getEntry(part);
    if (entry == null) {
      return;
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = book.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals(element)) {
          use.accept(xml);
        }
      }
    }
  }

  /** Whether a cell is one with the cell above it. */
  public boolean joinsUp(Cell cell) {
    int row = cell.row() - 1;
    return ranges.stream()
        .anyMatch(
            range ->
                range.getFirstColumn() == cell.column()
                    && range.getFirstRow() < row
                    && row <= range.getLastRow());
  }
}
