package jitworkbench.tables.internal.file;

import java.util.HashMap;
import java.util.Map;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.Words;

/** Refuses input that is too large, before it can fill the memory. */
final class Limits {
  static final int FILE_BYTES = 20 * 1024 * 1024;
  static final int UNPACKED_BYTES = 100 * 1024 * 1024;
  private static final int CELLS = 4_000_000;
  private static final int COLUMNS = 2000;
  private static final String REMEDY = " Save the tables of this one line in a file of their own.";

  private final Map<String, String> cleaned = new HashMap<>();
  private long cells;

  static Stop past(String source, String what) {
    return new Stop(source + ": " + what + REMEDY);
  }

  /** Counts the cells of a row, blank ones too. */
  void count(String source, int width) {
    cells += Math.max(1, width);
    if (cells > CELLS) {
      throw past(source, "The tables pass the limit of 4,000,000 cells.");
    }
  }

  /** A cell with a clean text. Equal texts share their memory, as most in a matrix are equal. */
  Cell cell(String source, String text, boolean exact, int row, int column) {
    String clean = cleaned.computeIfAbsent(text, Words::clean);
    if (column >= COLUMNS && !clean.isEmpty()) {
      throw past(source + ", row " + row, "The table passes the limit of 2,000 columns.");
    }
    return new Cell(clean, exact, row, column);
  }
}
