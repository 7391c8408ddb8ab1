package jitworkbench.diagram.editor.internal.line;

import java.io.IOException;
import java.util.Map;
import java.util.function.BooleanSupplier;
import jitworkbench.diagram.layout.Graph;
import jitworkbench.diagram.layout.LayoutFile;
import jitworkbench.diagram.layout.Positions;
import jitworkbench.dsl.ui.LiveLine;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.jspecify.annotations.Nullable;

/**
 * The places of a line's nodes, and their file. That file names the nodes of the saved text, so it
 * is written at once while the text has no unsaved changes, and else when the text is saved.
 */
public final class KeptPositions {
  private final LiveLine line;
  private final BooleanSupplier upToDate;
  private final Runnable changed;
  private final @Nullable LayoutFile file;
  private @Nullable Graph graph;
  private Positions positions = Positions.AUTOMATIC;

  /** What the file held when it was last read or written. */
  private LayoutFile.Content onDisk = new LayoutFile.Content(Positions.AUTOMATIC, "", false);

  /** The places as they were then, in the names of the graph of that time. */
  private Map<String, Positions.Place> stored = Map.of();

  private String notice = "";

  /** With {@code upToDate} it asks whether the last graph is that of the present text. */
  KeptPositions(LiveLine line, BooleanSupplier upToDate, Runnable changed) {
    this.line = line;
    this.upToDate = upToDate;
    this.changed = changed;
    IPath location = line.file().getLocation();
    file = location == null ? null : LayoutFile.of(location.toPath());
  }

  public Positions get() {
    return positions;
  }

  /** Why the file is not used, or could not be written; else empty. */
  public String notice() {
    return notice;
  }

  /** Takes over what another program has written. */
  void reload() {
    LayoutFile.Content content = file == null ? onDisk : file.read();
    if (!content.equals(onDisk)) {
      onDisk = content;
      notice = content.notice();
      positions = graph == null ? content.positions() : content.positions().following(graph);
      stored = positions.places();
      changed.run();
    }
  }

  /** Takes over the places of the same line under its former file name. */
  void inherit(KeptPositions former) {
    if (!former.positions.isAutomatic()
        && !onDisk.newer()
        && former.line.document().get().equals(line.document().get())) {
      positions = former.positions;
      stored = Map.of();
      write();
      changed.run();
    }
  }

  void follow(Graph next) {
    positions = positions.following(next);
    // Merely opening a line never rewrites its layout.
    stored = graph == null ? positions.places() : stored;
    graph = next;
  }

  /** Gives the nodes other places, as a step of the text's undo history. */
  public void change(String label, Positions next) {
    if (next.places().equals(positions.places())) {
      return;
    }
    IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(line.document());
    undo.commit();
    Move move = new Move(label, positions, next);
    move.addContext(undo.getUndoContext());
    set(next);
    OperationHistoryFactory.getOperationHistory().add(move);
  }

  /** Gives the nodes other places, as a part of a change of the text. */
  public void set(Positions next) {
    positions = graph == null ? next : next.following(graph);
    store();
    changed.run();
  }

  void store() {
    ITextFileBuffer buffer =
        FileBuffers.getTextFileBufferManager().getTextFileBuffer(line.document());
    if (buffer != null
        && !buffer.isDirty()
        && upToDate.getAsBoolean()
        && !positions.places().equals(stored)) {
      write();
    }
  }

  private void write() {
    if (file == null) {
      return;
    }
    try {
      file.write(positions);
      onDisk = file.read();
      stored = positions.places();
      notice = "";
    } catch (IOException e) {
      String cause = onDisk.newer() ? "is from a later release" : "cannot be written";
      notice =
          "%s %s, so these positions last only while the line is open."
              .formatted(file.path().getFileName(), cause);
    }
  }

  private final class Move extends AbstractOperation {
    private final Positions before;
    private final Positions after;

    Move(String label, Positions before, Positions after) {
      super(label);
      this.before = before;
      this.after = after;
    }

    @Override
    public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
      set(after);
      return Status.OK_STATUS;
    }

    @Override
    public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
      return execute(monitor, info);
    }

    @Override
    public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
      set(before);
      return Status.OK_STATUS;
    }
  }
}
