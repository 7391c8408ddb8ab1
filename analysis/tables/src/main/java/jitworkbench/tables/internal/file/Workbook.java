package jitworkbench.tables.internal.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.Words;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the sheets of an XLSX file. A formula counts with the value that was saved for it. */
final class Workbook {
  private final Job job;
  private final Limits limits;
  private final String file;
  private final List<String> sheetNames;
  private final Map<String, CellFormat> formats = new HashMap<>();

  /** The name of each sheet that is met is added to {@code sheetNames}. */
  Workbook(Job job, Limits limits, String file, List<String> sheetNames) {
    this.job = job;
    this.limits = limits;
    this.file = file;
    this.sheetNames = sheetNames;
  }

  List<Grid> read(byte[] bytes) {
    List<Grid> grids = new ArrayList<>();
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      checkArchive(zip);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        for (Sheet sheet : book.getSheets().toList()) {
          sheetNames.add(sheet.getName());
          if (isWanted(sheet)) {
            grids.add(grid(sheet, Merges.of(zip, sheet.getId())));
          }
        }
      }
    } catch (Stop stop) {
      throw stop;
    } catch (IOException | XMLStreamException | RuntimeException damaged) {
      // The library has no one exception for what may be wrong inside an archive.
      throw new Stop(
          file
              + ": The workbook is damaged, or it is no .xlsx file. Open it in a spreadsheet program, and save it again as .xlsx or as CSV.");
    }
    return grids;
  }

  /** Unpacks everything once, into nothing, since the sizes that an archive states may be false. */
  private void checkArchive(ZipFile zip) throws IOException {
    if (zip.getEntry("content.xml") != null || zip.getEntry("xl/workbook.bin") != null) {
      throw new Stop(file + ": This is an .ods or .xlsb workbook. Save it as .xlsx or as CSV.");
    }
    long unpacked = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      try (InputStream in = zip.getInputStream(entry)) {
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
          unpacked += read;
          if (Math.max(unpacked, entry.getSize()) > Limits.UNPACKED_BYTES) {
            throw Limits.past(file, "Unpacked, the workbook passes the limit of 100 MB.");
          }
        }
      }
    }
  }

  private boolean isWanted(Sheet sheet) {
    List<String> wanted = job.choices().sheets();
    boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
    if (wanted.isEmpty() && hidden) {
      job.leaveOut(file + ": The hidden sheet " + Words.quoted(sheet.getName()) + ".");
    }
    return wanted.isEmpty() ? !hidden : wanted.stream().anyMatch(sheet.getName()::equalsIgnoreCase);
  }

  private Grid grid(Sheet sheet, Merges merges) throws IOException {
    Grid grid = new Grid(file, sheet.getName(), "", new ArrayList<>(), merges);
    String source = grid.source();
    try (var stream = sheet.openStream()) {
      stream.forEach(
          stored -> {
            limits.count(source, stored.getCellCount());
            List<Cell> cells = new ArrayList<>();
            for (var cell : stored) {
              Object value = cell == null ? "" : cell.getValue();
              String text = cell == null ? "" : text(cell);
              cells.add(
                  limits.cell(
                      source, text, value instanceof BigDecimal, stored.getRowNum(), cells.size()));
            }
            if (!cells.stream().allMatch(Cell::isBlank)) {
              grid.rows().add(new Row(stored.getRowNum(), cells));
            }
          });
    }
    return grid;
  }

  private String text(org.dhatim.fastexcel.reader.Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
      String code = Objects.requireNonNullElse(cell.getDataFormatString(), "");
      return formats.computeIfAbsent(id + code, unused -> CellFormat.of(id, code)).text(number);
    } else if (value == null) {
      boolean unworked = cell.getFormula() != null && !"".equals(cell.getRawValue());
      return unworked ? "=" + cell.getFormula() : "";
    }
    return value.toString();
  }
}
