package jitworkbench.diagram.editor.internal.setups;

import java.util.List;
import java.util.function.BiConsumer;
import jitworkbench.diagram.editor.internal.line.InlineEditor;
import jitworkbench.diagram.editor.internal.line.Looks;
import jitworkbench.diagram.editor.internal.line.Notice;
import jitworkbench.dsl.edit.SetupSheet.Cell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Mouse and keys on the grid, as in a spreadsheet. */
final class GridInput {
  private final GridCanvas grid;
  private final Notice notice;
  private final BiConsumer<Block, String> setter;
  private final InlineEditor field;
  private boolean dragging;

  /** It gives the {@code setter} what is typed for a block. */
  GridInput(GridCanvas grid, Notice notice, BiConsumer<Block, String> setter) {
    this.grid = grid;
    this.notice = notice;
    this.setter = setter;
    field = new InlineEditor(grid);
    listen(SWT.MouseDown, this::down);
    listen(SWT.MouseMove, this::move);
    listen(SWT.KeyDown, this::key);
    grid.addListener(SWT.MouseUp, event -> dragging = false);
    grid.addListener(
        SWT.MouseDoubleClick,
        event -> {
          if (event.button == 1 && grid.bounds(grid.block().anchor()).contains(event.x, event.y)) {
            edit(null);
          }
        });
    grid.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    for (ScrollBar bar : List.of(grid.getHorizontalBar(), grid.getVerticalBar())) {
      bar.addListener(SWT.Selection, event -> field.finish(InlineEditor.Exit.ELSEWHERE));
    }
  }

  private void listen(int type, BiConsumer<Heat, Event> handler) {
    grid.addListener(
        type,
        event -> {
          Heat heat = grid.heat();
          if (heat != null) {
            handler.accept(heat, event);
          }
        });
  }

  void cancel() {
    field.cancel();
  }

  /** A click on a header selects its row or its column, and one on the corner all. */
  private void down(Heat heat, Event event) {
    notice.clear();
    field.finish(InlineEditor.Exit.ELSEWHERE);
    grid.forceFocus();
    Looks.toolTip(grid, "");
    Cell cell = grid.cellAt(event.x, event.y);
    Rectangle cells = grid.cells();
    boolean row = event.x < cells.x;
    boolean column = event.y < cells.y;
    int end = heat.size() - 1;
    Block old = grid.block();
    if (event.y >= cells.y + cells.height
        || (event.button != 1
            && grid.bounds(old.first())
                .union(grid.bounds(old.last()))
                .contains(event.x, event.y))) {
      return;
    }
    Cell first = new Cell(column ? 0 : cell.from(), row ? 0 : cell.to());
    Cell last = new Cell(column ? end : cell.from(), row ? end : cell.to());
    grid.select(new Block((event.stateMask & SWT.SHIFT) != 0 ? old.anchor() : first, last));
    dragging = event.button == 1 && !row && !column;
  }

  private void move(Heat heat, Event event) {
    Cell cell = grid.cellAt(event.x, event.y);
    if (dragging) {
      grid.mark(new Block(grid.block().anchor(), cell));
      grid.reveal(grid.block().corner());
    }
    Rectangle cells = grid.cells();
    Cell near = Block.of(cell).within(heat.size()).anchor();
    String tip = "";
    if (cells.contains(event.x, event.y) && near.equals(cell) && !dragging) {
      tip = heat.describe(cell) + "\n" + heat.rule(cell);
    } else if (event.x < cells.x && event.y >= cells.y && near.from() == cell.from()) {
      tip = "from " + heat.sheet().products().get(cell.from());
    } else if (event.y < cells.y && event.x >= cells.x && near.to() == cell.to()) {
      tip = "to " + heat.sheet().products().get(cell.to());
    }
    Looks.toolTip(grid, tip);
  }

  private void key(Heat heat, Event event) {
    if ((event.keyCode & SWT.MODIFIER_MASK) != 0) {
      return;
    }
    notice.clear();
    boolean far = (event.stateMask & SWT.MOD1) != 0;
    boolean extend = (event.stateMask & SWT.SHIFT) != 0;
    int all = heat.size();
    int step = far ? all : 1;
    int page = Math.max(1, grid.cells().height / grid.bounds(grid.block().anchor()).height - 1);
    event.doit = false;
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> go(0, -step, extend);
      case SWT.ARROW_RIGHT -> go(0, step, extend);
      case SWT.ARROW_UP -> go(-step, 0, extend);
      case SWT.ARROW_DOWN -> go(step, 0, extend);
      case SWT.PAGE_UP -> go(-page, 0, extend);
      case SWT.PAGE_DOWN -> go(page, 0, extend);
      case SWT.HOME -> go(far ? -all : 0, -all, extend);
      case SWT.END -> go(far ? all : 0, all, extend);
      case SWT.CR, SWT.KEYPAD_CR, SWT.F2 -> edit(null);
      case SWT.DEL, SWT.BS ->
          notice.hint("Every pair needs a time. Type one, or x to forbid the pair.");
      default -> {
        event.doit = true;
        if (event.character > ' ' && (event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0) {
          edit(String.valueOf(event.character));
        }
      }
    }
  }

  private void go(int rows, int columns, boolean extend) {
    Block old = grid.block();
    Cell from = extend ? old.corner() : old.anchor();
    Cell to = new Cell(from.from() + rows, from.to() + columns);
    grid.select(new Block(extend ? old.anchor() : to, to));
    grid.reveal(grid.block().corner());
  }

  /**
   * Asks for the time of the selected cells, starting with a typed key or else the present time.
   */
  void edit(@Nullable String key) {
    Heat heat = grid.heat();
    if (heat == null || !grid.isEditable()) {
      return;
    }
    dragging = false;
    Block block = grid.block();
    Cell cell = block.anchor();
    boolean single = cell.equals(block.corner());
    String old = heat.sheet().text(cell.from(), cell.to());
    grid.reveal(cell);
    Text text =
        field.open(
            grid.bounds(cell),
            80,
            key == null ? old : key,
            (typed, exit) -> {
              // The time that is shown may be rounded, and so is never written back.
              if (!typed.equals(old)
                  || key != null
                  || (!single && exit != InlineEditor.Exit.ELSEWHERE)) {
                setter.accept(block, typed);
              }
              if (single && exit != InlineEditor.Exit.ELSEWHERE) {
                int across = exit == InlineEditor.Exit.TAB ? 1 : -1;
                go(
                    exit == InlineEditor.Exit.ENTER ? 1 : 0,
                    exit == InlineEditor.Exit.ENTER ? 0 : across,
                    false);
              }
            });
    if (key != null) {
      text.setSelection(key.length());
    }
  }
}
