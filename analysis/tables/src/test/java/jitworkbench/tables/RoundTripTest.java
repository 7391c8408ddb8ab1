package jitworkbench.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jitworkbench.core.Line;
import jitworkbench.dsl.JitFiles;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** A random line is saved in a random one of the ways that people save tables. */
class RoundTripTest {
  private static final List<String> NAMES =
      List.of(
          "A",
          "Grüntee",
          "007",
          "100234",
          "IPA 99.9%",
          "5\" pipe",
          "a, b; c",
          "setup",
          "X",
          "Mini");

  @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
  void theLineComesBackExactly(@ForAll long seed) throws IOException {
    Plant plant = new Plant(new Random(seed));
    Desk.inFolder(
        folder -> {
          Line line =
              new Desk(folder)
                  .file("s.csv", plant.save(plant.setups))
                  .file("p.csv", plant.save(plant.products))
                  .say(Setting.DECIMAL, plant.comma ? "comma" : "point")
                  .line();
          assertThat(Desk.products(line)).isEqualTo(String.join("|", plant.numbers));
          assertThat(Desk.minutes(line)).isEqualTo(plant.minutes());
        });
  }

  @Property(tries = 400, seed = "2", shrinking = ShrinkingMode.OFF)
  void damagedTablesGiveAValidLineOrAMessage(@ForAll long seed) throws IOException {
    Plant plant = new Plant(new Random(seed));
    plant.damage(plant.pick(plant.products, plant.setups));
    Desk.inFolder(
        folder -> {
          Outcome outcome =
              new Desk(folder)
                  .file("s.csv", plant.save(plant.setups))
                  .file("p.csv", plant.save(plant.products))
                  .outcome();
          outcome.text().ifPresent(text -> assertThat(JitFiles.parse(text).line()).isPresent());
          outcome.obstacle().ifPresent(note -> assertThat(note.text()).contains(".csv"));
          assertThat(outcome.text().isPresent()).isNotEqualTo(outcome.obstacle().isPresent());
        });
  }

  private static final class Plant {
    private final Random random;
    private final boolean comma;
    private final List<String> names;
    private final int[][] times;
    private final List<String> numbers = new ArrayList<>();
    private final List<List<String>> products = new ArrayList<>();
    private final List<List<String>> setups = new ArrayList<>();

    Plant(Random random) {
      this.random = random;
      comma = random.nextBoolean();
      names = shuffled(NAMES).subList(0, 2 + random.nextInt(6));
      times = new int[names.size()][names.size()];
      for (int from = 0; from < times.length; from++) {
        for (int to = 0; to < times.length; to++) {
          boolean forbidden = to != (from + 1) % times.length && random.nextInt(5) == 0;
          times[from][to] = from == to ? 0 : forbidden ? -1 : 15 * (1 + random.nextInt(16));
        }
      }
      writeProducts();
      writeSetups();
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
      return choices[random.nextInt(choices.length)];
    }

    private <T> List<T> shuffled(List<T> list) {
      List<T> copy = new ArrayList<>(list);
      Collections.shuffle(copy, random);
      return copy;
    }

    private List<Integer> order(int count) {
      return shuffled(IntStream.range(0, count).boxed().toList());
    }

    private String number(BigDecimal value) {
      var marks = DecimalFormatSymbols.getInstance(comma ? Locale.GERMANY : Locale.US);
      return new DecimalFormat(pick("0.###", "#,##0.###", "#,##0.000"), marks).format(value);
    }

    private void writeProducts() {
      List<List<String>> rows = new ArrayList<>();
      rows.add(
          List.of(
              pick("Product", "SKU", "Item no."),
              pick("Production (per h)", "RATE [L/h]", "output_per_hour"),
              pick("Usage/h", "Demand per hour"),
              pick("Capacity", "Max stock"),
              pick("Threshold", "Reorder point"),
              pick("Initial", "On hand"),
              pick("Notes", "Price")));
      for (String name : names) {
        List<BigDecimal> values =
            List.of(
                BigDecimal.valueOf(900 + random.nextInt(5000)),
                BigDecimal.valueOf(1 + random.nextInt(90_000), 3),
                BigDecimal.valueOf(3000 + random.nextInt(2_000_000)),
                BigDecimal.valueOf(10_000 + random.nextInt(10_000), 1),
                BigDecimal.valueOf(2 + random.nextInt(2000)));
        numbers.add(
            values.stream()
                .map(value -> value.stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(" ", name + " ", "")));
        List<String> row = new ArrayList<>(List.of(name));
        values.forEach(value -> row.add(number(value)));
        row.add(pick("", "12", "see \"A\"; or,\nask"));
        rows.add(row);
      }
      if (random.nextBoolean()) {
        rows.add(List.of("Total", "", "99", "99999", "", "", ""));
      }
      List<Integer> order = order(7);
      rows.forEach(row -> products.add(order.stream().map(row::get).toList()));
    }

    private void writeSetups() {
      String unit = pick("min", "h", "h:mm");
      String diagonal = pick("", "-", "0", "9999", "100000000");
      String never = pick("x", "n/a", "forbidden", "9999", "100000000");
      boolean list = random.nextBoolean();
      List<Integer> columns = order(names.size());
      setups.add(
          list
              ? List.of("From", "To", "Changeover (" + unit + ")")
              : Stream.concat(
                      Stream.of("from/to [" + unit + "]"), columns.stream().map(this::label))
                  .toList());
      for (int from : order(names.size())) {
        List<String> row = new ArrayList<>(List.of(label(from)));
        for (int to : columns) {
          int time = times[from][to];
          row.add(from == to ? diagonal : time < 0 ? never : time(time, unit));
          if (list && from != to) {
            setups.add(List.of(label(from), label(to), row.get(row.size() - 1)));
          }
        }
        if (!list) {
          setups.add(row);
        }
      }
    }

    private String time(int minutes, String unit) {
      return unit.equals("h:mm")
          ? String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60)
          : number(BigDecimal.valueOf(minutes / (unit.equals("h") ? 60.0 : 1)));
    }

    private String label(int product) {
      String name = names.get(product);
      return pick(name, name.toUpperCase(Locale.ROOT), " " + name + " ");
    }

    String minutes() {
      return Stream.of(times)
          .map(row -> IntStream.of(row).mapToObj(t -> t < 0 ? "x" : "" + t))
          .map(row -> row.collect(Collectors.joining(" ")))
          .collect(Collectors.joining("|"));
    }

    void damage(List<List<String>> table) {
      for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
        int index = random.nextInt(table.size());
        List<String> row = new ArrayList<>(table.get(index));
        int column = random.nextInt(row.size() + 1);
        row.subList(column, Math.min(row.size(), column + random.nextInt(3))).clear();
        if (random.nextBoolean()) {
          row.add(
              column,
              pick(
                  "", "0", "x", "*", "Total", "1:30", "5%", "1e99", "To", "A", "2/day", "min",
                  "."));
        }
        table.set(index, row);
      }
    }

    byte[] save(List<List<String>> table) {
      String separator = pick(",", ";", "\t");
      List<String> lines = new ArrayList<>(pick(List.of(), List.of("sep=" + separator)));
      lines.addAll(pick(List.of(), List.of("Plant 2", "")));
      for (List<String> row : table) {
        lines.add(
            row.stream()
                .map(
                    cell ->
                        cell.matches("[^\"\n" + separator + "]*")
                            ? cell
                            : '"' + cell.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(separator)));
        if (random.nextInt(8) == 0) {
          lines.add(pick("", separator.repeat(3)));
        }
      }
      return String.join(pick("\n", "\r\n"), lines)
          .getBytes(Charset.forName(pick("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")));
    }
  }
}
