package jitworkbench.analysis.ui.internal.widgets;

import java.util.Locale;
import jitworkbench.report.Status;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** The colours of answers, which follow the theme. The words always say what they say. */
final class Palette {
  private Palette() {}

  static ColorRegistry colours() {
    return PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
  }

  /** An answer that is out of date loses its colour, so that no green "Safe" outlives its text. */
  static Color of(@Nullable Status status, boolean outdated) {
    String name = status == null ? "answer" : status.name().toLowerCase(Locale.ROOT);
    return colours().get("jitworkbench." + (outdated ? "outdated" : name));
  }

  /** Amber letters alone pass for green or red with some readers, so amber has a ground too. */
  static @Nullable Color ground(@Nullable Status status, boolean outdated) {
    return status == Status.CAUTION && !outdated
        ? colours().get("jitworkbench.cautionGround")
        : null;
  }
}
