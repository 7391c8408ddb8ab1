package jitworkbench.report;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jitworkbench.core.Certificate;
import jitworkbench.dsl.JitFiles;
import jitworkbench.dsl.TextFile;

/** A certificate as a JSON file. */
public final class CertificateFile {
  private static final int DEEPEST = 8;
  private static final String REMEDY = " Make a new one with: jit stability FILE --certificate OUT";

  private CertificateFile() {}

  /** Writes the file whole or not at all, and never in the place of a line. */
  public static void write(Certificate certificate, Path file) throws IOException {
    JitFiles.requireNoLine(file);
    StringWriter text = new StringWriter();
    JsonOut.write(text, out -> certificate.tree().forEach(out::field));
    TextFile content = TextFile.of(text.toString());
    if (content.encode().length > TextFile.MAX_BYTES) {
      throw new IOException("the proof is over the limit of 20 MB for a certificate");
    }
    content.write(file);
  }

  /** Throws an exception that is worded for users if the file is no well-formed certificate. */
  public static Certificate read(Path file) throws IOException {
    if (Files.isRegularFile(file) && Files.size(file) > TextFile.MAX_BYTES) {
      throw new IOException("The file is over the limit of 20 MB for a certificate." + REMEDY);
    }
    String text;
    try {
      text = TextFile.read(file).text();
    } catch (TextFile.UnreadableException e) {
      throw new IOException(
          Files.exists(file) ? "The file cannot be read as text." + REMEDY : e.getMessage(), e);
    }
    Map<String, Object> tree;
    try (JsonReader json = new JsonReader(new StringReader(text))) {
      json.setStrictness(Strictness.STRICT);
      json.setNestingLimit(DEEPEST);
      tree = object(json);
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("there is more");
      }
    } catch (IOException | IllegalStateException | NumberFormatException e) {
      throw new IOException(
          "This is no certificate: it is not whole, valid JSON of that form." + REMEDY, e);
    }
    try {
      return new Certificate(tree);
    } catch (IllegalArgumentException e) {
      throw new IOException("This is no usable certificate: " + e.getMessage() + "." + REMEDY, e);
    }
  }

  private static Map<String, Object> object(JsonReader json) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    json.beginObject();
    while (json.hasNext()) {
      if (fields.put(json.nextName(), value(json)) != null) {
        throw new IOException("a field is there twice");
      }
    }
    json.endObject();
    return fields;
  }

  private static Object value(JsonReader json) throws IOException {
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      List<Object> items = new ArrayList<>(0);
      json.beginArray();
      while (json.hasNext()) {
        items.add(value(json));
      }
      json.endArray();
      return items;
    } else if (json.peek() == JsonToken.BEGIN_OBJECT) {
      return object(json);
    }
    return json.peek() == JsonToken.NUMBER ? (Object) json.nextInt() : json.nextString();
  }
}
