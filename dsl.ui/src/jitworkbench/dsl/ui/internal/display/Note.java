package jitworkbench.dsl.ui.internal.display;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** A pop-up with words. The platform's own has no edge, and so runs into the text around it. */
public final class Note extends DefaultInformationControl {
  /** A note for simple HTML. */
  Note(Shell parent) {
    super(parent, false);
  }

  private Note(Shell parent, boolean code) {
    super(parent, (IInformationPresenter) null);
    if (code) {
      text(getShell()).setFont(JFaceResources.getTextFont());
    } else {
      text(getShell()).setWordWrap(true);
    }
  }

  /** A note for plain text, which is wrapped, or else for code, which keeps its columns. */
  public static Note plain(Shell parent, boolean code) {
    return new Note(parent, code);
  }

  private static StyledText text(Composite parent) {
    return parent instanceof StyledText text ? text : text((Composite) parent.getChildren()[0]);
  }

  @Override
  protected void createContent(Composite parent) {
    super.createContent(parent);
    text(parent).setMargins(8, 6, 8, 6);
    ((FillLayout) parent.getLayout()).marginWidth = 1;
    ((FillLayout) parent.getLayout()).marginHeight = 1;
    drawEdge(parent);
  }

  /** Draws a line around a pop-up whose layout leaves room for it. */
  public static void drawEdge(Composite parent) {
    parent.addPaintListener(
        paint -> {
          paint.gc.setForeground(paint.display.getSystemColor(SWT.COLOR_DARK_GRAY));
          Rectangle area = parent.getClientArea();
          paint.gc.drawRectangle(0, 0, area.width - 1, area.height - 1);
        });
  }
}
