package jitworkbench.diagram.editor.internal.files;

import java.util.Arrays;
import java.util.Optional;
import jitworkbench.diagram.layout.LayoutFile;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ltk.core.refactoring.participants.RefactoringProcessor;

/** Layout files in a project, which go where their lines go. */
final class Layouts {
  private Layouts() {}

  /** The layout file for a line of this name. It is written past the workspace, so is refreshed. */
  static IFile of(IContainer folder, String line) throws CoreException {
    IFile layout = folder.getFile(IPath.fromOSString(line + LayoutFile.SUFFIX));
    layout.refreshLocal(IResource.DEPTH_ZERO, null);
    return layout;
  }

  /** A line's layout file, unless there is none or the user has selected it too. */
  static Optional<IFile> leftBehind(IFile line, RefactoringProcessor action) throws CoreException {
    return Optional.of(of(line.getParent(), line.getName()))
        .filter(layout -> layout.exists() && !Arrays.asList(action.getElements()).contains(layout));
  }
}
