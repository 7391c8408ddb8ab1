package jitworkbench.dsl.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jitworkbench.dsl.TextFile;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.provider.FileInfo;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.editors.text.TextFileDocumentProvider;
import org.jspecify.annotations.Nullable;

/**
 * Loads and saves lines. All editors that connect to one file here share its document and its
 * {@link LiveLine}. Unlike the platform, it saves atomically and in the encoding that the file has.
 */
public final class JitDocuments extends TextFileDocumentProvider {
  public static final JitDocuments INSTANCE = new JitDocuments();

  private JitDocuments() {}

  @Override
  protected @Nullable FileInfo createFileInfo(Object element) throws CoreException {
    IFile file = fileOf(element);
    if (file == null) {
      return super.createFileInfo(element);
    }
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    // What is no text must not open: saving it would destroy it.
    onDisk(file);
    FileInfo info = super.createFileInfo(element);
    new LiveLine(file, info.fTextFileBuffer.getDocument()).open();
    return info;
  }

  @Override
  protected void disposeFileInfo(Object element, FileInfo info) {
    LiveLine line = LiveLine.of(fileOf(element));
    if (line != null) {
      line.close();
    }
    super.disposeFileInfo(element, info);
  }

  @Override
  protected void commitFileBuffer(IProgressMonitor monitor, FileInfo info, boolean overwrite)
      throws CoreException {
    IFile file = fileOf(info.fElement);
    if (file == null) {
      super.commitFileBuffer(monitor, info, overwrite);
      return;
    }
    ITextFileBuffer buffer = info.fTextFileBuffer;
    if (!overwrite && !buffer.isSynchronized()) {
      // On this code the editor asks whether to overwrite.
      int code = IResourceStatus.OUT_OF_SYNC_LOCAL;
      String message = file.getName() + " has been changed by another program.";
      throw new CoreException(new Status(IStatus.WARNING, getClass(), code, message, null));
    }
    String text = buffer.getDocument().get();
    TextFile old = onDisk(file);
    write(
        old.charset().newEncoder().canEncode(text) ? old.withText(text) : TextFile.of(text), file);
    // The buffer finds the file equal to its text, and so only forgets that it was changed.
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    file.revertModificationStamp(
        ((IDocumentExtension4) buffer.getDocument()).getModificationStamp());
    buffer.revert(monitor);
  }

  /** Saving refreshes the file, which needs more than the file's own lock. */
  @Override
  protected ISchedulingRule computeSchedulingRule(IResource saved) {
    return saved.getProject();
  }

  private static @Nullable IFile fileOf(Object element) {
    return element instanceof IFileEditorInput input && input.getFile().getLocation() != null
        ? input.getFile()
        : null;
  }

  static TextFile onDisk(IFile file) throws CoreException {
    Path path = file.getLocation().toPath();
    try {
      return Files.exists(path) ? TextFile.read(path) : TextFile.of("");
    } catch (TextFile.UnreadableException e) {
      throw new CoreException(Status.error(path + ": " + e.problem().message()));
    }
  }

  private static void write(TextFile content, IFile file) throws CoreException {
    try {
      content.write(file.getLocation().toPath());
    } catch (IOException e) {
      throw new CoreException(
          Status.error(file.getLocation() + " cannot be written. Use File > Save As.", e));
    }
  }
}
