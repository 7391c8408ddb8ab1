package jitworkbench.diagram.editor.internal.line;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FormAttachment;
import org.eclipse.swt.layout.FormData;
import org.eclipse.swt.layout.FormLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/**
 * A strip of words that lies over the foot of a view, so that nothing shifts when it comes and
 * goes. What was said last hides the standing words, until the next click or key.
 */
public final class Notice {
  private final Composite body;
  private final Composite strip;
  private final Label sign;
  private final Label words;
  private String standing = "";
  private boolean standingWarns;
  private String passing = "";
  private boolean passingWarns;

  /** Lays out a composite whose only child so far is the content. */
  public Notice(Composite body, Control content) {
    this.body = body;
    body.setLayout(new FormLayout());
    FormData whole = foot();
    whole.top = new FormAttachment(0);
    content.setLayoutData(whole);
    strip = new Composite(body, SWT.BORDER);
    strip.setLayoutData(foot());
    strip.moveAbove(content);
    strip.setVisible(false);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 4).applyTo(strip);
    sign = new Label(strip, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(sign);
    words = new Label(strip, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(words);
  }

  private static FormData foot() {
    FormData data = new FormData();
    data.left = new FormAttachment(0);
    data.right = new FormAttachment(100);
    data.bottom = new FormAttachment(100);
    return data;
  }

  /** Sets the words that hold until they are replaced; empty for none. */
  public void stand(String text, boolean warning) {
    if (!text.equals(standing)) {
      standing = text;
      standingWarns = warning;
      passing = "";
      show();
    }
  }

  /** Says why something was not done. */
  public void refuse(String reason) {
    say(reason, true);
  }

  /** Says what to do next, or what was done. */
  public void hint(String text) {
    say(text, false);
  }

  public void clear() {
    say("", false);
  }

  private void say(String text, boolean warning) {
    if (!text.equals(passing)) {
      passing = text;
      passingWarns = warning;
      show();
    }
  }

  private void show() {
    if (body.isDisposed()) {
      return;
    }
    String text = passing.isEmpty() ? standing : passing;
    boolean warning = passing.isEmpty() ? standingWarns : passingWarns;
    String icon = warning ? ISharedImages.IMG_OBJS_WARN_TSK : ISharedImages.IMG_OBJS_INFO_TSK;
    sign.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(icon));
    words.setText(LegacyActionTools.escapeMnemonics(text));
    strip.setVisible(!text.isEmpty());
    body.layout(new Control[] {words});
  }
}
