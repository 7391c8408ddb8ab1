package jitworkbench.diagram.editor.internal.setups;

import jitworkbench.diagram.editor.internal.line.ActiveLine;
import jitworkbench.diagram.editor.internal.line.LiveDiagram;
import jitworkbench.diagram.editor.internal.line.Looks;
import jitworkbench.diagram.editor.internal.line.Notice;
import jitworkbench.diagram.editor.internal.line.OwnSelection;
import jitworkbench.diagram.layout.Graph;
import jitworkbench.dsl.edit.SetupSheet.Cell;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/**
 * The setup grid of the line in the active editor, under the rule that decides the selected cell.
 */
@SuppressWarnings("NullAway.Init") // All is set in createPartControl.
public final class SetupsView extends ViewPart {
  private ActiveLine line;
  private CLabel rule;
  private GridCanvas grid;
  private GridInput input;
  private Notice notice;
  private @Nullable LiveDiagram diagram;
  private @Nullable Graph graph;
  private @Nullable Cell linked;

  @Override
  public void createPartControl(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    Composite content = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
    rule = new CLabel(content, SWT.NONE);
    rule.setText(" ");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, rule.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
        .applyTo(rule);
    grid = new GridCanvas(content, this::selected, text -> set(grid.block(), text));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    notice = new Notice(body, content);
    input = new GridInput(grid, notice, this::set);
    Looks.contextMenu(grid, this::fill);
    Action whole =
        new Action("Show the Whole Table", IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            grid.showWhole(isChecked());
          }
        };
    whole.setImageDescriptor(Looks.icon("fit"));
    IActionBars bars = getViewSite().getActionBars();
    bars.getToolBarManager().add(whole);
    getSite().setSelectionProvider(new OwnSelection(this));
    line = new ActiveLine(getSite(), bars, this::refresh);
    body.addListener(SWT.Dispose, event -> line.stop());
    line.start();
  }

  private void fill(IMenuManager menu) {
    if (grid.heat() == null) {
      return;
    }
    menu.add(Looks.action("&Copy", "", grid::copy));
    if (grid.isEditable()) {
      menu.add(Looks.action("&Paste", "", grid::paste));
      menu.add(new Separator());
      menu.add(Looks.action("Change &Time", "F2", () -> input.edit(null)));
      menu.add(Looks.action("&Forbid", "", () -> set(grid.block(), "forbidden")));
      menu.add(new Separator());
      menu.add(Looks.action("Go to &Rule", "", this::goToRule));
    }
  }

  private void goToRule() {
    selected(grid.block());
    if (diagram != null) {
      diagram.link().activate();
    }
  }

  private void selected(Block block) {
    linked = block.anchor();
    if (diagram != null) {
      diagram.link().select(block.anchor());
    }
    describe();
  }

  private void set(Block block, String typed) {
    if (diagram != null) {
      diagram.edit(
          "Set Setups",
          gestures -> gestures.setCells(block.first(), block.last(), typed),
          notice::refuse);
    }
  }

  private void refresh() {
    LiveDiagram next = line.diagram();
    boolean editable = next != null && next.isEditable();
    if (next != diagram || !editable) {
      input.cancel();
      notice.clear();
    }
    diagram = next;
    Graph now = next == null ? null : next.graph();
    if (now != graph) {
      graph = now;
      grid.show(now == null ? null : now.sketch().setups());
    }
    grid.setEditable(editable);
    Cell cell = next == null ? null : next.link().cell();
    if (cell != null && !cell.equals(linked) && !grid.isFocusControl()) {
      grid.mark(Block.of(cell));
      grid.reveal(grid.block().anchor());
    }
    linked = cell;
    describe();
    if (next == null) {
      notice.stand("Open a line to see its setups.", false);
    } else if (editable && grid.heat() == null) {
      notice.stand("The line has no products yet.", false);
    } else {
      notice.stand(next.obstacle(), true);
    }
  }

  private void describe() {
    Heat heat = grid.heat();
    Cell cell = grid.block().anchor();
    rule.setText(
        heat == null
            ? ""
            : LegacyActionTools.escapeMnemonics(
                heat.describe(cell) + "   (" + heat.rule(cell) + ")"));
  }

  @Override
  public void setFocus() {
    grid.setFocus();
  }
}
