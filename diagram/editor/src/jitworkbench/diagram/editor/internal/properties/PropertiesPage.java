package jitworkbench.diagram.editor.internal.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jitworkbench.diagram.editor.internal.line.ActiveLine;
import jitworkbench.diagram.editor.internal.line.LiveDiagram;
import jitworkbench.diagram.editor.internal.line.Looks;
import jitworkbench.diagram.layout.Graph;
import jitworkbench.dsl.edit.Part;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.jspecify.annotations.Nullable;

/** The fields of what is selected. Enter or leaving a field changes the text; Esc does not. */
@SuppressWarnings("NullAway.Init") // The controls are set in createControl.
final class PropertiesPage extends Page implements IPropertySheetPage {
  /** As many as the longest form has. */
  private static final int ROWS = 8;

  private final IWorkbenchPartSite owner;
  private final List<Row> rows = new ArrayList<>();
  private ActiveLine line;
  private ScrolledComposite scroller;
  private Composite body;
  private Label note;
  private @Nullable LiveDiagram diagram;
  private List<Part> selection = List.of();
  private String refusal = "";

  /** Rows are used again for each form, so that the keyboard stays where it is. */
  private final class Row {
    private final Label label = new Label(body, SWT.NONE);
    private final Text text = new Text(body, SWT.SINGLE | SWT.BORDER);
    private Form.@Nullable Field field;

    /** The words that were shown or taken last; any others are being typed. */
    private String settled = "";

    Row() {
      GridDataFactory.swtDefaults().applyTo(label);
      GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(text);
      text.addListener(SWT.DefaultSelection, event -> take());
      text.addListener(SWT.FocusOut, event -> take());
      text.addListener(
          SWT.Traverse,
          event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
              text.setText(settled);
              refuse("");
            }
          });
    }

    private void take() {
      Form.Field edited = field;
      String typed = text.getText().strip();
      if (edited != null && diagram != null && !text.getText().equals(settled)) {
        settled = text.getText();
        refusal = "";
        diagram.edit(
            "Set " + edited.label(),
            gestures -> edited.gesture().apply(gestures, typed),
            PropertiesPage.this::refuse);
      }
    }

    void show(Form.@Nullable Field next, boolean editable) {
      boolean typing = field != null && next != null && editable && !text.getText().equals(settled);
      field = next;
      for (Control control : List.of(label, text)) {
        control.setVisible(next != null);
        ((GridData) control.getLayoutData()).exclude = next == null;
      }
      if (next == null) {
        text.setText(settled);
        return;
      }
      label.setText(next.label());
      text.setMessage(next.blank());
      Looks.toolTip(text, next.help());
      text.setEnabled(editable);
      settled = next.value();
      if (!typing && !text.getText().equals(settled)) {
        text.setText(settled);
        text.setSelection(settled.length());
      }
    }
  }

  PropertiesPage(IWorkbenchPartSite owner) {
    this.owner = owner;
  }

  @Override
  public void createControl(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    body = new Composite(scroller, SWT.NONE);
    scroller.setContent(body);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 4).spacing(6, 2).applyTo(body);
    note = new Label(body, SWT.WRAP);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(note);
    for (int i = 0; i < ROWS; i++) {
      rows.add(new Row());
    }
    scroller.addListener(SWT.Resize, event -> layOut());
    line = new ActiveLine(owner, getSite().getActionBars(), this::refresh);
    scroller.addListener(SWT.Dispose, event -> line.stop());
    line.start();
  }

  private void refuse(String reason) {
    if (!body.isDisposed()) {
      refusal = reason;
      refresh();
      scroller.setOrigin(0, 0);
    }
  }

  private void refresh() {
    LiveDiagram next = line.diagram();
    List<Part> parts = next == null ? List.of() : next.selection();
    if (next != diagram || !parts.equals(selection)) {
      // What is being typed belongs to what was selected.
      rows.forEach(Row::take);
      refusal = "";
    }
    diagram = next;
    selection = parts;
    Graph graph = next == null ? null : next.graph();
    Form form =
        next == null || graph == null
            ? new Form(List.of(), "")
            : Form.of(graph, parts, next.overlay());
    String obstacle = next == null ? "Open a line to edit its products." : next.obstacle();
    for (int i = 0; i < ROWS; i++) {
      rows.get(i).show(i < form.fields().size() ? form.fields().get(i) : null, obstacle.isEmpty());
    }
    String words =
        Stream.of(refusal, obstacle, form.note())
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    note.setText(LegacyActionTools.escapeMnemonics(words));
    note.setVisible(!words.isEmpty());
    ((GridData) note.getLayoutData()).exclude = words.isEmpty();
    // A refusal must be in sight; other words may wait below the fields.
    if (refusal.isEmpty()) {
      note.moveBelow(null);
    } else {
      note.moveAbove(null);
    }
    layOut();
  }

  private void layOut() {
    scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    body.layout(true);
  }

  @Override
  public Control getControl() {
    return scroller;
  }

  @Override
  public void setFocus() {
    body.setFocus();
  }

  /** The selection is the line's, and not that of one part. */
  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection other) {}
}
