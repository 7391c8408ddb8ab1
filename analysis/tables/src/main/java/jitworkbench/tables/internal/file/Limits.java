package jitworkbench.tables.internal.file;

import jitworkbench.tables.internal.Stop;

/** Refuses input that is too large, before it can fill the memory. */
final class Limits {
  static final long FILE_BYTES = 200L << 20;
  static final long UNPACKED_BYTES = 1L << 30;

  /** Of a row in a text file, and of a tag or a text in a workbook. */
  static final int LONGEST_ROW = 2 << 20;

  private static final int ROWS = 2_200_000;
  private static final int CELLS = 30_000_000;
  private static final int COLUMNS = 2000;
  private static final String REMEDY = " Export fewer columns, products or dates.";

  private long rows;
  private long cells;
  private long bytes;

  static Stop past(String source, String what) {
    return new Stop(source + ": " + what + REMEDY);
  }

  /** Counts a row, with its blank cells. */
  void count(String source, int row, int width, int lastFilled, int length) {
    cells += width;
    rows += length > width ? 1 : 0;
    if (lastFilled >= COLUMNS) {
      throw past(source + ", row " + row, "The table passes the limit of 2,000 columns.");
    } else if (cells > CELLS) {
      throw past(source, "The tables pass the limit of 30,000,000 cells.");
    } else if (rows > ROWS) {
      throw past(source, "The tables pass the limit of 2,200,000 rows.");
    }
    keep(source, length);
  }

  /** Counts memory that is held for texts. */
  void keep(String source, long length) {
    bytes += length;
    if (bytes > FILE_BYTES) {
      throw past(source, "The tables pass the limit of 200 MB of text.");
    }
  }

  /** Refuses a row that has grown to this many bytes. */
  void requireRoom(String source, int length) {
    if (length > 4 * LONGEST_ROW) {
      throw past(source, "A row passes the limit of 2 MB.");
    }
  }
}
