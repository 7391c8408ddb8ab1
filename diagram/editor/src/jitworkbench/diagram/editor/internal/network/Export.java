package jitworkbench.diagram.editor.internal.network;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import jitworkbench.diagram.editor.internal.line.LiveDiagram;
import jitworkbench.diagram.editor.internal.line.Notice;
import jitworkbench.diagram.layout.Box;
import jitworkbench.diagram.layout.Picture;
import jitworkbench.diagram.layout.Poster;
import jitworkbench.diagram.layout.Svg;
import jitworkbench.dsl.JitFiles;
import jitworkbench.dsl.TextFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;

/** Writes the picture to a file, on white paper, with its title and a key. */
public final class Export {
  /** A PNG has this many pixels for each of the picture's, unless that makes it too large. */
  private static final double SCALE = 2;

  private static final double MOST_PIXELS = 8e6;
  private static final double LONGEST_SIDE = 16_000;

  private Export() {}

  /** Asks for a file whose name ends so, and writes it. */
  static void run(NetworkCanvas canvas, String extension, Notice notice) {
    LiveDiagram diagram = canvas.diagram();
    Picture picture = canvas.picture();
    if (diagram == null || picture == null) {
      return;
    }
    FileDialog dialog = new FileDialog(canvas.getShell(), SWT.SAVE);
    dialog.setText("Export as " + extension.toUpperCase(Locale.ROOT));
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(new String[] {"*." + extension});
    dialog.setFileName(
        diagram.file().getFullPath().removeFileExtension().lastSegment() + "." + extension);
    if (diagram.file().getLocation() != null) {
      dialog.setFilterPath(diagram.file().getLocation().removeLastSegments(1).toOSString());
    }
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    boolean named = chosen.toLowerCase(Locale.ROOT).endsWith("." + extension);
    Path path = Path.of(named ? chosen : chosen + "." + extension);
    if (!named && Files.exists(path)) {
      notice.refuse(path + " exists. Choose it by its whole name to replace it.");
      return;
    }
    notice.hint("Writing " + path);
    write(
        picture,
        path,
        written -> {
          if (written) {
            notice.hint("Wrote " + path);
          } else {
            notice.refuse(path + " cannot be written. Choose another folder or name.");
          }
        });
  }

  /**
   * Writes PNG or SVG, as the name says, in a job; then tells on the UI thread whether it could.
   */
  public static void write(Picture picture, Path path, Consumer<Boolean> done) {
    Display display = Display.getCurrent();
    Poster poster = new Poster(picture);
    ImageData pixels =
        path.toString().toLowerCase(Locale.ROOT).endsWith(".png") ? pixels(poster) : null;
    ICoreRunnable work =
        monitor -> {
          boolean written =
              save(
                  path,
                  pixels == null ? Svg.of(poster).getBytes(StandardCharsets.UTF_8) : png(pixels));
          if (!display.isDisposed()) {
            display.asyncExec(() -> done.accept(written));
          }
        };
    Job.create("Exporting the diagram", work).schedule();
  }

  private static boolean save(Path path, byte[] bytes) {
    try {
      JitFiles.requireNoLine(path);
      TextFile.write(path, bytes);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static byte[] png(ImageData pixels) {
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {pixels};
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    loader.save(bytes, SWT.IMAGE_PNG);
    return bytes.toByteArray();
  }

  private static ImageData pixels(Poster poster) {
    Box box = poster.bounds();
    double scale =
        Math.min(
            Math.min(SCALE, LONGEST_SIDE / Math.max(box.width(), box.height())),
            Math.sqrt(MOST_PIXELS / box.width() / box.height()));
    Image image =
        new Image(
            Display.getCurrent(),
            (int) Math.ceil(box.width() * scale),
            (int) Math.ceil(box.height() * scale));
    try {
      GC gc = new GC(image);
      try (Type type = new Type();
          GcSurface surface = new GcSurface(gc, type, box, scale)) {
        poster.paint(surface);
      } finally {
        gc.dispose();
      }
      return image.getImageData();
    } finally {
      image.dispose();
    }
  }
}
