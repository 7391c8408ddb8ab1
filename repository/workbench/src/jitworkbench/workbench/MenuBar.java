package jitworkbench.workbench;

import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The anchors of the menu bar and the toolbar. Their entries are in {@code plugin.xml}. */
final class MenuBar extends ActionBarAdvisor {
  MenuBar(IActionBarConfigurer configurer) {
    super(configurer);
  }

  /** These commands have no handler until their actions are registered. */
  @Override
  protected void makeActions(IWorkbenchWindow window) {
    register(ActionFactory.UNDO.create(window));
    register(ActionFactory.REDO.create(window));
    register(ActionFactory.BACKWARD_HISTORY.create(window));
    register(ActionFactory.FORWARD_HISTORY.create(window));
  }

  @Override
  protected void fillMenuBar(IMenuManager menuBar) {
    menuBar.add(new GroupMarker("start"));
    menuBar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    menuBar.add(new GroupMarker("end"));
  }

  @Override
  protected void fillCoolBar(ICoolBarManager coolBar) {
    coolBar.add(new GroupMarker("start"));
    coolBar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
  }
}
