package jitworkbench.dsl.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jitworkbench.dsl.TextFile;
import jitworkbench.dsl.ui.JitEditors;
import jitworkbench.dsl.ui.JitProjects;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Creates a line, from an example or empty, in any folder. */
public final class NewLineWizard extends Wizard implements INewWizard {
  private final NewLinePage page = new NewLinePage();

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Line");
    addPage(page);
    IResource near = Adapters.adapt(selection.getFirstElement(), IResource.class);
    if (near == null) {
      near = JitEditors.fileOf(activePage().getActiveEditor());
    }
    if (near != null && near.getLocation() != null) {
      int names = near.getType() == IResource.FILE ? 1 : 0;
      page.startIn(near.getLocation().removeLastSegments(names).toPath());
    }
  }

  @Override
  public boolean performFinish() {
    Path file = page.file();
    try {
      // This fails if the file has appeared since its name was checked.
      TextFile.of(page.text()).write(Files.createFile(file));
      JitEditors.open(activePage(), JitProjects.fileAt(file));
      return true;
    } catch (IOException e) {
      page.setErrorMessage(file + " cannot be written. Choose another folder or name.");
    } catch (CoreException e) {
      page.setErrorMessage(e.getMessage());
    }
    return false;
  }

  private static IWorkbenchPage activePage() {
    return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
  }
}
