package jitworkbench.analysis.ui.internal.importing;

import java.util.List;
import jitworkbench.tables.Note;
import jitworkbench.tables.Outcome;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;

/** What was assumed and left out, under a title for each kind. */
final class NotesPane {
  private static final int INDENT = 16;

  private final StyledText notes;

  NotesPane(Composite parent) {
    notes = reader(parent, SWT.WRAP);
  }

  static StyledText reader(Composite parent, int style) {
    StyledText reader = new StyledText(parent, SWT.BORDER | SWT.READ_ONLY | SWT.V_SCROLL | style);
    reader.setMargins(6, 4, 6, 4);
    reader.setAlwaysShowScrollBars(false);
    return reader;
  }

  /** Warnings come first, and what was read last. */
  void show(Outcome outcome) {
    notes.setText("");
    for (Note.Kind kind :
        List.of(Note.Kind.WARNING, Note.Kind.ASSUMED, Note.Kind.LEFT_OUT, Note.Kind.READ)) {
      List<Note> all = outcome.notes().stream().filter(note -> note.kind() == kind).toList();
      if (!all.isEmpty()) {
        int start = notes.getCharCount();
        notes.append(kind.label() + "\n");
        notes.setStyleRange(new StyleRange(start, kind.label().length(), null, null, SWT.BOLD));
      }
      for (Note note : all) {
        notes.append(note.text() + "\n");
        notes.setLineIndent(notes.getLineCount() - 2, 1, INDENT);
        notes.setLineWrapIndent(notes.getLineCount() - 2, 1, 2 * INDENT);
      }
    }
  }
}
