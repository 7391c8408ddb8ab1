package jitworkbench.diagram.editor.internal.line;

import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/**
 * A text field that lies on a canvas. Enter, Tab or a click elsewhere takes its words; Esc drops
 * them.
 */
public final class InlineEditor {
  /** What ended the editing. */
  public enum Exit {
    ENTER,
    TAB,
    BACK_TAB,
    ELSEWHERE
  }

  private final Composite canvas;
  private @Nullable Text field;
  private BiConsumer<String, Exit> taker = (typed, exit) -> {};

  public InlineEditor(Composite canvas) {
    this.canvas = canvas;
  }

  /** Opens over the middle of a box, with its words selected. */
  public Text open(Rectangle box, int leastWidth, String words, BiConsumer<String, Exit> take) {
    finish(Exit.ELSEWHERE);
    Text text = new Text(canvas, SWT.SINGLE | SWT.BORDER | SWT.CENTER);
    field = text;
    taker = take;
    text.setText(words);
    Point size = text.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    Rectangle room = canvas.getClientArea();
    int width = Math.min(room.width, Math.max(Math.max(leastWidth, box.width), size.x));
    int left = Math.max(0, Math.min(box.x + (box.width - width) / 2, room.width - width));
    int top = Math.max(0, Math.min(box.y + (box.height - size.y) / 2, room.height - size.y));
    text.setBounds(left, top, width, size.y);
    text.addListener(SWT.FocusOut, event -> finish(Exit.ELSEWHERE));
    text.addListener(SWT.Traverse, this::traverse);
    text.setFocus();
    text.selectAll();
    return text;
  }

  private void traverse(Event event) {
    switch (event.detail) {
      case SWT.TRAVERSE_ESCAPE -> cancel();
      case SWT.TRAVERSE_RETURN -> finish(Exit.ENTER);
      case SWT.TRAVERSE_TAB_NEXT -> finish(Exit.TAB);
      case SWT.TRAVERSE_TAB_PREVIOUS -> finish(Exit.BACK_TAB);
      default -> {
        return;
      }
    }
    event.detail = SWT.TRAVERSE_NONE;
    event.doit = true;
  }

  /** Takes the words, if it is open. */
  public void finish(Exit exit) {
    if (field != null) {
      String typed = field.getText();
      cancel();
      taker.accept(typed, exit);
    }
  }

  public void cancel() {
    Text text = field;
    field = null;
    if (text != null && !text.isDisposed()) {
      if (text.isFocusControl()) {
        canvas.forceFocus();
      }
      text.setVisible(false);
      // It may be in the middle of one of its own events.
      text.getDisplay().asyncExec(text::dispose);
    }
  }
}
