package jitworkbench.workbench;

import java.nio.file.Path;
import java.util.Arrays;
import jitworkbench.dsl.ui.JitEditors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** File > Open File, which starts in the folder of the line in the editor. */
public final class OpenFileHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setText("Open File");
    dialog.setFilterNames(new String[] {"Lines (*.jit)", "All files"});
    dialog.setFilterExtensions(new String[] {"*.jit", "*"});
    IFile current = JitEditors.fileOf(HandlerUtil.getActiveEditor(event));
    if (current != null && current.getLocation() != null) {
      dialog.setFilterPath(current.getLocation().removeLastSegments(1).toOSString());
    }
    if (dialog.open() != null) {
      Path folder = Path.of(dialog.getFilterPath());
      Opening.open(
          window.getActivePage(),
          Arrays.stream(dialog.getFileNames()).map(folder::resolve).toList());
    }
    return null;
  }
}
