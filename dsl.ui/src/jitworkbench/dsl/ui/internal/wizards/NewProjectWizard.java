package jitworkbench.dsl.ui.internal.wizards;

import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.util.List;
import jitworkbench.dsl.ui.Example;
import jitworkbench.dsl.ui.JitEditors;
import jitworkbench.dsl.ui.JitProjects;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;

/** Creates a project with the examples that the user ticks. */
public final class NewProjectWizard extends Wizard implements INewWizard {
  private final Page page = new Page();

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New JIT Project");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    URI folder = page.useDefaults() ? null : page.getLocationURI();
    List<Example> examples = page.examples.checked();
    try {
      getContainer()
          .run(
              true,
              false,
              new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                  JitProjects.create(project, folder);
                  for (Example example : examples) {
                    example.copyInto(project);
                  }
                }
              });
      if (!examples.isEmpty()) {
        JitEditors.open(
            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
            project.getFile(examples.get(0).fileName()));
      }
      return true;
    } catch (InvocationTargetException e) {
      page.setErrorMessage(e.getTargetException().getMessage());
    } catch (CoreException | InterruptedException e) {
      page.setErrorMessage(e.getMessage());
    }
    return false;
  }

  private static final class Page extends WizardNewProjectCreationPage {
    @SuppressWarnings("NullAway.Init") // Set with the page's controls.
    private ExampleList examples;

    Page() {
      super("project");
      setTitle("JIT Project");
      setDescription("A project is a folder of lines, each checked whenever it changes.");
    }

    @Override
    public void createControl(Composite parent) {
      super.createControl(parent);
      Composite area = (Composite) getControl();
      new Label(area, SWT.NONE).setText("&Examples to copy into it:");
      examples = new ExampleList(area, SWT.CHECK, Example.all());
    }
  }
}
