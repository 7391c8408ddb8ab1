package jitworkbench.cli.internal;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import jitworkbench.core.Budget;
import jitworkbench.core.Decision;
import jitworkbench.core.Dispatcher;
import jitworkbench.core.Line;
import jitworkbench.core.Product;
import jitworkbench.core.Rational;
import jitworkbench.report.Assumed;
import jitworkbench.report.DecisionPage;
import org.jspecify.annotations.Nullable;

/**
 * Answers each line of a stream with a decision, or with an error after which the stream goes on.
 */
final class Watch {
  private static final int LONGEST_LINE = 1 << 20;
  private static final String FORM =
      "Send one object a line, such as {\"stock\":{\"A\":40},\"last\":\"B\"}.";

  private record Question(Map<String, Rational> stock, @Nullable String last) {}

  private final Terminal terminal;
  private final Line line;
  private final Assumed assumed;
  private final Dispatcher dispatcher;
  private final Supplier<Budget> budgets;

  Watch(
      Terminal terminal,
      Line line,
      Assumed assumed,
      Dispatcher dispatcher,
      Supplier<Budget> budgets) {
    this.terminal = terminal;
    this.line = line;
    this.assumed = assumed;
    this.dispatcher = dispatcher;
    this.budgets = budgets;
  }

  /** Goes on to the end of the input, or until an answer cannot be written. */
  void run() {
    int number = 0;
    try {
      InputLines lines = new InputLines(terminal.in, LONGEST_LINE);
      for (String text = lines.next(); text != null; text = lines.next()) {
        number++;
        if (!text.isBlank()) {
          answer(text, number);
        }
      }
    } catch (IOException e) {
      throw new Refusal("Standard input cannot be read: " + e.getMessage());
    }
  }

  private void answer(String text, int number) {
    try {
      Question question = read(text);
      Decision decision = dispatcher.next(question.stock(), question.last(), budgets.get());
      terminal.printJson(
          out -> DecisionPage.json(out, decision, assumed.without(question.stock().keySet())));
    } catch (Refusal refusal) {
      terminal.printJson(out -> out.field("error", refusal.getMessage()).field("line", number));
    }
  }

  private Question read(String text) {
    if (text.length() > LONGEST_LINE) {
      throw new Refusal("The line is over the limit of 1 MB. " + FORM);
    }
    Map<String, Rational> stock = new HashMap<>();
    Set<String> seen = new HashSet<>();
    String last = null;
    try (JsonReader json = new JsonReader(new StringReader(text))) {
      json.setStrictness(Strictness.STRICT);
      json.beginObject();
      while (json.hasNext()) {
        String field = json.nextName();
        if (!seen.add(field) || !Set.of("stock", "last").contains(field)) {
          throw new Refusal("The field '" + field + "' is unknown or is there twice. " + FORM);
        } else if (json.peek() == JsonToken.NULL) {
          json.nextNull();
        } else if (field.equals("stock")) {
          readStock(json, stock);
        } else {
          last = Today.last(line, "last", json.nextString());
        }
      }
      json.endObject();
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("there is more");
      }
    } catch (IOException | IllegalStateException | NumberFormatException e) {
      throw new Refusal("The line is not JSON of the right form. " + FORM);
    }
    return new Question(stock, last);
  }

  private void readStock(JsonReader json, Map<String, Rational> stock) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      Product product = Today.product(line, "stock", json.nextName());
      boolean number = json.peek() == JsonToken.NUMBER;
      if (stock.put(product.name(), level(product, json.nextString(), number)) != null) {
        throw new Refusal("stock gives " + product.name() + " twice. Give it once.");
      }
    }
    json.endObject();
  }

  private static Rational level(Product product, String typed, boolean number) {
    BigDecimal value = number && typed.length() < 40 ? new BigDecimal(typed) : null;
    if (value == null || Math.abs(value.scale()) >= 30) {
      return Today.level(product, typed);
    }
    Rational level = Rational.of(value);
    boolean fits = level.signum() >= 0 && !product.capacity().isLessThan(level);
    return fits ? level : Today.level(product, value.toPlainString());
  }
}
