package jitworkbench.analysis.ui.internal.importing;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jitworkbench.analysis.ui.internal.widgets.Controls;
import jitworkbench.tables.Note;
import jitworkbench.tables.Outcome;
import jitworkbench.tables.Preview;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** Collects the files, and the sheets to read in them. */
@SuppressWarnings("NullAway.Init") // The fields are set with the page's controls.
final class FilesPage extends WizardPage {
  private final Draft<?> draft;
  private Text typed;
  private Table files;
  private Button remove;
  private Label sheetsLabel;
  private Table sheets;
  private Label found;

  FilesPage(Draft<?> draft, String wanted) {
    super("files", "Tables", null);
    this.draft = draft;
    setDescription(wanted);
  }

  @Override
  public void createControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
    GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false).span(2, 1);
    GridDataFactory list = GridDataFactory.fillDefaults().grab(true, true).hint(300, 80);
    GridDataFactory side = GridDataFactory.fillDefaults().align(SWT.FILL, SWT.TOP).hint(110, -1);
    WidgetFactory.label(SWT.NONE).text("F&iles:").layoutData(wide.create()).create(area);
    files = new Table(area, SWT.BORDER | SWT.MULTI);
    list.copy().span(1, 2).applyTo(files);
    side.applyTo(button(area, "B&rowse...", this::browse));
    remove = button(area, "R&emove", this::remove);
    side.applyTo(remove);
    files.addListener(SWT.Selection, event -> remove.setEnabled(files.getSelectionCount() > 0));
    acceptDrops();

    typed = new Text(area, SWT.BORDER);
    typed.setMessage("Or drop files on the list, or type a path here");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(typed);
    typed.addListener(SWT.DefaultSelection, event -> addTyped());
    typed.addTraverseListener(
        event -> event.doit &= event.detail != SWT.TRAVERSE_RETURN || typed.getText().isBlank());
    side.applyTo(button(area, "&Add", this::addTyped));

    found = WidgetFactory.label(SWT.WRAP).create(area);
    wide.copy().hint(300, -1).indent(0, 8).applyTo(found);
    sheetsLabel = WidgetFactory.label(SWT.NONE).text("&Sheets to read:").create(area);
    wide.copy().indent(0, 8).applyTo(sheetsLabel);
    sheets = new Table(area, SWT.BORDER | SWT.CHECK);
    list.applyTo(sheets);
    sheets.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK) {
            draft.readSheets(
                Stream.of(sheets.getItems())
                    .filter(TableItem::getChecked)
                    .map(TableItem::getText)
                    .toList());
          }
        });
    setControl(area);
    draft.watch(this::show);
    show();
  }

  private static Button button(Composite parent, String text, Runnable action) {
    return WidgetFactory.button(SWT.PUSH).text(text).onSelect(event -> action.run()).create(parent);
  }

  private void acceptDrops() {
    DropTarget target = new DropTarget(files, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragEnter(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
          }

          @Override
          public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] names) {
              draft.add(Stream.of(names).map(Path::of).toList());
            }
          }
        });
  }

  private void browse() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setFilterExtensions(
        new String[] {"*.csv;*.tsv;*.txt;*.xlsx;*.xlsm;*.CSV;*.TSV;*.TXT;*.XLSX", "*"});
    dialog.setFilterNames(new String[] {"Tables and workbooks", "All files"});
    draft.files().forEach(file -> dialog.setFilterPath(String.valueOf(file.getParent())));
    if (dialog.open() != null) {
      Path folder = Path.of(dialog.getFilterPath());
      draft.add(Stream.of(dialog.getFileNames()).map(folder::resolve).toList());
    }
  }

  private void addTyped() {
    // Windows puts quotes around a path that is copied.
    String name = typed.getText().strip().replaceAll("^\"|\"$", "");
    try {
      if (Files.isRegularFile(Path.of(name))) {
        draft.add(List.of(Path.of(name).toAbsolutePath()));
        typed.setText("");
      } else {
        setErrorMessage("There is no file '" + name + "'. Choose one with Browse.");
      }
    } catch (InvalidPathException e) {
      setErrorMessage(name + " is no name for a file on this system.");
    }
  }

  private void remove() {
    draft.remove(Arrays.stream(files.getSelectionIndices()).mapToObj(draft.files()::get).toList());
  }

  private void show() {
    Outcome outcome = draft.outcome();
    fill(files, draft.files().stream().map(Path::toString).toList());
    remove.setEnabled(files.getSelectionCount() > 0);
    found.setText(draft.isReading() ? "Reading the tables..." : findings(outcome));
    if (!draft.isReading()) {
      fill(sheets, outcome.sheets().stream().distinct().toList());
      List<String> read =
          draft.choices().sheets().isEmpty()
              ? outcome.tables().stream().map(Preview::sheet).toList()
              : draft.choices().sheets();
      Stream.of(sheets.getItems()).forEach(item -> item.setChecked(read.contains(item.getText())));
    }
    Controls.reveal(sheets, sheets.getItemCount() > 1);
    Controls.reveal(sheetsLabel, sheets.getItemCount() > 1);
    found.requestLayout();
    // What a setting can mend is asked on the next page.
    boolean goesOn =
        !outcome.tables().isEmpty()
            || outcome.obstacle().filter(Question::isAnswerable).isPresent();
    setErrorMessage(
        goesOn || draft.isReading() ? null : outcome.obstacle().map(Note::text).orElse(null));
    setPageComplete(goesOn && !draft.isReading());
  }

  private static String findings(Outcome outcome) {
    return outcome.tables().stream()
        .map(table -> "Found in " + table.source() + ": " + table.kind().label())
        .collect(Collectors.joining("\n"))
        .replace("&", "&&");
  }

  private static void fill(Table table, List<String> rows) {
    if (!Stream.of(table.getItems()).map(TableItem::getText).toList().equals(rows)) {
      table.removeAll();
      rows.forEach(row -> new TableItem(table, SWT.NONE).setText(row));
    }
  }
}
