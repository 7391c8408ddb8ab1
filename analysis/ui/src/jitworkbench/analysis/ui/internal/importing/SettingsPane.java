package jitworkbench.analysis.ui.internal.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jitworkbench.dsl.JitFiles;
import jitworkbench.dsl.TextFile;
import jitworkbench.tables.ChoicesFile;
import jitworkbench.tables.Setting;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/**
 * All settings, a topic at a time, and the buttons that keep them in a file and take them again.
 */
final class SettingsPane {
  private final Draft<?> draft;
  private final Composite area;

  SettingsPane(Composite parent, Draft<?> draft) {
    this.draft = draft;
    area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 4).applyTo(area);
    Table topics = new Table(area, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(false, true).applyTo(topics);
    Composite pages = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).span(1, 3).applyTo(pages);
    StackLayout stack = new StackLayout();
    pages.setLayout(stack);
    for (Setting.Topic topic : Setting.Topic.values()) {
      List<Setting> settings =
          Stream.of(Setting.values())
              .filter(
                  setting ->
                      setting.topic() == topic
                          && setting.isTyped()
                          && (setting.isOfStock() || !draft.isStockOnly()))
              .toList();
      if (!settings.isEmpty()) {
        new TableItem(topics, SWT.NONE).setText(topic.label());
        addPage(pages, settings);
      }
    }
    topics.select(0);
    stack.topControl = pages.getChildren()[0];
    topics.addListener(
        SWT.Selection,
        event -> {
          stack.topControl = pages.getChildren()[Math.max(0, topics.getSelectionIndex())];
          pages.layout();
        });
    addButton("&Load Choices...", "Take the settings and columns from a file", this::load);
    addButton(
        "&Save Choices...",
        "Keep the settings and columns in a file, also for jit import --choices",
        this::save);
  }

  Control control() {
    return area;
  }

  private void addPage(Composite pages, List<Setting> settings) {
    Composite page = new Composite(pages, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 4).applyTo(page);
    for (Setting setting : settings) {
      new SettingField(page, draft).bind(setting, List.of());
      Label help = WidgetFactory.label(SWT.WRAP).text(setting.help()).create(page);
      GridDataFactory.swtDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .grab(true, false)
          .hint(200, SWT.DEFAULT)
          .applyTo(help);
    }
  }

  private void addButton(String text, String tip, Runnable action) {
    GridDataFactory.fillDefaults()
        .applyTo(
            WidgetFactory.button(SWT.PUSH)
                .text(text)
                .tooltip(tip)
                .onSelect(event -> action.run())
                .create(area));
  }

  private @Nullable Path ask(int style) {
    FileDialog dialog = new FileDialog(area.getShell(), style);
    dialog.setOverwrite(true);
    dialog.setFileName("import.choices");
    draft.files().forEach(file -> dialog.setFilterPath(String.valueOf(file.getParent())));
    String chosen = dialog.open();
    return chosen == null ? null : Path.of(chosen);
  }

  private void load() {
    Path file = ask(SWT.OPEN);
    try {
      if (file != null) {
        draft.take(ChoicesFile.read(file));
      }
    } catch (IllegalArgumentException e) {
      MessageDialog.openError(area.getShell(), "Not Loaded", e.getMessage());
    }
  }

  private void save() {
    Path file = ask(SWT.SAVE);
    try {
      if (file != null && draft.files().contains(file)) {
        throw new IOException("it is one of the tables");
      } else if (file != null) {
        JitFiles.requireNoLine(file);
        TextFile.of(ChoicesFile.text(draft.choices())).write(file);
      }
    } catch (IOException e) {
      MessageDialog.openError(
          area.getShell(),
          "Not Saved",
          file + " is a line or a table, or it cannot be written. Choose another folder or name.");
    }
  }
}
