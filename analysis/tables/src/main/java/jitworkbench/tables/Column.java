package jitworkbench.tables;

import java.util.Locale;

/** What a column of a table may hold. */
public enum Column {
  PRODUCT,
  FAMILY,
  PRODUCTION,
  USAGE,
  CAPACITY,
  THRESHOLD,
  INITIAL,
  /** The time for one piece, in place of the production. */
  CYCLE_TIME,
  /** A setup into the product, whatever came before. */
  SETUP,
  DESCRIPTION,
  FROM,
  TO,
  TIME,
  /** The unit of the numbers in its row. */
  UNIT,
  /** The line or machine, in a table that covers several. */
  LINE;

  /** As in {@code --column usage=Sales}. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Its name in a dialog. */
  public String label() {
    return name().charAt(0) + keyword().substring(1).replace('-', ' ');
  }

  /** Whether it may stand in a table of products. */
  public boolean isOfProducts() {
    return this != FROM && this != TO && this != TIME;
  }

  /** Whether it may stand in a from-to list. */
  public boolean isOfList() {
    return !isOfProducts() || this == UNIT || this == LINE;
  }
}
