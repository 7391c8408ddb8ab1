package jitworkbench.tables.internal.value;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import jitworkbench.tables.internal.Words;
import org.jspecify.annotations.Nullable;

/** A unit of time. */
public enum Period {
  SEC("s sec secs second seconds sek sekunde sekunden seg segundos seconde secondes"),
  MIN("min mins minute minutes minuten minuto minutos mn"),
  H("h hr hrs hour hours std stunde stunden heure heures hora horas"),
  SHIFT("shift shifts schicht schichten turno"),
  DAY("d day days tag tage tagen jour jours dia dias workday"),
  WEEK("w wk wks week weeks woche wochen semaine semaines semana"),
  MONTH("mo mth month months monat monate mois mes"),
  YEAR("y yr year years annum jahr jahre an ano");

  private static final Map<String, Period> BY_WORD = new HashMap<>();

  static {
    for (Period period : values()) {
      Words.set(period.words).forEach(word -> BY_WORD.put(word, period));
    }
  }

  private final String words;

  Period(String words) {
    this.words = words;
  }

  public static @Nullable Period of(String word) {
    return BY_WORD.get(word);
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether its length is the same in every plant. */
  public boolean isFixed() {
    return this == SEC || this == MIN || this == H;
  }
}
