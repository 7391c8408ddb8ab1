package jitworkbench.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the third-party notices of the jars that are really shipped. A jar that {@code
 * libraries.txt} does not know fails the build.
 */
public final class Notices {
  private static final Pattern LEGAL =
      Pattern.compile("(META-INF/|license/)?(LICENSE|NOTICE)[^/]*(?<!\\.class|\\.html)");
  private static final String RULE = "\n" + "=".repeat(100) + "\n";

  private record Library(Pattern jars, String name, String licence, String address) {}

  private final List<Library> libraries = new ArrayList<>();
  private final Map<String, Set<String>> jarsByLibrary =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Set<String>> librariesByText = new LinkedHashMap<>();

  private Notices() throws IOException {
    try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("libraries.txt"))) {
      new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split("; ", -1))
          .forEach(f -> libraries.add(new Library(Pattern.compile(f[0]), f[1], f[2], f[3])));
    }
  }

  /** The arguments are the file to write, and a path of jars and of folders called plugins. */
  public static void main(String[] args) throws IOException {
    Notices notices = new Notices();
    for (String entry : args[1].split(File.pathSeparator, -1)) {
      Path path = Path.of(entry);
      try (Stream<Path> files = path.endsWith("plugins") ? Files.list(path) : Stream.of(path)) {
        for (Path file : files.sorted().toList()) {
          notices.add(file);
        }
      }
    }
    Path out = Path.of(args[0]);
    Files.createDirectories(Objects.requireNonNull(out.getParent()));
    Files.writeString(out, notices.text());
  }

  private void add(Path jar) throws IOException {
    String file = String.valueOf(jar.getFileName());
    if (!file.endsWith(".jar") || file.matches("jit(workbench\\.|-cli).*")) {
      return;
    }
    Library library =
        libraries.stream()
            .filter(known -> known.jars().matcher(file).lookingAt())
            .findFirst()
            .orElseThrow(
                () -> new IOException(file + " is shipped. Add its licence to libraries.txt."));
    String heading = library.name() + " (" + library.licence() + ")\n" + library.address();
    jarsByLibrary.computeIfAbsent(heading, unused -> new TreeSet<>()).add(file);
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (LEGAL.matcher(entry.getName()).matches()) {
          String text = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
          librariesByText
              .computeIfAbsent(text.replace("\r", "").strip(), unused -> new TreeSet<>())
              .add(library.name());
        }
      }
    }
  }

  private String text() {
    StringBuilder text =
        new StringBuilder(
            """
            JIT Workbench: third-party notices

            This package holds the libraries below, with their code unchanged. The source and the licence of each
            are at its address. The Eclipse Public License (EPL-2.0) is at https://www.eclipse.org/legal/epl-2.0.
            Eclipse's plug-ins have further notices in their own about.html.
            After the list come the licences and notices that the libraries carry.
            """);
    jarsByLibrary.forEach(
        (heading, jars) -> {
          text.append('\n').append(heading).append('\n');
          jars.forEach(jar -> text.append("    ").append(jar).append('\n'));
        });
    librariesByText.forEach(
        (legal, names) ->
            text.append(RULE + String.join("; ", names) + RULE + "\n" + legal + "\n"));
    return text.toString();
  }
}
