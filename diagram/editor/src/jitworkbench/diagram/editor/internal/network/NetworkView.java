package jitworkbench.diagram.editor.internal.network;

import jitworkbench.diagram.editor.internal.line.ActiveLine;
import jitworkbench.diagram.editor.internal.line.LiveDiagram;
import jitworkbench.diagram.editor.internal.line.Notice;
import jitworkbench.diagram.editor.internal.line.OwnSelection;
import jitworkbench.diagram.layout.Picture;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.part.ViewPart;

/** The diagram editor. It works on the text of the active editor, and has no copy of its own. */
@SuppressWarnings("NullAway.Init") // All is set in createPartControl.
public final class NetworkView extends ViewPart {
  private ActiveLine line;
  private Palette palette;
  private NetworkCanvas canvas;
  private Notice notice;
  private Editing editing;
  private Menus menus;

  @Override
  public void createPartControl(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    Composite content = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
    palette = new Palette(content);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(palette.control());
    canvas = new NetworkCanvas(content);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    notice = new Notice(body, content);
    editing = new Editing(canvas, notice);
    Mouse mouse = new Mouse(canvas, palette, editing, notice);
    menus =
        new Menus(
            getViewSite(), canvas, editing, new Keys(canvas, palette, editing, notice), notice);
    palette.connect(
        tool -> {
          mouse.cancel();
          notice.hint(tool.hint);
          canvas.setCursor(
              tool == Tool.SELECT ? null : canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
          if (tool != Tool.SELECT) {
            canvas.forceFocus();
          }
        },
        () -> {
          palette.choose(Tool.SELECT);
          canvas.forceFocus();
          editing.addProduct(null);
        });
    IActionBars bars = getViewSite().getActionBars();
    menus.buttons().forEach(bars.getToolBarManager()::add);
    getSite().setSelectionProvider(new OwnSelection(this));
    line = new ActiveLine(getSite(), bars, this::refresh);
    body.addListener(SWT.Dispose, event -> line.stop());
    line.start();
  }

  private void refresh() {
    LiveDiagram diagram = line.diagram();
    if (diagram != canvas.diagram() || diagram == null || !diagram.isEditable()) {
      editing.field().cancel();
      notice.clear();
    }
    if (diagram == null) {
      canvas.showNothing();
      notice.stand("Open a line to see its network.", false);
    } else {
      Picture old = canvas.picture();
      if (old != null && old.graph() != diagram.graph() && palette.tool() == Tool.SELECT) {
        notice.clear();
      }
      canvas.show(diagram);
      notice.stand(
          diagram.obstacle().isEmpty() ? diagram.positions().notice() : diagram.obstacle(), true);
    }
    palette.setEnabled(editing.isPossible());
    menus.update();
  }

  @Override
  public void setFocus() {
    canvas.setFocus();
  }
}
