package jitworkbench.analysis.ui.internal;

import java.util.List;
import jitworkbench.analysis.ui.internal.sequence.NextView;
import jitworkbench.analysis.ui.internal.sequence.SequenceView;
import jitworkbench.analysis.ui.internal.sequence.SweepView;
import jitworkbench.analysis.ui.internal.stability.StabilityView;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;

/** Files, text and diagram across the top; the verdict and the other results below them. */
public final class Perspective implements IPerspectiveFactory {
  private static final String REGIONS = "jitworkbench.analysis.ui.regions";
  private static final List<String> DIAGRAMS =
      List.of("jitworkbench.diagram.editor.diagram", "jitworkbench.diagram.editor.setups");

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    add(
        layout.createFolder("verdict", IPageLayout.BOTTOM, 0.5f, editor),
        List.of(StabilityView.ID, IPageLayout.ID_PROP_SHEET, IPageLayout.ID_OUTLINE));
    IFolderLayout results = layout.createFolder("results", IPageLayout.RIGHT, 0.32f, "verdict");
    add(
        results,
        List.of(SequenceView.ID, REGIONS, SweepView.ID, NextView.ID, IPageLayout.ID_PROBLEM_VIEW));
    for (String asked : List.of("size", "stress", "headroom")) {
      results.addPlaceholder("jitworkbench.analysis.ui." + asked);
    }
    results.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    layout
        .createFolder("files", IPageLayout.LEFT, 0.195f, editor)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    add(layout.createFolder("diagrams", IPageLayout.RIGHT, 0.54f, editor), DIAGRAMS);
    layout.addNewWizardShortcut("jitworkbench.dsl.ui.newLine");
    layout.addNewWizardShortcut("jitworkbench.dsl.ui.newProject");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    List.of(StabilityView.ID, SequenceView.ID, REGIONS, SweepView.ID, NextView.ID)
        .forEach(layout::addShowViewShortcut);
  }

  /** Other plug-ins bring some of these views, and may be missing. */
  private static void add(IFolderLayout folder, List<String> views) {
    views.stream()
        .filter(id -> PlatformUI.getWorkbench().getViewRegistry().find(id) != null)
        .forEach(folder::addView);
  }
}
