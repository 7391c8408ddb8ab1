package jitworkbench.diagram.layout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jitworkbench.core.Network.Kind;
import jitworkbench.dsl.TextFile;

/** The file beside a model that holds its {@link Positions}. docs/diagram.md gives its format. */
public record LayoutFile(Path path) {
  /** The layout file of {@code line.jit} is {@code line.jit.layout}. */
  public static final String SUFFIX = ".layout";

  private static final int VERSION = 1;
  private static final String HEAD =
      "// Where the nodes of the diagram stand. Without this file the layout is automatic.\njit-layout "
          + VERSION
          + "\n";
  private static final Pattern FORMAT = Pattern.compile("jit-layout\\h+(\\d{1,9})");
  private static final Pattern PLACE =
      Pattern.compile(
          "(idle|setup|refill)\\h+\"(.*)\"\\h+(-?\\d{1,6})\\h+(-?\\d{1,6})", Pattern.DOTALL);

  /**
   * What a file gave.
   *
   * @param notice why it was not used; empty if it was, or if there is none
   * @param newer whether a later release wrote it
   */
  public record Content(Positions positions, String notice, boolean newer) {}

  public static LayoutFile of(Path model) {
    return new LayoutFile(model.resolveSibling(model.getFileName() + SUFFIX));
  }

  /** Never fails: a file that is missing or of no use gives the automatic layout. */
  public Content read() {
    if (!Files.exists(path)) {
      return new Content(Positions.AUTOMATIC, "", false);
    }
    try {
      return parse(TextFile.read(path).text().lines().toList());
    } catch (TextFile.UnreadableException e) {
      return damaged("cannot be read as text");
    }
  }

  private Content parse(List<String> lines) {
    Map<String, Positions.Place> places = new LinkedHashMap<>();
    boolean begun = false;
    for (int i = 0; i < lines.size(); i++) {
      // U+001A is the end-of-file mark of old editors.
      String line = lines.get(i).replaceAll("^[\\h\\uFEFF]+|[\\h\\x1A]+$", "");
      if (line.isEmpty() || line.startsWith("//")) {
        continue;
      }
      Matcher parts = (begun ? PLACE : FORMAT).matcher(line);
      if (!parts.matches()) {
        return damaged("is damaged on line " + (i + 1));
      } else if (begun) {
        Kind kind = Kind.valueOf(parts.group(1).toUpperCase(Locale.ROOT));
        places.put(
            Normalizer.normalize(parts.group(2), Normalizer.Form.NFC)
                .replaceAll("\\\\([\\\\\"])", "$1")
                .replace('\u00a0', ' '),
            new Positions.Place(
                kind, Integer.parseInt(parts.group(3)), Integer.parseInt(parts.group(4))));
      } else if (Integer.parseInt(parts.group(1)) > VERSION) {
        String notice =
            "%s is from a later release, so the layout is automatic. Upgrade to use it.";
        return new Content(Positions.AUTOMATIC, notice.formatted(path.getFileName()), true);
      }
      begun = true;
    }
    return new Content(new Positions(places, Map.of()), "", false);
  }

  private Content damaged(String how) {
    String notice = "%s %s, so the layout is automatic. Mend or delete it.";
    return new Content(Positions.AUTOMATIC, notice.formatted(path.getFileName(), how), false);
  }

  /**
   * Writes the file atomically, or deletes it for the automatic layout. One of a later release
   * stays.
   */
  public void write(Positions positions) throws IOException {
    if (read().newer) {
      throw new IOException("it is from a later release");
    } else if (positions.isAutomatic()) {
      Files.deleteIfExists(path);
      return;
    }
    StringBuilder text = new StringBuilder(HEAD);
    positions
        .places()
        .forEach(
            (name, place) ->
                text.append(
                    "%s \"%s\" %s %s\n"
                        .formatted(
                            place.kind().keyword(),
                            name.replace("\\", "\\\\").replace("\"", "\\\""),
                            place.x(),
                            place.y())));
    TextFile.of(text.toString()).write(path);
  }
}
