package jitworkbench.tables.internal.line;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jitworkbench.core.Product.Property;
import jitworkbench.dsl.JitText;
import jitworkbench.dsl.edit.EditRefusedException;
import jitworkbench.tables.Column;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.file.Row;
import jitworkbench.tables.internal.layout.Layout;
import jitworkbench.tables.internal.value.Calendar;
import jitworkbench.tables.internal.value.Measure;
import jitworkbench.tables.internal.value.Period;
import org.jspecify.annotations.Nullable;

/** Writes the {@code .jit} text. */
final class LineText {
  private static final int LONGEST_TITLE = 80;

  private static final Pattern MEASURE = Pattern.compile("(?m)^// Quantities are in (.{1,40})\\.$");

  /** Breaks a long comment after a clause. */
  private static final Pattern WRAP = Pattern.compile("(.{90,}?[,.:]) (?=.{20})");

  private final List<String> lines = new ArrayList<>();

  private LineText() {}

  /** What the products of an imported text are counted in; null if it does not say. */
  static @Nullable Measure measureOf(String text) {
    Matcher said = MEASURE.matcher(text);
    return said.find() ? Measure.named(said.group(1)) : null;
  }

  static String of(Plant plant, Rules rules, @Nullable Item last) {
    List<Item> items = plant.items();
    Calendar calendar = plant.calendar();
    LineText text = new LineText();
    text.origin(plant);
    text.head(plant.layout(), calendar);
    items.stream()
        .map(item -> item.family)
        .filter(family -> !family.isEmpty())
        .distinct()
        .forEach(family -> text.lines.add("family " + JitText.name(family)));
    text.lines.add("");
    items.forEach(text::product);
    text.lines.add("\nsetups {");
    text.lines.addAll(SetupText.lines(calendar, items, rules));
    text.lines.add("}");
    if (last != null) {
      text.lines.add("\nlast " + JitText.name(last.name));
    }
    try {
      return JitText.format(String.join("\n", text.lines) + "\n");
    } catch (EditRefusedException tooLarge) {
      throw new Stop("The line cannot be written. " + tooLarge.getMessage());
    }
  }

  private void origin(Plant plant) {
    List<String> files =
        plant.layout().all().stream().map(table -> table.grid().file()).distinct().toList();
    comment("Imported from " + String.join(", ", files) + ".");
    Measure measure = plant.items().get(0).measure;
    if (measure != null && plant.items().stream().allMatch(item -> measure.equals(item.measure))) {
      comment("Quantities are in " + measure.name() + ".");
    }
    plant.job().remarks().forEach(this::comment);
    lines.add("");
  }

  private void comment(String text) {
    lines.add(JitText.comment(WRAP.matcher(text).replaceAll("$1\n  ").stripTrailing()));
  }

  private void head(Layout layout, Calendar calendar) {
    layout.products().get(0).captions().stream()
        .limit(1)
        .filter(Row::isLone)
        .map(Row::text)
        .filter(
            title -> title.length() <= LONGEST_TITLE && Character.isLetter(title.codePointAt(0)))
        .forEach(title -> lines.add("line " + JitText.name(title) + "\n"));
    String time = "time { unit h";
    if (calendar.uses(Period.DAY)) {
      time +=
          " day "
              + Decimals.text(calendar.seconds(Period.DAY).dividedBy(calendar.seconds(Period.H)))
              + " h";
    }
    if (calendar.uses(Period.WEEK)) {
      Period unit =
          calendar.uses(Period.DAY)
                  && Decimals.isFinite(
                      calendar.seconds(Period.WEEK).dividedBy(calendar.seconds(Period.DAY)))
              ? Period.DAY
              : Period.H;
      time +=
          " week "
              + Decimals.text(calendar.seconds(Period.WEEK).dividedBy(calendar.seconds(unit)))
              + (unit == Period.DAY ? " days" : " h");
    }
    lines.add(time + " }\n");
  }

  private void product(Item item) {
    Item.Source description = item.filled(Column.DESCRIPTION);
    if (description != null) {
      lines.add("/** " + description.cell().text().replace("*/", "* /") + " */");
    }
    StringBuilder line = new StringBuilder("product ").append(JitText.name(item.name));
    line.append(item.family.isEmpty() ? "" : " in " + JitText.name(item.family)).append(" {");
    item.values.forEach(
        (property, value) ->
            line.append(' ').append(property.keyword()).append(' ').append(value.text()));
    line.append(" }");
    if (!item.invented.isEmpty()) {
      line.append(
          item.invented.stream()
              .map(Property::keyword)
              .collect(
                  Collectors.joining(
                      ", ", " // starting value" + (item.invented.size() > 1 ? "s: " : ": "), "")));
    }
    lines.add(line.toString());
  }
}
