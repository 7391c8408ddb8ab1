package jitworkbench.analysis.ui.internal.importing;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import jitworkbench.dsl.ui.JitProjects;
import jitworkbench.tables.Outcome;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Shows what was assumed and left out and the text itself, and asks where it goes. */
@SuppressWarnings("NullAway.Init") // The fields are set with the page's controls.
final class ResultPage extends WizardPage {
  private static final int LONGEST_PREVIEW = 100_000;

  private final Draft<Outcome> draft;
  private NotesPane notes;
  private StyledText text;
  private Text name;
  private Button replace;

  ResultPage(Draft<Outcome> draft) {
    super("result", "The line", null);
    this.draft = draft;
    setDescription("Check what was assumed and left out. The page before has the settings for it.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).applyTo(area);
    SashForm both = new SashForm(area, SWT.VERTICAL);
    both.setSashWidth(6);
    GridDataFactory.fillDefaults().grab(true, true).span(4, 1).hint(300, 200).applyTo(both);
    notes = new NotesPane(both);
    text = NotesPane.reader(both, SWT.H_SCROLL);
    both.setWeights(11, 9);
    text.setFont(JFaceResources.getTextFont());
    new Label(area, SWT.NONE).setText("&Save as:");
    name = new Text(area, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, -1).applyTo(name);
    WidgetFactory.button(SWT.PUSH).text("B&rowse...").onSelect(event -> browse()).create(area);
    replace =
        WidgetFactory.button(SWT.CHECK).text("Re&place").onSelect(event -> check()).create(area);
    name.addModifyListener(
        event -> {
          replace.setSelection(false);
          check();
        });
    setControl(area);
    setPageComplete(false);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      notes.show(draft.outcome());
      String whole = draft.outcome().text().orElse("");
      text.setText(
          whole.length() > LONGEST_PREVIEW ? whole.substring(0, LONGEST_PREVIEW) + "..." : whole);
      if (name.getText().isBlank()) {
        name.setText(freeName(draft.files().get(0)).toString());
      }
      name.setFocus();
      check();
    }
  }

  private static Path freeName(Path table) {
    String stem = String.valueOf(table.getFileName()).replaceFirst("\\.[^.]*$", "");
    Path free = table.resolveSibling(stem + ".jit");
    for (int count = 2; Files.exists(free); count++) {
      free = table.resolveSibling(stem + "-" + count + ".jit");
    }
    return free;
  }

  private void browse() {
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setFilterExtensions(new String[] {"*.jit"});
    dialog.setFilterPath(String.valueOf(draft.files().get(0).getParent()));
    dialog.setFileName("line.jit");
    String chosen = dialog.open();
    if (chosen != null) {
      name.setText(chosen);
    }
  }

  private void check() {
    String objection = objection();
    setErrorMessage(objection);
    setPageComplete(objection == null && draft.settled().isPresent());
  }

  private @Nullable String objection() {
    try {
      Path file = file();
      replace.setEnabled(Files.isRegularFile(file));
      if (name.getText().isBlank() || Files.isDirectory(Path.of(name.getText().strip()))) {
        return "Give the file a name.";
      } else if (file.getParent() == null || !Files.isDirectory(file.getParent())) {
        return "There is no folder " + file.getParent() + ". Choose one with Browse.";
      } else if (draft.files().contains(file)) {
        return file + " is one of the tables. Choose another name.";
      }
      return Files.exists(file) && !mayReplace()
          ? file + " exists already. Choose another name, or tick Replace."
          : null;
    } catch (InvalidPathException e) {
      return e.getInput() + " is no name for a file on this system.";
    }
  }

  /** A bare name is that of a file beside the first table. */
  Path file() {
    String typed = name.getText().strip();
    return draft.files().get(0).resolveSibling(JitProjects.isLine(typed) ? typed : typed + ".jit");
  }

  boolean mayReplace() {
    return replace.getSelection();
  }
}
