package jitworkbench.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SetupsTest {
  @TempDir Path folder;

  private Desk of(String setups) {
    return Desk.with(folder, Desk.PRODUCTS, setups);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "min,A,B,C|A,,30,120|B,45,,x|C,90,60,",
        "min,A,B,C|A,-,30,120|B,45,–,N/A|C,90,60,—",
        "min,A,B,C|A,x,30,120|B,45,X,X|C,90,60,x",
        "min,A,B,C|A,9999,30,120|B,45,9999,9999|C,90,60,9999",
        "min,A,B,C|A,100000000,30,120|B,45,100000000,1E+08|C,90,60,100000000",
        "min,A,B,C|A,999,30,120|B,45,999,999|C,90,60,999",
        "min,A,B,C|A,0,30,120|B,45,0,99999|C,90,60,0",
        "Setups in hours||;c ; b;A;Total|C;;1;1,5;2,5|a;2;0,5;;2,5|B;x;;0,75;0,75|Total;2;1,5;2,25;5,75",
        ",A,B,C|A,,0:30,2:00|B,0:45,,9999|C,1:30,01:00:00,",
        ",A,B,C|A,0,30 min,2h|B,2700 sec,0,not allowed|C,1h30,1 hour,0",
        "Family,Product (min),A,B,C,Notes|Light,A,,30,120,rinse|Light,B,45,,x,|Dark,C,90,60,,",
        "C,B,A,min|-,-,-,|120,30,0,A|x,0,45,B|0,60,90,C",
        "From,To,Minutes|A,B,30|A,C,120|B,A,45|B,C,x|C,A,90|C,B,60",
        "Crew,Setup time (h),Next SKU,Previous SKU|2,0.5,B,A|1,2,C,A|2,0.75,A,B|1,9999,C,B|2,1.5,A,C|2,1,B,C",
        "A,B,30 min|A,C,2 h|B,A,45 min|B,C,x|C,A,90 min|C,B,1 h",
        "From,To,Time,Unit|*,*,1,h|Light,Light,30,min|Light,Dark,2,h|B,A,45,min|B,Dark,x,|Dark,A,1.5,h",
        "From,To,Minutes|any,any,x|A,B,30|A,C,120|B,A,45|C,A,90|C,B,60"
      })
  void matricesAndListsAreReadAsPlannersWriteThem(String setups) {
    assertThat(of(setups).minutes()).isEqualTo(Desk.MINUTES);
  }

  @Test
  void aMatrixOfFamiliesStaysOne() {
    Desk desk = of("min,dark,LIGHT|Light,120,15|Dark,-,240");
    assertThat(desk.minutes()).isEqualTo("0 15 120|15 0 120|240 240 0");
    assertThat(desk.text()).containsPattern("matrix in min \\[ +Light +Dark ]");
    assertThat(desk.notes(Note.Kind.ASSUMED)).contains("after itself");
  }

  @Test
  void aFamilysCrossedDiagonalLeavesItsProductsOpen() {
    assertThat(of("min,Light,Dark|Light,x,120|Dark,240,x").obstacle())
        .contains("row 2, column B", "A -> B");
  }

  @Test
  void aListCanForbidAFamilyAfterItself() {
    assertThat(of("From,To,Minutes|*,*,60|Light,Light,x").minutes())
        .isEqualTo("0 x 60|x 0 60|60 60 0");
  }

  @Test
  void marksAreToldAndALesserStandInIsAsked() {
    assertThat(of("min,A,B,C|A,9999,30,120|B,45,9999,n/a|C,90,60,9999").notes(Note.Kind.ASSUMED))
        .contains("diagonal has '9999'", "'n/a' marks a forbidden pair", "row to the column");
    Desk desk = of("min,A,B,C|A,0,30,120|B,45,0,999|C,90,60,0");
    assertThat(desk.obstacle()).contains("row 3, column D", "--stand-in 999");
    assertThat(desk.say(Setting.STAND_IN, "999").minutes()).isEqualTo(Desk.MINUTES);
    assertThat(desk.say(Setting.STAND_IN, "none").minutes()).contains("45 0 999");
  }

  @Test
  void aDiagonalAboveAllOtherTimesIsAsked() {
    Desk desk = of("min,A,B,C|A,5000,30,120|B,45,5000,5000|C,90,60,5000");
    assertThat(desk.obstacle()).contains("row 2, column B", "--stand-in 5000");
    assertThat(desk.say(Setting.STAND_IN, "5000").minutes()).isEqualTo(Desk.MINUTES);
    assertThat(of("min,A,B,C|A,5,30,120|B,45,5,x|C,90,60,5").minutes()).startsWith("5 30 120");
  }

  @Test
  void minutesOrHoursAreAsked() {
    Desk desk = of(Desk.SETUPS.replace(" (min)", ""));
    assertThat(desk.obstacle())
        .contains("setups.csv, row 2, column C", "--setup-unit min or --setup-unit h");
    assertThat(desk.say(Setting.SETUP_UNIT, "min").minutes()).isEqualTo(Desk.MINUTES);
    assertThat(desk.say(Setting.SETUP_UNIT, "h").minutes()).startsWith("0 1800 ");
    assertThat(desk.say(Setting.SETUP_UNIT, "furlong").obstacle()).contains("'furlong'");
  }

  @Test
  void excelTimesThatLostTheirFormatAreAsked() {
    Desk desk = of("h:mm,A,B,C|A,0,0.020833333,0.083333333|B,0.03125,0,x|C,0.0625,0.041666667,0");
    assertThat(desk.obstacle()).contains("--setup-unit excel");
    assertThat(desk.say(Setting.SETUP_UNIT, "excel").minutes()).isEqualTo(Desk.MINUTES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "min,A,B,C|A,0,30,120|B,45,0,|C,90,60,0 # setups.csv, row 3, column D",
        "min,A,B,C|A,0,30,120|B,45,0,-|C,90,60,0 # setups.csv, row 3, column D",
        "From,To,Minutes|A,B,30|A,C,120|B,A,45|C,A,90|C,B,60 # setups.csv"
      })
  void aPairWithNoTimeIsAsked(String setups, String place) {
    Desk desk = of(setups);
    assertThat(desk.obstacle()).startsWith(place).contains("B -> C", "--missing-setup");
    assertThat(desk.say(Setting.MISSING_SETUP, "forbidden").minutes()).isEqualTo(Desk.MINUTES);
    assertThat(desk.say(Setting.MISSING_SETUP, "25min").minutes()).contains("45 0 25");
  }

  @Test
  void halfAMatrixIsMirroredOnlyWhenAsked() {
    Desk desk = of("min,A,B,C|A,,30,120|B,,,x|C,,,");
    assertThat(desk.obstacle()).contains("row 3, column B", "--mirror", "--missing-setup");
    assertThat(desk.say(Setting.MIRROR, "yes").minutes()).isEqualTo("0 30 120|30 0 x|120 x 0");
  }

  @Test
  void mirroringChangesNoPairThatHasATime() {
    Desk desk = of("From,To,Minutes|Dark,Light,x|A,C,120|A,B,30").say(Setting.MIRROR, "yes");
    assertThat(desk.minutes()).isEqualTo("0 30 120|30 0 x|x x 0");
  }

  @Test
  void aMatrixThatSeemsTurnedIsAsked() {
    Desk desk = of("To \\ From (min),A,B,C|A,0,45,90|B,30,0,60|C,120,x,0");
    assertThat(desk.obstacle()).contains("--from rows or --from columns");
    assertThat(desk.say(Setting.FROM, "columns").minutes()).isEqualTo(Desk.MINUTES);
  }

  @Test
  void anUnknownLabelIsSkippedOnlyWhenAsked() {
    Desk desk = of(Desk.SETUPS + "D,5,5,5");
    assertThat(desk.obstacle()).contains("row 5, column A", "'D'", "--skip-unknown");
    assertThat(desk.say(Setting.SKIP_UNKNOWN, "yes").minutes()).isEqualTo(Desk.MINUTES);
    assertThat(desk.notes(Note.Kind.LEFT_OUT)).contains("'D'");
  }

  @Test
  void twoTimesForAPairAreRefusedWithBothPlaces() {
    assertThat(of("From,To,Minutes|*,*,60|A,B,30|a,b,35").obstacle())
        .contains("row 4, column C", "row 3, column C");
    assertThat(of("From,To,Minutes|*,*,60|A,*,30|*,B,35").obstacle()).contains("from A to B");
  }

  @Test
  void aColumnOfTheProductsMayGiveTheSetupIntoEach() {
    Desk desk =
        new Desk(folder)
            .file("a.csv", "SKU,Rate/h,Demand/h,Setup (min)\nA,600,45,30\nB,500,30,50\n");
    assertThat(desk.minutes()).isEqualTo("0 50|30 0");
    assertThat(desk.say(Setting.LAST, "b").line().last()).contains("B");
  }
}
