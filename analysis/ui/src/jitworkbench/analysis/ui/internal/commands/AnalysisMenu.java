package jitworkbench.analysis.ui.internal.commands;

import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.menus.IWorkbenchContribution;
import org.eclipse.ui.services.IServiceLocator;

/** The analyses in a context menu, besides Analyze. */
public final class AnalysisMenu extends CompoundContributionItem implements IWorkbenchContribution {
  private static final List<String> COMMANDS =
      List.of(
          "stability", "sequence", "plan", "sweep", "next", "size", "stress", "headroom", "report");

  private IServiceLocator services = PlatformUI.getWorkbench();

  @Override
  public void initialize(IServiceLocator locator) {
    services = locator;
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    return COMMANDS.stream()
        .map(
            name ->
                new CommandContributionItemParameter(
                    services,
                    null,
                    AnalysisHandler.PREFIX + name,
                    CommandContributionItem.STYLE_PUSH))
        .map(CommandContributionItem::new)
        .toArray(IContributionItem[]::new);
  }
}
