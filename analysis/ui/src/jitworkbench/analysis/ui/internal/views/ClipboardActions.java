package jitworkbench.analysis.ui.internal.views;

import java.util.Optional;
import java.util.function.Consumer;
import jitworkbench.analysis.ui.internal.widgets.DataTable;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IHandler;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;

/** Edit > Copy and Select All, for the control of a view that has the focus. */
final class ClipboardActions {
  private ClipboardActions() {}

  static void install(IHandlerService handlers) {
    handlers.activateHandler(IWorkbenchCommandConstants.EDIT_COPY, onFocus(ClipboardActions::copy));
    handlers.activateHandler(
        IWorkbenchCommandConstants.EDIT_SELECT_ALL, onFocus(ClipboardActions::selectAll));
  }

  private static IHandler onFocus(Consumer<Control> work) {
    return new AbstractHandler() {
      @Override
      public @Nullable Object execute(ExecutionEvent event) {
        Optional.ofNullable(Display.getCurrent().getFocusControl()).ifPresent(work);
        return null;
      }
    };
  }

  private static void copy(Control control) {
    if (control.getData() instanceof DataTable table) {
      table.copy();
    } else if (control instanceof StyledText text) {
      text.copy();
    } else if (control instanceof Text text) {
      text.copy();
    }
  }

  private static void selectAll(Control control) {
    if (control instanceof Table table) {
      table.selectAll();
    } else if (control instanceof StyledText text) {
      text.selectAll();
    } else if (control instanceof Text text) {
      text.selectAll();
    }
  }
}
