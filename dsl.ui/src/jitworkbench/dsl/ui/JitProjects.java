package jitworkbench.dsl.ui;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import jitworkbench.dsl.ui.internal.files.JitNature;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.jspecify.annotations.Nullable;

/** Where lines stand in the workspace. */
public final class JitProjects {
  /** Markers need a workspace file, so this project holds a link to each file from elsewhere. */
  private static final String OUTSIDE = "Opened files";

  private JitProjects() {}

  /**
   * Creates a project whose lines are checked whenever they change.
   *
   * @param folder null for a folder in the workspace
   */
  public static void create(IProject project, @Nullable URI folder) throws CoreException {
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(folder);
    project.create(description, null);
    project.open(null);
    JitNature.addTo(project);
  }

  /** The workspace's file for one on the disk, wherever it lies. It is never a copy. */
  public static IFile fileAt(Path path) throws CoreException {
    Path real = realPath(path);
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    for (IFile file : root.findFilesForLocationURI(real.toUri())) {
      if (file.getProject().isOpen() && isLine(file.getName())) {
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        if (file.exists()) {
          return file;
        }
      }
    }
    IProject project = root.getProject(OUTSIDE);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    IFile link = freeName(project, real);
    link.createLink(IPath.fromPath(real), IResource.REPLACE, null);
    return link;
  }

  /** Whether a file's name marks it as a line. */
  public static boolean isLine(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".jit");
  }

  private static Path realPath(Path path) throws CoreException {
    String message = path + " is not a file that can be read. Check its name and permissions.";
    if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
      throw new CoreException(Status.error(message));
    }
    try {
      return path.toRealPath();
    } catch (IOException e) {
      throw new CoreException(Status.error(message, e));
    }
  }

  /** A second file of one name goes into a folder that is named after its own. */
  private static IFile freeName(IProject project, Path path) throws CoreException {
    String name = path.getFileName().toString();
    IPath link = IPath.forPosix(isLine(name) ? name : name + ".jit");
    Path parent = path.getParent();
    String label =
        parent == null || parent.getFileName() == null ? "root" : parent.getFileName().toString();
    IContainer container = project;
    for (int count = 1; isTaken(container.getFile(link)); count++) {
      IFolder folder = project.getFolder(count == 1 ? label : label + " " + count);
      if (!folder.exists()) {
        folder.create(IResource.VIRTUAL, true, null);
      }
      container = folder;
    }
    return container.getFile(link);
  }

  private static boolean isTaken(IFile link) {
    return link.exists() && link.getLocation() != null && link.getLocation().toFile().exists();
  }
}
