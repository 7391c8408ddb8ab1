package jitworkbench.analysis.ui.internal.stability;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import jitworkbench.analysis.ui.internal.widgets.Controls;
import jitworkbench.analysis.ui.internal.widgets.Prose;
import jitworkbench.dsl.editor.Fix;
import jitworkbench.report.Page;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The remedies, each beside a button that applies it. */
final class RemedyList {
  private final Composite list;
  private final Consumer<Fix> apply;
  private List<Object> shown = List.of();

  RemedyList(Composite parent, Consumer<Fix> apply) {
    list = Controls.row(parent, 2);
    this.apply = apply;
  }

  void show(Optional<Page.Section> section, List<Fix> fixes, boolean outdated) {
    List<Object> wanted = List.of(section, fixes, outdated);
    if (wanted.equals(shown)) {
      return;
    }
    shown = wanted;
    Arrays.stream(list.getChildren()).forEach(Control::dispose);
    Controls.reveal(list, section.isPresent());
    if (section.isEmpty()) {
      return;
    }
    across(Prose.Phrase.title(section.get().title()), outdated);
    for (String paragraph : section.get().paragraphs()) {
      fixes.stream()
          .filter(fix -> paragraph.endsWith(fix.title()))
          .findFirst()
          .ifPresentOrElse(
              fix -> offer(fix, outdated), () -> across(Prose.Phrase.plain(paragraph), outdated));
    }
  }

  private void across(Prose.Phrase words, boolean outdated) {
    Prose prose = new Prose(list);
    ((GridData) prose.control().getLayoutData()).horizontalSpan = 2;
    prose.show(List.of(words), outdated);
  }

  private void offer(Fix fix, boolean outdated) {
    Button button = Controls.button(list, SWT.PUSH, "Apply", () -> apply.accept(fix));
    button.setEnabled(!outdated);
    button.setToolTipText("Changes the text. Edit > Undo reverts it.");
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(button);
    new Prose(list).show(List.of(Prose.Phrase.plain(fix.title())), outdated);
  }
}
