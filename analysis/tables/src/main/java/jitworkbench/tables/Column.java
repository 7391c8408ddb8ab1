package jitworkbench.tables;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a column of a table may hold. */
public enum Column {
  PRODUCT,
  FAMILY,
  PRODUCTION,
  USAGE,
  CAPACITY,
  THRESHOLD,
  INITIAL,
  /** The time for one piece, cycle or batch, in place of the production. */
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
  LINE,
  OEE,
  AVAILABILITY,
  PERFORMANCE,
  YIELD,
  SCRAP,
  /** The pieces of one cycle. */
  CAVITIES,
  /** The quantity that the cycle time is for. */
  BATCH,
  /** The quantity on a card or pallet, or in a case. */
  PACK,
  /** A time after the product, which adds to the setup into the next. */
  CLEANUP,
  /** The working time of a day. */
  HOURS,
  /** The part of a day's working time that is lost. */
  DOWNTIME,
  SAFETY,
  MINIMUM,
  MULTIPLE,
  MAXIMUM,
  LOT,
  /** Where the stock of its row lies. */
  STORE,
  DATE,
  YEAR,
  /** The day of the month, beside a column of months. */
  DAY,
  /** A number that is demand or stock, as the rest of its table shows. */
  QUANTITY,
  /** Which of several setup rules for a pair counts. */
  PRIORITY,
  /** Whether a changeover may be made at all. */
  ALLOWED,
  /** Nothing that counts, whatever its heading suggests. */
  IGNORE;

  private static final Set<Column> ONLY_OF_LIST = EnumSet.of(FROM, TO, TIME, PRIORITY, ALLOWED);

  private static final Set<Column> OF_STOCK =
      EnumSet.of(
          PRODUCT,
          DESCRIPTION,
          INITIAL,
          QUANTITY,
          PACK,
          UNIT,
          LINE,
          STORE,
          DATE,
          YEAR,
          DAY,
          IGNORE);

  public static Optional<Column> of(String keyword) {
    return Stream.of(values())
        .filter(known -> known.keyword().equalsIgnoreCase(keyword))
        .findFirst();
  }

  /** As in {@code --column usage=Sales}. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Its name in a dialog. */
  public String label() {
    return this == OEE ? name() : name().charAt(0) + keyword().substring(1).replace('-', ' ');
  }

  /** Whether it may stand in a table of products, or in a history. */
  public boolean isOfProducts() {
    return !ONLY_OF_LIST.contains(this);
  }

  /** Whether it may stand in a from-to list. */
  public boolean isOfList() {
    return !isOfProducts() || this == UNIT || this == LINE || this == CLEANUP || this == IGNORE;
  }

  /** Whether it counts in a table of which just the stock is read. */
  public boolean isOfStock() {
    return OF_STOCK.contains(this);
  }
}
