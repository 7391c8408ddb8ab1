package jitworkbench.tables.internal.value;

import java.util.HashMap;
import java.util.Map;
import jitworkbench.core.Rational;
import jitworkbench.tables.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * A unit of quantity.
 *
 * @param base the unit into which it converts
 * @param size in that unit
 */
public record Measure(String name, String base, Rational size) {
  private static final Map<String, Measure> BY_WORD = new HashMap<>();

  static {
    add("kg", "1", "kg kgs kilo kilos kilogram kilograms");
    add("kg", "1000", "t tonne tonnes tonnen mt");
    add("kg", "0.001", "g gram grams");
    add("kg", "0.45359237", "lb lbs pound pounds");
    add("l", "1", "litres l ltr litre liter liters");
    add("l", "100", "hl");
    add("l", "1000", "m3 cbm kl");
    add("l", "0.001", "ml");
    add("m", "1", "m metre metres meter meters");
    add("m", "1000", "km");
    add("pcs", "1", "pcs pc piece pieces part parts ea each stk stck stuck pz");
    add("pallets", "1", "pallets pallet pal palette paletten");
    add("boxes", "1", "boxes box");
    add("gal", "1", "gal gallon gallons");
    add("cases", "1", "cases case cs");
    for (String thing :
        Words.set(
            "ton bottle can carton drum bag bin roll sheet pack container kanban card lot tray crate keg barrel ft m2")) {
      add(thing, "1", thing + " " + thing + "s");
    }
  }

  private static void add(String base, String size, String words) {
    Measure measure = new Measure(words.split(" ", -1)[0], base, Rational.parse(size));
    Words.set(words).forEach(word -> BY_WORD.put(word, measure));
  }

  static @Nullable Measure of(String word) {
    return BY_WORD.get(word);
  }
}
