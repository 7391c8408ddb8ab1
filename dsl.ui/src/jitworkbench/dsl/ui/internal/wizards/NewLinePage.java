package jitworkbench.dsl.ui.internal.wizards;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jitworkbench.dsl.ui.Example;
import jitworkbench.dsl.ui.JitProjects;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Asks for a new line's name, folder and first text. */
@SuppressWarnings("NullAway.Init") // The fields are set with the page's controls.
final class NewLinePage extends WizardPage {
  private Path start = Path.of(System.getProperty("user.home"));
  private Text name;
  private Text folder;
  private ExampleList examples;

  NewLinePage() {
    super("line", "Line", null);
    setDescription("A line is one .jit file. Start from the example that is closest to yours.");
  }

  void startIn(Path folder) {
    start = folder;
  }

  @Override
  public void createControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(area);
    Composite fields = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(fields);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(fields);
    name = field(fields, "&Name:", freeName(), 2);
    folder = field(fields, "F&older:", start.toString(), 1);
    WidgetFactory.button(SWT.PUSH).text("B&rowse...").onSelect(event -> browse()).create(fields);
    new Label(area, SWT.NONE).setText("&Start from:");
    List<Example> choices = new ArrayList<>(Example.all());
    choices.add(new Example("An empty file", ""));
    examples = new ExampleList(area, SWT.NONE, choices);
    name.setSelection(0, name.getText().lastIndexOf('.'));
    setControl(area);
    validate();
  }

  private String freeName() {
    String free = "line.jit";
    for (int count = 2; Files.exists(start.resolve(free)); count++) {
      free = "line-" + count + ".jit";
    }
    return free;
  }

  private Text field(Composite parent, String label, String value, int columns) {
    new Label(parent, SWT.NONE).setText(label);
    Text text = new Text(parent, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).span(columns, 1).applyTo(text);
    text.setText(value);
    text.addModifyListener(event -> validate());
    return text;
  }

  private void browse() {
    DirectoryDialog dialog = new DirectoryDialog(getShell());
    dialog.setFilterPath(folder.getText());
    String chosen = dialog.open();
    if (chosen != null) {
      folder.setText(chosen);
    }
  }

  private void validate() {
    String objection = objection();
    setErrorMessage(objection);
    setPageComplete(objection == null);
  }

  private @Nullable String objection() {
    String typed = name.getText().strip();
    if (!ResourcesPlugin.getWorkspace().validateName(typed, IResource.FILE).isOK()) {
      return "Give the file a name, without a folder or special characters.";
    }
    try {
      Path place = Path.of(folder.getText().strip());
      if (!place.isAbsolute() || !Files.isDirectory(place)) {
        return "There is no folder " + place + ". Choose one with Browse.";
      }
      return Files.exists(file()) ? file() + " exists already. Choose another name." : null;
    } catch (InvalidPathException e) {
      return e.getInput() + " is no name for a file or folder on this system.";
    }
  }

  Path file() {
    String typed = name.getText().strip();
    return Path.of(folder.getText().strip(), JitProjects.isLine(typed) ? typed : typed + ".jit");
  }

  String text() {
    return examples.selected().text();
  }
}
