package jitworkbench.analysis.ui.internal.widgets;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** Background work of which only the latest counts. It is started and heard on the UI thread. */
public final class Latest {

  /** Work that hands over any number of results, and ends soon once it is cancelled. */
  public interface Work<T> {
    void run(BooleanSupplier cancelled, Consumer<T> results);
  }

  private final Control owner;
  private final String name;
  private final boolean unlisted;
  private @Nullable Job job;
  private int round;

  public Latest(Control owner, String name) {
    this(owner, name, false);
  }

  /** Work that is too brief to show as progress. */
  public static Latest unlisted(Control owner, String name) {
    return new Latest(owner, name, true);
  }

  private Latest(Control owner, String name, boolean unlisted) {
    this.unlisted = unlisted;
    this.owner = owner;
    this.name = name;
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  public <T> void start(Work<T> work, Consumer<T> listener) {
    cancel();
    int own = round;
    Display display = owner.getDisplay();
    Consumer<T> results =
        result -> {
          if (!display.isDisposed()) {
            display.asyncExec(
                () -> {
                  if (own == round) {
                    listener.accept(result);
                  }
                });
          }
        };
    job = Job.create(name, (IProgressMonitor monitor) -> work.run(monitor::isCanceled, results));
    job.setSystem(unlisted);
    job.schedule();
  }

  public void cancel() {
    round++;
    if (job != null) {
      job.cancel();
    }
  }
}
