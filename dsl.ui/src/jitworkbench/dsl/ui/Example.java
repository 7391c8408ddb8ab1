package jitworkbench.dsl.ui;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** One of the example lines, which the build packs into this plug-in. */
public record Example(String fileName, String text) {
  /** The name of the one that a new user should see first. */
  public static final String FIRST = "solvents.jit";

  /** All examples, led by the first. */
  public static List<Example> all() {
    BundleWiring wiring = FrameworkUtil.getBundle(Example.class).adapt(BundleWiring.class);
    return wiring.listResources("examples", "*.jit", BundleWiring.LISTRESOURCES_LOCAL).stream()
        .map(path -> read(path, wiring.getBundle().getResource(path)))
        .sorted(
            Comparator.comparing((Example example) -> !example.fileName.equals(FIRST))
                .thenComparing(Example::fileName))
        .toList();
  }

  private static Example read(String path, URL url) {
    try (InputStream in = url.openStream()) {
      return new Example(
          IPath.forPosix(path).lastSegment(),
          new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The project's file of this name, which is written only if there is none. */
  public IFile copyInto(IProject project) throws CoreException {
    IFile file = project.getFile(fileName);
    file.refreshLocal(IFile.DEPTH_ZERO, null);
    if (!file.exists()) {
      file.create(text.getBytes(StandardCharsets.UTF_8), false, false, null);
    }
    return file;
  }
}
