package jitworkbench.workbench;

import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.views.IViewDescriptor;

/**
 * The Problems view's first state. Left to itself it hides the problems in folded groups, and cuts
 * their messages short. It has no setting for that, so this is written as if it had been saved.
 */
final class ProblemsLayout {
  private static final String STATE =
      """
      <view categoryGroup="none">
        <visible IMemento.internal.id="org.eclipse.ui.ide.severityAndDescriptionField"/>
        <visible IMemento.internal.id="org.eclipse.ui.ide.locationField"/>
        <visible IMemento.internal.id="org.eclipse.ui.ide.resourceField"/>
        <columnWidths org.eclipse.ui.ide.severityAndDescriptionField="%s"
            org.eclipse.ui.ide.locationField="80" org.eclipse.ui.ide.resourceField="130"/>
      </view>
      """;

  private ProblemsLayout() {}

  static void preset(IWorkbenchWindow window, int windowWidth) {
    // Asking the registry makes it load the views, which the part service needs.
    IViewDescriptor view =
        window.getWorkbench().getViewRegistry().find(IPageLayout.ID_PROBLEM_VIEW);
    window
        .getService(EPartService.class)
        .createSharedPart(view.getId(), false)
        .getRef()
        .getPersistedState()
        .putIfAbsent("memento", STATE.formatted(windowWidth / 2));
  }
}
