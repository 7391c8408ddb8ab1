package jitworkbench.analysis.ui.internal.chart;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import jitworkbench.diagram.layout.Box;
import jitworkbench.diagram.layout.Theme;
import jitworkbench.dsl.JitFiles;
import jitworkbench.dsl.TextFile;
import jitworkbench.report.chart.Chart;
import jitworkbench.report.chart.ChartSvg;
import jitworkbench.report.chart.Sheet;
import jitworkbench.report.chart.View;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** A chart as it is seen, saved on white paper for slides and print. */
record ChartFile(Chart chart, View view, int width, int height) {
  /** Twice the pixels of the screen stay sharp on a slide. */
  private static final int DENSITY = 2;

  /** Asks for a name with this extension, and saves. */
  void export(Shell shell, String extension) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export as " + extension.toUpperCase(Locale.ROOT));
    dialog.setFilterExtensions(new String[] {"*." + extension});
    dialog.setFileName("chart." + extension);
    dialog.setOverwrite(true);
    String name = dialog.open();
    if (name == null) {
      return;
    }
    boolean named = name.toLowerCase(Locale.ROOT).endsWith("." + extension);
    Path file = Path.of(named ? name : name + "." + extension);
    if (!named
        && Files.exists(file)
        && !MessageDialog.openQuestion(shell, "Export", file + " exists. Replace it?")) {
      return;
    }
    try {
      write(shell.getDisplay(), file);
    } catch (IOException e) {
      MessageDialog.openError(
          shell,
          "Export",
          "The chart could not be saved as " + file + ". Choose another folder or name.");
    }
  }

  void write(Display display, Path file) throws IOException {
    JitFiles.requireNoLine(file);
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      TextFile.write(file, png(display));
    } else {
      TextFile.of(ChartSvg.of(chart, view, width, height, Theme.LIGHT)).write(file);
    }
  }

  private byte[] png(Display display) {
    Image image = new Image(display, DENSITY * width, DENSITY * height);
    GC gc = new GC(image);
    Transform larger = new Transform(display, DENSITY, 0, 0, DENSITY, 0, 0);
    try (SwtPen pen = new SwtPen(gc)) {
      gc.setTransform(larger);
      new Sheet(pen, Theme.LIGHT).draw(chart, new Box(0, 0, width, height), view);
    } finally {
      larger.dispose();
      gc.dispose();
    }
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {image.getImageData()};
    image.dispose();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    loader.save(out, SWT.IMAGE_PNG);
    return out.toByteArray();
  }
}
