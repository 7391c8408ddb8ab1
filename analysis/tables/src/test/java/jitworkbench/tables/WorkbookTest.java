package jitworkbench.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  @TempDir Path folder;

  private Desk book(Consumer<Workbook> filling) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      filling.accept(book);
    }
    return new Desk(folder).file("line.xlsx", bytes.toByteArray());
  }

  /** What looks like a number is stored as one. The table starts at B2. */
  private static Worksheet sheet(Workbook book, String name, String table) {
    Worksheet sheet = book.newWorksheet(name);
    String[] rows = table.split("[|\n]");
    for (int r = 0; r < rows.length; r++) {
      String[] cells = rows[r].split(",");
      for (int c = 0; c < cells.length; c++) {
        if (cells[c].matches("[\\d.]+")) {
          sheet.value(r + 1, c + 1, Double.valueOf(cells[c]));
        } else if (!cells[c].isEmpty()) {
          sheet.value(r + 1, c + 1, cells[c]);
        }
      }
    }
    return sheet;
  }

  @Test
  void sheetsAreToldApartByTheirContent() throws IOException {
    Desk desk =
        book(
            book -> {
              sheet(book, "Read me", "Ask planning");
              sheet(book, "Sheet2", Desk.SETUPS);
              sheet(book, "Sheet3", Desk.PRODUCTS);
              sheet(book, "Old", Desk.PRODUCTS).setVisibilityState(VisibilityState.HIDDEN);
            });
    assertThat(desk.products()).isEqualTo(Desk.NUMBERS);
    assertThat(desk.minutes()).isEqualTo(Desk.MINUTES);
    assertThat(desk.notes(Note.Kind.LEFT_OUT)).contains("'Read me'", "hidden sheet 'Old'");
  }

  @Test
  void formatsTellPercentagesTimesAndLeadingZeros() throws IOException {
    Desk desk =
        book(
            book -> {
              Worksheet products =
                  sheet(
                      book,
                      "P",
                      "SKU,Rate,Usage/h,Capacity,Threshold|17,600,1.125,4000,0.6|93,500,0.30000000000000004,2500,0.55");
              products.range(2, 1, 3, 1).style().format("00000").set();
              products.range(2, 2, 3, 2).style().format("0 \"L/h\"").set();
              products.range(2, 5, 3, 5).style().format("0%").set();
              sheet(book, "S", ",17,93|17,9999," + 20 / 1440.0 + "|93," + 1570 / 1440.0 + ",9999")
                  .range(2, 2, 3, 3)
                  .style()
                  .format("[h]:mm")
                  .set();
            });
    assertThat(desk.products())
        .isEqualTo("00017 600 1.125 4000 2400 4000|00093 500 0.3 2500 1375 2500");
    assertThat(desk.minutes()).isEqualTo("0 20|1570 0");
  }

  @Test
  void aMergedLabelHoldsForAllItsRows() throws IOException {
    Desk desk =
        book(
            book -> {
              sheet(book, "P", Desk.PRODUCTS.replace("B,Light", "B,")).range(2, 2, 3, 2).merge();
              sheet(book, "S", "From,To,Minutes|Light,Light,15|,Dark,120|Dark,Light,240")
                  .range(2, 1, 3, 1)
                  .merge();
            });
    assertThat(desk.minutes()).isEqualTo("0 15 120|15 0 120|240 240 0");
  }

  @Test
  void twoSheetsOfProductsNeedAChoice() throws IOException {
    Desk desk =
        book(
            book -> {
              sheet(book, "March", Desk.PRODUCTS.replace(",45,", ",44,"));
              sheet(book, "April", Desk.PRODUCTS);
              sheet(book, "Setups", Desk.SETUPS);
            });
    assertThat(desk.obstacle()).contains("'March'", "'April'", "--sheet");
    assertThat(desk.sheet("april").sheet("Setups").products()).isEqualTo(Desk.NUMBERS);
    assertThat(desk.sheet("May").obstacle()).contains("no sheet 'May'");
  }

  @Test
  void aFormulaWithoutItsValueIsNamedWithItsPlace() throws IOException {
    Desk desk =
        book(
            book -> {
              sheet(book, "Products", Desk.PRODUCTS).formula(3, 4, "15*2");
              sheet(book, "Setups", Desk.SETUPS);
            });
    assertThat(desk.obstacle()).contains("line.xlsx, sheet 'Products', row 4, column E", "formula");
  }

  @Test
  void cellsWithoutTheirPlacesFollowEachOtherThoughEmpty() throws IOException {
    String sheet =
        Stream.of("Product,Notes,Rate per hour,Usage per hour,Setup (min)", "A,,600,45,30")
            .map(
                row ->
                    Stream.of(row.split(","))
                        .map(text -> text.isEmpty() ? "<c/>" : "<c t='str'><v>" + text + "</v></c>")
                        .collect(Collectors.joining("", "<row>", "</row>")))
            .collect(Collectors.joining("", "<worksheet><sheetData>", "</sheetData></worksheet>"));
    Map<String, String> parts =
        Map.of(
            "xl/workbook.xml",
            "<workbook><sheets><sheet name='P' id='1'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='1' Target='p.xml'/></Relationships>",
            "xl/p.xml",
            sheet);
    var bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    assertThat(new Desk(folder).file("line.xlsx", bytes.toByteArray()).products())
        .startsWith("A 600 45 ");
  }

  @Test
  void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(0);
    }
    // The directory's only entry takes 66 bytes before the 22 of its end, and has the size at 24.
    ByteBuffer archive = ByteBuffer.wrap(bytes.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    archive.putInt(archive.limit() - 22 - 66 + 24, (1 << 30) + 1);
    assertThat(new Desk(folder).file("big.xlsx", archive.array()).obstacle())
        .contains("big.xlsx", "Unpacked", "1 GB");
  }
}
