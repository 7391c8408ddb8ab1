package jitworkbench.analysis.ui.internal.commands;

import java.util.Set;
import jitworkbench.analysis.ui.internal.results.OpenLine;
import jitworkbench.analysis.ui.internal.results.Way;
import jitworkbench.analysis.ui.internal.sequence.SequenceView;
import jitworkbench.analysis.ui.internal.stability.StabilityView;
import jitworkbench.analysis.ui.internal.views.ResultView;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Runs the analysis that a command names, and brings its view to the front. */
public final class AnalysisHandler extends LineHandler {
  static final String PREFIX = "jitworkbench.analysis.ui.";

  @Override
  void run(ExecutionEvent event, IWorkbenchPage page, OpenLine line) throws PartInitException {
    String name = event.getCommand().getId().substring(PREFIX.length());
    switch (name) {
      case "analyze" -> {
        line.analyze();
        show(page, StabilityView.ID);
      }
      case "stability" -> {
        line.findRegions();
        show(page, StabilityView.ID);
      }
      case "sequence" -> {
        line.sequencing().show(Set.of());
        show(page, SequenceView.ID);
      }
      case "plan" -> {
        line.sequencing().show(Set.of(Way.PLAN));
        show(page, SequenceView.ID);
      }
      // Any other command has a view of its name, which holds its settings.
      default -> show(page, PREFIX + name).run();
    }
  }

  /** The focus stays where it is, so that the user can go on typing. */
  private static ResultView<?> show(IWorkbenchPage page, String id) throws PartInitException {
    IViewPart view = page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
    page.bringToTop(view);
    return (ResultView<?>) view;
  }
}
