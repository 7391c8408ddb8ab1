package jitworkbench.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Stability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProductsTest {
  private static final String HEAD = "Product;Production/h;Usage/h;Capacity;Threshold;Initial|";

  @TempDir Path folder;

  private Desk alone(String products) {
    return new Desk(folder)
        .file("products.csv", products.replace('|', '\n'))
        .say(Setting.MISSING_SETUP, "1h");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SKU;Run rate (pcs/h);Demand (pcs/h);Max stock;Reorder point;On hand|A;600;45;4000;2400;900",
        "ITEM_NO;outputPerHour;hourly_sales;buffer-size;ROP;Inventory|A;600;45;4000;2400;900",
        "Artikel;Leistung [Stk/h];Bedarf pro Std;Höchstbestand;Meldebestand;Bestand|A;600;45;4000;2400;900",
        "Stock;Min;Max;Usage per day;Rate per min;Part|900;2400;4000;1080;10;A",
        "Product;Production;Usage;Capacity;Threshold;Initial|A;10 L/min;7560 l/week;4000 L;60 %;0,9 m³",
        "Product;Production;Usage;Capacity;Threshold;Initial|;t/h;kg/h;kg;%;kg|A;0,6;45;4000;60;900",
        "Product;Leistung (Sek pro Stk);Usage/h;Capacity;Threshold;Initial|A;6;45;4000;2400;900",
        "Product;Leistung (Sek je Stk);Usage/h;Capacity;Threshold;Initial|A;6;45;4000;2400;900",
        "Product;Production (sec par piece);Usage/h;Capacity;Threshold;Initial|A;6;45;4000;2400;900",
        "Product;Production (sec por pieza);Usage/h;Capacity;Threshold;Initial|A;6;45;4000;2400;900",
        "Product;Cycle time (sec);Usage/h;Capacity;Threshold (%);Initial (h)|A;6;45;4000;60;20",
        HEAD + "A;600,0;45;4.000;2.400,00;900",
        HEAD + "A;600.0;45;4,000;2,400.00;9e2",
        HEAD + "A;600;45;4 000;2’400;22,5%",
        HEAD + " A\u00A0; 600 ;\"45\";4\u202F000;2400;900;",
        "Product;A|Production/h;600|Usage/h;45|Capacity;4000|Threshold;2400|Initial;900"
      })
  void headingsUnitsAndNumbersAreReadAsPlannersWriteThem(String table) {
    assertThat(alone(table).products()).isEqualTo("A 600 45 4000 2400 900");
  }

  @Test
  void whatIsNoProductIsLeftOutAndNamed() {
    Desk desk =
        Desk.with(
            folder,
            "Filling 2|As of March,,Planning||Product,Price,Production/h,Usage/h,Capacity,Threshold,Safety stock"
                + "|A,3,600,45,4000,2400,7||B,4,500,30,2500,1500,7|C,5,550,20,3500,2100,7|Total,,,95,10000,,|Estimates only",
            Desk.SETUPS);
    assertThat(desk.products()).isEqualTo(Desk.NUMBERS);
    assertThat(desk.text()).contains("line \"Filling 2\"");
    assertThat(desk.notes(Note.Kind.LEFT_OUT))
        .contains("'Price'", "'Safety stock'", "row 9: A total", "As of March", "Estimates only");
    assertThat(desk.notes(Note.Kind.ASSUMED)).contains("starts full");
  }

  @Test
  void aLabelThatOnlySoundsLikeATotalIsOneIfItsUsageIsTheSum() {
    String two = HEAD + "A;600;45;4000;2400;900|B;500;30;2500;1500;700|";
    assertThat(alone(two + "Total (2 items);1100;75;6500;3900;1600").line().products()).hasSize(2);
    assertThat(alone(two + "Total Care;1100;70;6500;3900;1600").line().products()).hasSize(3);
  }

  @Test
  void oneThousandFiveHundredOrOneAndAHalfIsAsked() {
    Desk desk = alone(HEAD + "A;6000;1,500;4000;2400;900");
    assertThat(desk.obstacle())
        .contains("products.csv, row 2, column C", "1,500", "--decimal point or --decimal comma");
    assertThat(desk.say(Setting.DECIMAL, "comma").products()).startsWith("A 6000 1.5 ");
    assertThat(desk.say(Setting.DECIMAL, "point").products()).startsWith("A 6000 1500 ");
  }

  @Test
  void aRateWithoutAUnitIsAsked() {
    Desk desk = alone("Product,Production,Usage,Capacity,Threshold|A,600,3600,4000,2400");
    assertThat(desk.obstacle()).contains("row 2, column B", "--rate-unit h");
    desk.say(Setting.RATE_UNIT, "h").say(Setting.USAGE_UNIT, "week");
    assertThat(desk.notes(Note.Kind.ASSUMED)).contains("24 h a day", "7 days a week", "--day");
    desk.say(Setting.DAY, "16h").say(Setting.WEEK, "5days");
    assertThat(desk.products()).startsWith("A 600 45 ");
    assertThat(desk.text()).contains("3600/week", "day 16 h", "week 5 days");
  }

  @Test
  void theLengthOfAMonthIsAsked() {
    Desk desk = alone("Product,Rate/h,Monthly demand,Capacity,Threshold|A,600,21600,4000,2400");
    assertThat(desk.obstacle()).contains("row 2, column C", "--month");
    assertThat(desk.say(Setting.MONTH, "20days").products()).startsWith("A 600 45 ");
  }

  @Test
  void aThresholdBelowOneIsAsked() {
    Desk desk = alone(HEAD + "A;600;45;4000;0,6;900");
    assertThat(desk.obstacle()).contains("row 2, column E", "--fractions");
    assertThat(desk.say(Setting.FRACTIONS, "shares").products()).endsWith(" 2400 900");
    assertThat(desk.say(Setting.FRACTIONS, "literal").products()).endsWith(" 0.6 900");
  }

  @Test
  void unknownAndRivalColumnsAreAsked() {
    Desk unknown = alone("Product;Rate/h;Pull/h;Capacity;Threshold|A;600;45;4000;2400");
    assertThat(unknown.obstacle()).contains("row 1", "'Pull/h'", "--column usage=HEADING");
    assertThat(unknown.outcome().tables().get(0).headings())
        .extracting(Preview.Heading::holds)
        .containsExactly(
            Column.PRODUCT, Column.PRODUCTION, null, Column.CAPACITY, Column.THRESHOLD);
    assertThat(unknown.say(Column.USAGE, "pull").products()).startsWith("A 600 45 ");
    assertThat(unknown.say(Column.USAGE, "Push").obstacle()).contains("'Push'", "'Pull/h'");
    Desk rivals = alone("Product;Rate/h;Usage/h;Demand/h;Capacity;Threshold|A;600;45;50;4000;2400");
    assertThat(rivals.obstacle()).contains("C 'Usage/h' and D 'Demand/h'", "--column");
    assertThat(rivals.say(Column.USAGE, "D").products()).startsWith("A 600 50 ");
  }

  @Test
  void productNumbersKeepTheirLeadingZeros() {
    Desk desk =
        Desk.with(
            folder,
            "Material;Description;Rate/h;Usage/h;Capacity;Threshold|00417;Red */ ink;600;45;4000;2400|=\"0093\";Blue;500;30;2500;1500",
            "minutes;93;417|00417;20;|0093;;35");
    assertThat(desk.products()).matches("00417 .*\\|0093 .*");
    assertThat(desk.minutes()).isEqualTo("0 20|35 0");
    assertThat(desk.text()).contains("/** Blue */");
  }

  @Test
  void namesStayText() {
    assertThat(alone(HEAD + "\"5\"\" \\ } // x\";9;1;9;5;9|default;9;1;9;5;9").line().products())
        .extracting("name")
        .containsExactly("5\" \\ } // x", "default");
  }

  @Test
  void missingBuffersGetMarkedStartingValuesThatAreSafe() {
    Desk desk = Desk.with(folder, "SKU,Rate/h,Demand/h|A,600,145|B,500,130|C,550,120", Desk.SETUPS);
    assertThat(desk.text().lines().filter(line -> line.startsWith("product")))
        .hasSize(3)
        .allMatch(line -> line.endsWith("// starting values: capacity, threshold"));
    assertThat(desk.notes(Note.Kind.ASSUMED))
        .contains("no column for the capacity", "no column for the threshold", "jit size");
    Stability stability =
        Analyses.of(desk.line())
            .stability(Stability.Scope.ANSWERS, Budget.of(Duration.ofMinutes(1)));
    assertThat(stability.start()).hasToString("SAFE");
  }

  @Test
  void tablesOfOtherNumbersAreJoinedByName() {
    Desk desk =
        alone("SKU,Rate/h,Demand/h,Capacity,Threshold|A,600,45,4000,2400|B,500,30,2500,1500")
            .file("stock.csv", "SKU,On hand\nb,700\nZ,5\nA,900\n");
    assertThat(desk.products()).isEqualTo("A 600 45 4000 2400 900|B 500 30 2500 1500 700");
    assertThat(desk.notes(Note.Kind.LEFT_OUT)).contains("'Z'");
  }

  @Test
  void aTableOfSeveralLinesAsksForOne() {
    Desk desk = alone("Line;" + HEAD + "L1;A;600;45;4000;2400;900|L2;A;500;30;2500;1500;700");
    assertThat(desk.obstacle()).contains("--line L1 or --line L2");
    assertThat(desk.say(Setting.LINE, "l2").products()).isEqualTo("A 500 30 2500 1500 700");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "A;600;;4000;2400;900|B;9;1;9;5;9 # row 2, column C # no usage",
        "A;600;-45;4000;2400;900 # row 2, column C # negative",
        "A;600;40-50;4000;2400;900 # row 2, column C # not a number",
        "A;600;04.05.2026;4000;2400;900 # row 2, column C # date",
        "A;600;700;4000;2400;900 # row 2, column C # 700",
        "A;600;45;4000;4400;900 # row 2, column E # 4400",
        "A;600;45 kg;4000 L;2400;900 # row 2, column C # one unit",
        "A;600;45;4000;;900|B;9;1;9;5;9 # row 2, column E # threshold=none",
        "A;600;45;4000;2400;900|a;600;45;4000;2400;900 # row 3, column A # also in row 2",
        "A;600;45;4000;2400;900|;600;45;4000;2400;900 # row 3, column A # no product",
        "4,01E+12;600;45;4000;2400;900 # row 2, column A # as text"
      })
  void aBadCellIsNamedWithItsPlace(String rows, String place, String cause) {
    assertThat(alone(HEAD + rows).obstacle()).contains("products.csv, " + place, cause);
  }

  @Test
  void anUnquotedDecimalCommaDoesNotShiftTheCells() {
    assertThat(Desk.with(folder, Desk.PRODUCTS.replace(",45,", ",45,5,"), Desk.SETUPS).obstacle())
        .contains("row 2", "quotes");
  }
}
