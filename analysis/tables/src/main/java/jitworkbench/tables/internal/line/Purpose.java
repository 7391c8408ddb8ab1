package jitworkbench.tables.internal.line;

/** What tables are read for. */
public enum Purpose {
  NEW_LINE,
  /** The numbers that they hold replace those of a line. */
  UPDATE,
  /** Only their stock counts. */
  STOCK
}
