package jitworkbench.dsl.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jitworkbench.dsl.TextFile;
import jitworkbench.dsl.ui.JitEditors;
import jitworkbench.dsl.ui.JitProjects;
import jitworkbench.dsl.ui.LiveLine;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.part.FileEditorInput;

/** File > Save As, to any folder: the platform's own dialog knows only the workspace. */
final class SaveAs {
  private SaveAs() {}

  /** Returns whether the text was saved. */
  static boolean run(JitEditor editor) {
    Shell shell = editor.getSite().getShell();
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Save As");
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(new String[] {"*.jit"});
    dialog.setFileName(editor.getEditorInput().getName());
    IFile own = JitEditors.fileOf(editor);
    if (own != null && own.getLocation() != null) {
      dialog.setFilterPath(own.getLocation().removeLastSegments(1).toOSString());
    }
    String chosen = dialog.open();
    if (chosen == null) {
      return false;
    }
    Path path = Path.of(chosen);
    if (!JitProjects.isLine(chosen) && !Files.exists(Path.of(chosen + ".jit"))) {
      path = Path.of(chosen + ".jit");
    }
    String objection;
    try {
      IFile old = Files.exists(path) ? JitProjects.fileAt(path) : null;
      if (old != null && old.equals(own)) {
        editor.saveOver();
        return !editor.isDirty();
      }
      if (LiveLine.of(old) == null) {
        TextFile.of(editor.document().get()).write(path);
        IFile saved = JitProjects.fileAt(path);
        if (saved.equals(own)) {
          editor.saveOver();
        } else {
          editor.setInput(new FileEditorInput(saved));
        }
        return true;
      }
      objection = path + " is open in another editor. Close that first.";
    } catch (IOException e) {
      objection = path + " cannot be written. Choose another folder or name.";
    } catch (CoreException e) {
      objection = e.getStatus().getMessage();
    }
    MessageDialog.openError(shell, "Save As", objection);
    return false;
  }
}
