package jitworkbench.tables.internal.value;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jitworkbench.core.Rational;
import jitworkbench.tables.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a heading, or the text after a number, says about units.
 *
 * @param scale what the numbers are to be multiplied by, as for "1000 L" or "per 8 h"
 * @param per the period of a rate
 * @param time a unit of time that is no rate's
 * @param clock {@code h:mm}, {@code m:ss} or empty
 * @param rest the words that say something else
 */
public record Unit(
    @Nullable Measure measure,
    Rational scale,
    @Nullable Period per,
    @Nullable Period time,
    boolean percent,
    String clock,
    List<String> rest) {
  public static final Unit NONE = new Unit(null, Rational.ONE, null, null, false, "", List.of());
  public static final String HOURS_MINUTES = "h:mm";
  public static final String MINUTES_SECONDS = "m:ss";

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?<!\\p{L})(?:(\\[?(?:hh?|std|hours?)]?:(?:mm?|min)(?::ss?)?)|(?:mm?|min):(?:ss?|sec))(?!\\p{L})");
  private static final Pattern THOUSANDS =
      Pattern.compile("(?i)(?<![\\d])x? ?(?:1[., ']?)?000s?(?!\\d)");
  private static final Set<String> PER = Words.set("/ per pro je par por");
  private static final Set<String> PERCENT = Words.set("% percent percentage pct prozent");
  private static final Set<String> THOUSAND = Words.set("k thousand thousands tsd tausend");
  private static final Set<String> MILLION = Words.set("million millions mio");
  private static final Set<String> ANY_MEASURE = Words.set("unit units u einheiten");
  private static final Map<String, Period> RATES = rates();

  private static Map<String, Period> rates() {
    Map<String, Period> rates = new HashMap<>();
    Map.of(
            Period.MIN,
            "ppm upm bpm",
            Period.H,
            "hourly pph uph bph stundenleistung stundenbedarf",
            Period.DAY,
            "daily taglich tagesbedarf tagesverbrauch",
            Period.WEEK,
            "weekly wochentlich wochenbedarf",
            Period.MONTH,
            "monthly monatlich monatsbedarf",
            Period.YEAR,
            "yearly annual jahrlich jahresbedarf")
        .forEach((period, words) -> Words.set(words).forEach(word -> rates.put(word, period)));
    return rates;
  }

  public static Unit of(String text) {
    if (text.isEmpty()) {
      return NONE;
    }
    Matcher clock = CLOCK.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
    String form = !clock.find() ? "" : clock.group(1) != null ? HOURS_MINUTES : MINUTES_SECONDS;
    Reader reader =
        new Reader(Words.of(THOUSANDS.matcher(clock.replaceAll(" ")).replaceAll(" thousand ")));
    while (reader.next < reader.words.size()) {
      reader.step();
    }
    return new Unit(
        reader.measure,
        reader.scale,
        reader.per,
        reader.time,
        reader.percent,
        form,
        List.copyOf(reader.rest));
  }

  /** Whether a word means "per". */
  public static boolean isPer(String word) {
    return PER.contains(word);
  }

  /** Whether a text is a unit and nothing else, such as "[L/h]" or "in minutes". */
  public static boolean isWhole(String text) {
    return !Words.of(text).isEmpty() && Words.set("in of capacity").containsAll(of(text).rest());
  }

  /** This unit, with what it leaves open taken from a more general one. */
  public Unit or(Unit general) {
    boolean timed = per != null || time != null;
    boolean measured = measure != null || !scale.equals(Rational.ONE);
    return new Unit(
        measure != null ? measure : general.measure,
        measured ? scale : general.scale,
        timed ? per : general.per,
        timed || measured || percent ? time : general.time,
        percent || (general.percent && !timed && !measured),
        clock.isEmpty() ? general.clock : clock,
        rest);
  }

  private static final class Reader {
    private final List<String> words;
    private final List<String> rest = new ArrayList<>();
    private int next;
    private @Nullable Measure measure;
    private Rational scale = Rational.ONE;
    private @Nullable Period per;
    private @Nullable Period time;
    private boolean percent;

    Reader(List<String> words) {
      this.words = words;
    }

    private String peek(int ahead) {
      return next + ahead < words.size() ? words.get(next + ahead) : "";
    }

    void step() {
      String word = words.get(next++);
      if (PER.contains(word)) {
        divisor();
      } else if (RATES.containsKey(word)) {
        per = RATES.get(word);
        // German joins the period to the noun.
        Stream.of("bedarf", "verbrauch", "leistung").filter(word::endsWith).forEach(rest::add);
      } else if (time == null && Period.of(word) != null) {
        time = Period.of(word);
      } else if (measure == null && Measure.of(word) != null) {
        measure = Measure.of(word);
      } else if (PERCENT.contains(word)) {
        percent = true;
      } else if (THOUSAND.contains(word) || MILLION.contains(word)) {
        scale = scale.times(Rational.of(MILLION.contains(word) ? 1_000_000 : 1000));
      } else if (!ANY_MEASURE.contains(word)) {
        rest.add(word);
      }
    }

    /** What follows "per": a period or a measure, perhaps after a count. */
    private void divisor() {
      boolean counted = peek(0).matches("[1-9]\\d{0,5}") || THOUSAND.contains(peek(0));
      String word = peek(counted ? 1 : 0);
      if (counted) {
        scale = scale.dividedBy(Rational.parse(THOUSAND.contains(peek(0)) ? "1000" : peek(0)));
        next++;
      }
      if (per == null && Period.of(word) != null) {
        per = Period.of(word);
        next++;
      }
    }
  }
}
