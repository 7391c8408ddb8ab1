package jitworkbench.analysis.ui.internal.results;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import jitworkbench.dsl.Reading;
import jitworkbench.dsl.edit.EditRefusedException;
import jitworkbench.dsl.edit.Edits;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.dsl.editor.Advice;
import jitworkbench.dsl.editor.Fix;
import jitworkbench.dsl.ui.JitEditors;
import jitworkbench.dsl.ui.LiveLine;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;

/**
 * The results of an open line. Its findings are markers, and its stability is shared with the other
 * views, for as long as the text is the one that was analyzed. All of it runs on the UI thread.
 */
public final class OpenLine {
  private static final Map<LiveLine, OpenLine> ALL = new HashMap<>();
  private static final Duration QUICK = Duration.ofSeconds(3);

  private final LiveLine live;
  private final Display display = Display.getCurrent();
  private final List<Slot<?>> slots = new ArrayList<>();
  private final Map<Class<?>, Slot<?>> others = new HashMap<>();
  private final Slot<Verdicts> verdicts;
  private final Sequencing sequencing;
  private final IDocumentListener typing =
      new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
          display.asyncExec(OpenLine.this::textChanged);
        }
      };
  private boolean closed;

  private OpenLine(LiveLine live) {
    this.live = live;
    verdicts = new Slot<>(live);
    sequencing = new Sequencing(new Slot<>(live), verdicts);
    slots.addAll(List.of(verdicts, sequencing.slot()));
    verdicts.follow(this::share);
    live.document().addDocumentListener(typing);
    live.whenClosed(this::close);
  }

  /** Empty unless an editor has the file open. */
  public static Optional<OpenLine> of(@Nullable IFile file) {
    return Optional.ofNullable(LiveLine.of(file))
        .map(live -> ALL.computeIfAbsent(live, OpenLine::new));
  }

  public LiveLine live() {
    return live;
  }

  public Slot<Verdicts> verdicts() {
    return verdicts;
  }

  public Sequencing sequencing() {
    return sequencing;
  }

  /** The slot of an analysis that only its own view uses, known by the type of its result. */
  @SuppressWarnings("unchecked") // Each type is the key of its own slot.
  public <T> Slot<T> slot(Class<T> result) {
    return (Slot<T>)
        others.computeIfAbsent(
            result,
            unused -> {
              Slot<T> slot = new Slot<>(live);
              slots.add(slot);
              return slot;
            });
  }

  /** Does what {@code jit analyze} does. */
  public void analyze() {
    verdicts.run(
        "Analyzing",
        Options.timeLimit(),
        (reading, line, budget, interim) -> {
          Verdicts answer = Verdicts.analyze(reading, line, budget, interim).withHeadroom(budget);
          interim.accept(answer);
          return answer.withEasyRegions(budget);
        });
    sequencing.awaitAnalysis();
  }

  /** Analyzes in little time and without the headroom, unless the present text has its answer. */
  public void check() {
    if (verdicts.holds() || verdicts.isRunningOnPresentText()) {
      return;
    }
    Duration limit = Options.timeLimit();
    boolean hurried = QUICK.compareTo(limit) < 0;
    verdicts.run(
        "Checking",
        hurried ? QUICK : limit,
        (reading, line, budget, interim) -> {
          Verdicts answer = Verdicts.analyze(reading, line, budget, interim);
          if (hurried && answer.lacksRemedies()) {
            answer = Verdicts.analyze(reading, line, budget.atLeast(limit), again -> {});
          }
          return answer.withEasyRegions(budget);
        });
    sequencing.awaitAnalysis();
  }

  /** Goes on to the safe sets and the regions of the arcs. */
  public void findRegions() {
    Duration limit = Options.timeLimit();
    Optional<Verdicts> known =
        verdicts
            .current()
            .filter(old -> old.remediesSought() && !old.analysis().stability().cutShort());
    verdicts.run(
        "Finding the regions of",
        limit,
        (reading, line, budget, interim) -> {
          Verdicts first = known.orElseGet(() -> Verdicts.analyze(reading, line, budget, interim));
          return first.withRegions(budget.atLeast(limit));
        });
    if (known.isEmpty()) {
      sequencing.awaitAnalysis();
    }
  }

  /** Edits the text in one step that one undo reverts, shows the place, and analyzes the result. */
  public void edit(IWorkbenchPage page, Reading reading, Function<Edits, List<TextEdit>> change) {
    try {
      if (!reading.text().equals(live.document().get())) {
        throw new EditRefusedException("The text has changed since. Run the analysis again.");
      }
      List<TextEdit> edits = TextEdit.sorted(change.apply(Edits.of(reading)));
      ITextEditor editor = JitEditors.open(page, live.file());
      if (!edits.isEmpty() && ((ITextEditorExtension2) editor).validateEditorInputState()) {
        JitEditors.apply(live.document(), edits);
        editor.selectAndReveal(edits.get(0).offset(), edits.get(0).text().length());
        analyze();
      }
    } catch (EditRefusedException | CoreException e) {
      MessageDialog.openError(page.getWorkbenchWindow().getShell(), "Not Changed", e.getMessage());
    }
  }

  private void textChanged() {
    if (closed) {
      return;
    }
    boolean remedied = verdicts.holds() && isRemedied();
    List.copyOf(slots).forEach(Slot::textChanged);
    if (remedied && !verdicts.isRunningOnPresentText()) {
      analyze();
    }
  }

  /** Whether the text is now what a quick fix for one of the findings makes of it. */
  private boolean isRemedied() {
    for (Advice advice : live.advice()) {
      for (Fix fix : advice.fixes()) {
        if (TextEdit.apply(advice.text(), fix.edits()).equals(live.document().get())) {
          return true;
        }
      }
    }
    return false;
  }

  private void share() {
    Optional<Verdicts> current = verdicts.current();
    live.stability().set(current.map(Verdicts::stability));
    mark(current.map(Verdicts::advice).orElse(List.of()));
  }

  private void mark(List<Advice> advice) {
    try {
      if (!advice.equals(live.advice())) {
        live.advise(advice);
      }
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  private void close() {
    closed = true;
    ALL.remove(live);
    live.document().removeDocumentListener(typing);
    slots.forEach(Slot::drop);
    mark(List.of());
  }
}
