package jitworkbench.tables.internal.file;

import jitworkbench.tables.internal.Words;

/**
 * A cell, as the text that stands for its value.
 *
 * @param exact whether a workbook stored it as a number, so that a point in it is a decimal one
 * @param row from 1
 * @param column from 0
 */
public record Cell(String text, boolean exact, int row, int column) {
  public boolean isBlank() {
    return text.isEmpty();
  }

  public String quoted() {
    return Words.quoted(text);
  }

  /** A, B, ... Z, AA and so on. */
  public static String letter(int column) {
    return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
