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

  /** Gathers the many tiny writes, for each of which a {@code BufferedWriter} would take a lock. */
  private static final class Chunks extends Writer {
    private static final int SIZE = 8192;

    private final StringBuilder chunk = new StringBuilder(SIZE);
    private final Writer out;

    Chunks(Writer out) {
      this.out = out;
    }

    @Override
    public void write(int character) {
      chunk.append((char) character);
    }

    @Override
    public void write(String text) {
      chunk.append(text);
    }

    @Override
    public void write(String text, int offset, int length) {
      chunk.append(length == text.length() ? text : text.substring(offset, offset + length));
    }

    @Override
    public void write(char[] text, int offset, int length) {
      chunk.append(text, offset, length);
    }

    void passOn(int least) throws IOException {
      if (chunk.length() >= least) {
        out.write(chunk.toString());
        chunk.setLength(0);
      }
    }

    @Override
    public void flush() throws IOException {
      passOn(0);
      out.flush();
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }

  private final Chunks chunks;
  private final JsonWriter json;

  private JsonOut(Writer out) {
    chunks = new Chunks(out);
    json = new JsonWriter(chunks);
  }

  /** Writes an object with these fields on one line, and flushes it. */
  public static void write(Writer out, Consumer<JsonOut> fields) {
    Chunks chunks = new JsonOut(out).object(fields).chunks;
    try {
      chunks.write('\n');
      chunks.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonOut run(Step step) {
    try {
      step.write();
      chunks.passOn(Chunks.SIZE);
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
    if (value instanceof Double number) {
      return run(() -> json.value(number + 0.0));
    } else if (value instanceof String || value instanceof Rational) {
      return run(() -> json.value(value.toString()));
    } else if (value instanceof Optional<?> optional) {
      return value(optional.orElse(null));
    } else if (value instanceof OptionalDouble optional) {
      return value(optional.isPresent() ? optional.getAsDouble() : null);
    } else if (value instanceof Iterable<?> list) {
      return array(() -> list.forEach(this::value));
    } else if (value instanceof Map<?, ?> map) {
      return object(out -> map.forEach((key, entry) -> field(key.toString(), entry)));
    } else if (value instanceof Integer || value instanceof Long) {
      return run(() -> json.value(((Number) value).longValue()));
    } else if (value instanceof Boolean flag) {
      return run(() -> json.value(flag));
    } else if (value != null) {
      throw new IllegalArgumentException("No JSON for " + value.getClass());
    }
    return run(json::nullValue);
  }
}
