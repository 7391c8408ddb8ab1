package jitworkbench.benchmarks.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Decision;
import jitworkbench.core.Dispatcher;
import jitworkbench.core.Line;
import jitworkbench.core.Product;
import jitworkbench.core.Rational;
import jitworkbench.core.Rule;
import jitworkbench.core.Schedule;

/**
 * Times {@code jit next --watch} from outside, in a fresh process that reads its questions from a
 * file. They are recorded first, from a line that follows the advice. In a disturbed line, each
 * usage and setup is off by up to 10% in each run.
 */
final class Watching {
  private static final int QUESTIONS = 2000;

  /** The recording ends after so many seconds, with fewer questions. */
  private static final double PATIENCE = 30;

  private Watching() {}

  static void run(List<String> files) throws IOException, InterruptedException {
    Rows.print(
        "line",
        "rule",
        "stock",
        "decisions",
        "ms each, with start-up",
        "first s",
        "later: mean ms",
        "median ms");
    Path model = Files.createTempFile("watch", ".jit");
    Path input = Files.createTempFile("watch", ".jsonl");
    try {
      for (Map.Entry<String, Line> named : Generator.lines(files, 5, 20).entrySet()) {
        Files.writeString(model, text(named.getValue()));
        for (String rule : List.of("--no-guard", "--guard")) {
          for (double spread : new double[] {0, 0.1}) {
            List<String> questions = questions(named.getValue(), rule.equals("--guard"), spread);
            Files.write(input, questions);
            List<Object> row =
                new ArrayList<>(
                    List.of(
                        named.getKey(),
                        rule,
                        spread == 0 ? "as advised" : "disturbed",
                        questions.size()));
            row.addAll(time(model, rule, input, questions.size()));
            Rows.print(row.toArray());
          }
        }
      }
    } finally {
      Files.delete(model);
      Files.delete(input);
    }
  }

  private static List<Double> time(Path model, String rule, Path input, int count)
      throws IOException, InterruptedException {
    String jit = Path.of(System.getProperty("jit.root"), "jit").toString();
    double[] millis = new double[count];
    long began = System.nanoTime();
    Process process =
        new ProcessBuilder(jit, "next", model.toString(), "--watch", rule)
            .redirectInput(input.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader answers = process.inputReader(UTF_8)) {
      long before = began;
      for (int k = 0; k < count; k++) {
        String answer = answers.readLine();
        if (answer == null || !answer.startsWith("{\"product\"")) {
          throw new IOException("jit next answered " + answer);
        }
        long now = System.nanoTime();
        millis[k] = (now - before) / 1e6;
        before = now;
      }
      process.waitFor();
    }
    double whole = 1e3 * Rows.secondsSince(began);
    double[] later = Arrays.stream(millis).skip(1).sorted().toArray();
    double median = later.length == 0 ? Double.NaN : later[later.length / 2];
    return List.of(
        whole / count, millis[0] / 1e3, Arrays.stream(later).average().orElse(Double.NaN), median);
  }

  /** After a stock-out, or a stock that the guard does not prove safe, the line starts again. */
  private static List<String> questions(Line line, boolean guarded, double spread) {
    Dispatcher dispatcher = Analyses.of(line).dispatcher(Rule.DEFAULT.withGuard(guarded));
    Random random = new Random(1);
    Map<String, Rational> stock = new LinkedHashMap<>();
    String first = line.last().orElse(line.productsInUse().get(0).name());
    String last = first;
    List<String> questions = new ArrayList<>();
    long began = System.nanoTime();
    while (questions.size() < QUESTIONS && Rows.secondsSince(began) < PATIENCE) {
      line.products().forEach(p -> stock.putIfAbsent(p.name(), p.initial()));
      questions.add(
          stock.entrySet().stream()
              .map(level -> '"' + level.getKey() + "\":" + level.getValue().toDecimalString())
              .collect(Collectors.joining(",", "{\"stock\":{", "},\"last\":\"" + last + "\"}")));
      Decision decision = dispatcher.next(stock, last, Budget.of(Proofs.LIMIT));
      if (decision.choice().isEmpty()
          || decision.runsOut().isPresent()
          || (guarded && decision.guard() != Schedule.Guard.ON)) {
        stock.clear();
        last = first;
        continue;
      }
      Decision.Choice run = decision.choice().get();
      double time = run.idle() + run.setup() * off(spread, random) + run.refill();
      for (Product p : line.products()) {
        double used = p.usage().doubleValue() * off(spread, random) * time;
        stock.merge(
            p.name(),
            Rational.of(Math.round(1000 * used), 1000),
            (had, less) -> had.minus(less).max(Rational.ZERO));
      }
      last = run.product();
      stock.put(last, line.products().get(line.indexOf(last)).capacity());
    }
    return questions;
  }

  private static double off(double spread, Random random) {
    return 1 + spread * (2 * random.nextDouble() - 1);
  }

  /** The products and setups of a line with plain names and no network of its own. */
  private static String text(Line line) {
    StringBuilder text = new StringBuilder();
    StringBuilder rows = new StringBuilder();
    for (Product p : line.products()) {
      text.append(
          "product %s { production %s usage %s capacity %s threshold %s initial %s }\n"
              .formatted(
                  p.name(),
                  p.production().toDecimalString(),
                  p.usage().toDecimalString(),
                  p.capacity().toDecimalString(),
                  p.threshold().toDecimalString(),
                  p.initial().toDecimalString()));
      rows.append(p.name()).append(" [");
      for (int q = 0; q < line.products().size(); q++) {
        Rational time = line.setups().time(line.indexOf(p.name()), q);
        rows.append(' ').append(time == null ? "forbidden" : time.toDecimalString());
      }
      rows.append(" ]\n");
    }
    String names = line.products().stream().map(Product::name).collect(Collectors.joining(" "));
    return text + "setups { matrix [ " + names + " ]\n" + rows + "}\n";
  }
}
