package jitworkbench.dsl.ui;

import java.util.List;
import java.util.Optional;
import jitworkbench.dsl.edit.TextEdit;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Opens and finds the editors of lines. */
public final class JitEditors {
  /** The id of the text editor. */
  public static final String TEXT = "jitworkbench.dsl.ui.editor";

  /** More edits than this are made as one, since each costs the editor a round of updates. */
  private static final int MOST_SINGLE_EDITS = 500;

  private JitEditors() {}

  /** Opens the text editor on a line, or brings it to the front. */
  public static ITextEditor open(IWorkbenchPage page, IFile file) throws CoreException {
    // The editor would show a file that is refused as an empty tab with a stack trace.
    JitDocuments.onDisk(file);
    IEditorPart editor =
        page.openEditor(
            new FileEditorInput(file),
            TEXT,
            true,
            IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
    if (editor instanceof ITextEditor text) {
      return text;
    }
    throw new CoreException(Status.error(file.getName() + " cannot be opened."));
  }

  /** Changes a document in one step that one undo reverts. */
  public static void apply(IDocument document, List<TextEdit> edits) {
    List<TextEdit> sorted = TextEdit.sorted(edits);
    if (sorted.size() > MOST_SINGLE_EDITS) {
      int start = sorted.get(0).offset();
      int end = sorted.get(sorted.size() - 1).end();
      String changed = TextEdit.apply(document.get(), sorted);
      String middle = changed.substring(start, changed.length() - (document.getLength() - end));
      sorted = List.of(new TextEdit(start, end - start, middle));
    }
    Optional<IDocumentUndoManager> undo =
        Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
    undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
    try {
      for (int i = sorted.size() - 1; i >= 0; i--) {
        document.replace(sorted.get(i).offset(), sorted.get(i).length(), sorted.get(i).text());
      }
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("The edits are for another text.", e);
    } finally {
      undo.ifPresent(IDocumentUndoManager::endCompoundChange);
    }
  }

  /** The line's file that an editor of any kind shows; null if it shows something else. */
  public static @Nullable IFile fileOf(@Nullable IEditorPart editor) {
    IFile file = editor == null ? null : ResourceUtil.getFile(editor.getEditorInput());
    return file != null && JitProjects.isLine(file.getName()) ? file : null;
  }
}
