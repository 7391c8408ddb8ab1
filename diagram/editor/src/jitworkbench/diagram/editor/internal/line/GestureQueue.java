package jitworkbench.diagram.editor.internal.line;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import jitworkbench.dsl.JitFiles;
import jitworkbench.dsl.Reading;
import jitworkbench.dsl.edit.EditRefusedException;
import jitworkbench.dsl.edit.Gestures;
import jitworkbench.dsl.ui.JitEditors;
import jitworkbench.dsl.ui.LiveLine;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.jspecify.annotations.Nullable;

/** Works gestures out in the background, one after the other, and makes their edits. */
final class GestureQueue {
  /**
   * A gesture that waits for its turn.
   *
   * @param label its name in the undo history
   * @param made is given the name of what was added, once the text has changed
   */
  record Gesture(
      String label,
      Function<Gestures, Gestures.Addition> work,
      Consumer<String> made,
      Consumer<String> refused) {}

  private final LiveLine line;
  private final BooleanSupplier mayEdit;
  private final Display display = Display.getCurrent();
  private final Deque<Gesture> queue = new ArrayDeque<>();

  GestureQueue(LiveLine line, BooleanSupplier mayEdit) {
    this.line = line;
    this.mayEdit = mayEdit;
  }

  void add(Gesture gesture) {
    queue.add(gesture);
    if (queue.size() == 1) {
      start(gesture);
    }
  }

  private void start(Gesture gesture) {
    String text = line.document().get();
    Reading known = line.current();
    Job job =
        Job.createSystem(
            "Editing a line", (ICoreRunnable) monitor -> workOut(gesture, text, known));
    job.setPriority(Job.INTERACTIVE);
    job.schedule();
  }

  private void workOut(Gesture gesture, String text, @Nullable Reading known) {
    try {
      Reading reading = known != null ? known : JitFiles.parse(text, () -> false);
      Gestures.Addition change = gesture.work.apply(Gestures.of(reading));
      onUiThread(() -> make(gesture, text, change));
    } catch (EditRefusedException e) {
      onUiThread(() -> gesture.refused.accept(String.valueOf(e.getMessage())));
    } finally {
      onUiThread(this::next);
    }
  }

  private void make(Gesture gesture, String text, Gestures.Addition change) {
    if (LiveLine.of(line.file()) != line || change.edits().isEmpty()) {
      return;
    } else if (!mayEdit.getAsBoolean()) {
      gesture.refused.accept(line.file().getName() + " is read-only. Use File > Save As.");
      return;
    } else if (!text.equals(line.document().get())) {
      gesture.refused.accept("The text changed meanwhile, so this was not done. Do it again.");
      return;
    }
    JitEditors.apply(line.document(), change.edits());
    IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    IUndoContext context =
        DocumentUndoManagerRegistry.getDocumentUndoManager(line.document()).getUndoContext();
    if (history.getUndoOperation(context) instanceof AbstractOperation step) {
      step.setLabel(gesture.label);
      history.operationChanged(step);
    }
    gesture.made.accept(change.name());
  }

  private void next() {
    queue.remove();
    if (!queue.isEmpty()) {
      start(queue.element());
    }
  }

  private void onUiThread(Runnable work) {
    if (!display.isDisposed()) {
      display.asyncExec(work);
    }
  }
}
