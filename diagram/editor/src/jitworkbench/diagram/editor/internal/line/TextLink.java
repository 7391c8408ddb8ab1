package jitworkbench.diagram.editor.internal.line;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import jitworkbench.diagram.layout.Graph;
import jitworkbench.dsl.Span;
import jitworkbench.dsl.edit.Part;
import jitworkbench.dsl.edit.SetupSheet;
import jitworkbench.dsl.ui.LiveLine;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.custom.CaretListener;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;

/** Ties a line's selection to the caret of its text editor, both ways. */
public final class TextLink {
  /** A rule that decides more arcs than this selects none of them. */
  private static final int MOST_ARCS = 100;

  private final LiveLine line;
  private final Supplier<@Nullable Graph> current;
  private final Runnable changed;
  private final CaretListener caret = event -> caretMoved();
  private final IPropertyListener saving;
  private ITextEditor editor;
  private @Nullable StyledText widget;
  private SetupSheet.@Nullable Cell cell;
  private boolean quiet;

  /** The words that were selected for a part; they do not select in their turn. */
  private @Nullable Span revealed;

  /**
   * Starts to link.
   *
   * @param current gives the graph of the present text, or null while there is none
   * @param changed is run when the text is saved, or the caret enters another rule
   */
  TextLink(LiveLine line, ITextEditor editor, Supplier<@Nullable Graph> current, Runnable changed) {
    this.line = line;
    this.editor = editor;
    this.current = current;
    this.changed = changed;
    saving = (source, property) -> changed.run();
    line.selection().follow(this::revealSelection);
  }

  void attach(ITextEditor next) {
    close();
    editor = next;
    editor.addPropertyListener(saving);
    if (next.getAdapter(Control.class) instanceof StyledText text && !text.isDisposed()) {
      widget = text;
      text.addCaretListener(caret);
    }
  }

  void close() {
    editor.removePropertyListener(saving);
    if (widget != null && !widget.isDisposed()) {
      widget.removeCaretListener(caret);
    }
    widget = null;
  }

  boolean mayEdit() {
    return !(editor instanceof ITextEditorExtension2 checked) || checked.validateEditorInputState();
  }

  /** The cell of the setup grid that goes with the caret or the selection; else null. */
  public SetupSheet.@Nullable Cell cell() {
    return cell;
  }

  /** Selects the rule that decides a cell, and the arcs that take its time. */
  public void select(SetupSheet.Cell chosen) {
    Graph graph = current.get();
    if (graph != null) {
      cell = chosen;
      selectQuietly(Selections.arcs(graph, chosen::equals));
      graph
          .sketch()
          .setups()
          .rule(chosen.from(), chosen.to())
          .ifPresent(rule -> reveal(rule.span()));
    }
  }

  /** Puts the keyboard into the text. */
  public void activate() {
    editor.getSite().getPage().activate(editor);
  }

  /** Selects parts, and leaves the caret where it is. */
  void selectQuietly(List<Part> parts) {
    quietly(() -> line.selection().set(parts));
  }

  private void revealSelection() {
    Graph graph = current.get();
    List<Part> parts = line.selection().get();
    if (!quiet && graph != null && !parts.isEmpty()) {
      Part last = parts.get(parts.size() - 1);
      cell = Selections.cell(graph, last).orElse(null);
      graph.sketch().locate(last).ifPresent(this::reveal);
    }
  }

  private void reveal(Span span) {
    if (widget != null && !widget.isDisposed()) {
      revealed = span;
      quietly(() -> editor.selectAndReveal(span.offset(), span.length()));
    }
  }

  private void quietly(Runnable work) {
    boolean was = quiet;
    quiet = true;
    try {
      work.run();
    } finally {
      quiet = was;
    }
  }

  /** An edit moves the caret too, but there is no graph for the new text then. */
  private void caretMoved() {
    if (!quiet && current.get() != null) {
      Display.getCurrent().asyncExec(this::followCaret);
    }
  }

  void followCaretIfTyping() {
    if (editor.getSite().getPage().getActivePart() == editor) {
      followCaret();
    }
  }

  private void followCaret() {
    Graph graph = current.get();
    if (graph == null
        || widget == null
        || widget.isDisposed()
        || !(editor.getSelectionProvider().getSelection() instanceof ITextSelection words)) {
      return;
    }
    if (revealed == null
        || revealed.offset() != words.getOffset()
        || revealed.length() != words.getLength()) {
      revealed = null;
      selectAt(graph, words.getOffset() + words.getLength());
    }
  }

  private void selectAt(Graph graph, int offset) {
    // A caret that was never moved selects nothing.
    Part part = offset == 0 ? null : graph.sketch().at(offset).orElse(null);
    SetupSheet sheet = graph.sketch().setups();
    SetupSheet.Cell ruled = part == null ? sheet.at(offset).orElse(null) : null;
    List<Part> parts = part == null ? List.of() : List.of(part);
    if (ruled != null) {
      List<Part> arcs =
          Selections.arcs(
              graph, other -> sheet.shareRule(ruled.from(), ruled.to(), other.from(), other.to()));
      parts = arcs.size() > MOST_ARCS ? List.of() : arcs;
    }
    SetupSheet.Cell before = cell;
    cell = part == null ? ruled : Selections.cell(graph, part).orElse(null);
    selectQuietly(parts);
    if (!Objects.equals(before, cell)) {
      changed.run();
    }
  }
}
