package jitworkbench.analysis.ui.internal.views;

import jitworkbench.analysis.ui.internal.widgets.Controls;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/**
 * One line that says why a view has no answer, or what is the matter with the one that it shows.
 */
final class Notice {
  private final Composite row;
  private final Label sign;
  private final Link words;

  Notice(Composite parent, Runnable action) {
    row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 4).applyTo(row);
    sign = new Label(row, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(sign);
    words = new Link(row, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(words);
    words.addListener(SWT.Selection, event -> action.run());
  }

  /** A user's text, which a link must not take for its own marks. */
  static String literal(String text) {
    return text.replace("&", "&&").replace('<', '‹');
  }

  /**
   * Shows words, in which a link stands between {@code <a>} and {@code </a>}; with none it hides.
   *
   * @param below whether to stand below the content, so that this does not move under the mouse
   */
  void show(String text, boolean warning, boolean below) {
    String icon = warning ? ISharedImages.IMG_OBJS_WARN_TSK : ISharedImages.IMG_OBJS_INFO_TSK;
    sign.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(icon));
    if (!text.equals(words.getText())) {
      words.setText(text);
      if (below) {
        row.moveBelow(null);
      } else {
        row.moveAbove(null);
      }
      words.requestLayout();
    }
    Controls.reveal(row, !text.isEmpty());
  }

  void setFocus() {
    words.setFocus();
  }
}
