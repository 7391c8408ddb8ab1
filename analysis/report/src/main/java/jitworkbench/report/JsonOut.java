package jitworkbench.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import jitworkbench.core.Rational;
import org.jspecify.annotations.Nullable;

/** Writes one JSON object as a stream, so that a long result never lies in memory twice. */
public final class JsonOut {
  private interface Step {
    JsonWriter write() throws IOException;
  }

  private final JsonWriter json;

  private JsonOut(Writer out) {
    json = new JsonWriter(out);
  }

  /** Writes an object with these fields on one line, and flushes it. */
  public static void write(Writer out, Consumer<JsonOut> fields) {
    new JsonOut(out).object(fields);
    try {
      out.write('\n');
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonOut run(Step step) {
    try {
      step.write();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public JsonOut name(String name) {
    return run(() -> json.name(name));
  }

  /** A field whose value is a text, a number, a flag, or an optional, a list or a map of such. */
  public JsonOut field(String name, @Nullable Object value) {
    return name(name).value(value);
  }

  public JsonOut object(Consumer<JsonOut> fields) {
    fields.accept(run(json::beginObject));
    return run(json::endObject);
  }

  public JsonOut array(Runnable elements) {
    run(json::beginArray);
    elements.run();
    return run(json::endArray);
  }

  /** A field that is a list of objects. */
  public <T> JsonOut objects(String name, Iterable<T> items, Consumer<T> fields) {
    return name(name).array(() -> items.forEach(item -> object(out -> fields.accept(item))));
  }

  public JsonOut value(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return value(optional.orElse(null));
    } else if (value instanceof OptionalDouble optional) {
      return value(optional.isPresent() ? optional.getAsDouble() : null);
    } else if (value instanceof Iterable<?> list) {
      return array(() -> list.forEach(this::value));
    } else if (value instanceof Map<?, ?> map) {
      return object(out -> map.forEach((key, entry) -> field(key.toString(), entry)));
    } else if (value instanceof Double number) {
      return run(() -> json.value(number + 0.0));
    } else if (value instanceof Integer || value instanceof Long) {
      return run(() -> json.value(((Number) value).longValue()));
    } else if (value instanceof Boolean flag) {
      return run(() -> json.value(flag));
    } else if (value instanceof String || value instanceof Rational) {
      return run(() -> json.value(value.toString()));
    } else if (value != null) {
      throw new IllegalArgumentException("No JSON for " + value.getClass());
    }
    return run(json::nullValue);
  }
}
