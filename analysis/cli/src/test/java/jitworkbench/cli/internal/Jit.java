package jitworkbench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One run of the command, as a script sees it. */
record Jit(int exit, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("jit.root"));

  static Path example(String name) {
    return ROOT.resolve("examples").resolve(name + ".jit");
  }

  static Jit run(Object... args) {
    return fed(new byte[0], args);
  }

  static Jit fed(byte[] input, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int exit =
        Main.run(
            new Terminal(new ByteArrayInputStream(input), out, err, false),
            Stream.of(args).map(Object::toString).toArray(String[]::new));
    return new Jit(
        exit, out.toString(UTF_8).replace("\r\n", "\n"), err.toString(UTF_8).replace("\r\n", "\n"));
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
