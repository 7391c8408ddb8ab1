package jitworkbench.diagram.editor.internal.network;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import jitworkbench.diagram.editor.internal.line.Looks;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The tools above the diagram. Each is used once, and then gives way to Select. */
final class Palette {
  private final ToolBar bar;
  private final ResourceManager images;
  private final Map<Tool, ToolItem> items = new EnumMap<>(Tool.class);
  private Tool tool = Tool.SELECT;
  private Consumer<Tool> chosen = next -> {};
  private Runnable addProduct = () -> {};

  Palette(Composite parent) {
    bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    images = new LocalResourceManager(JFaceResources.getResources(), bar);
    for (Tool one : Tool.values()) {
      items.put(
          one, item(SWT.CHECK, one.label, one.tip, () -> choose(one == tool ? Tool.SELECT : one)));
      if (one == Tool.SELECT) {
        item(
            SWT.PUSH,
            "Product",
            "Add a product, with its setup and refill nodes (P)",
            () -> addProduct.run());
      }
    }
    choose(tool);
  }

  private ToolItem item(int style, String label, String tip, Runnable work) {
    ToolItem item = new ToolItem(bar, style);
    item.setText(label);
    item.setToolTipText(tip);
    item.setImage(images.create(Looks.icon(label.toLowerCase(Locale.ROOT))));
    item.addListener(SWT.Selection, event -> work.run());
    return item;
  }

  void connect(Consumer<Tool> whenChosen, Runnable onProduct) {
    chosen = whenChosen;
    addProduct = onProduct;
  }

  Control control() {
    return bar;
  }

  Tool tool() {
    return tool;
  }

  void choose(Tool next) {
    tool = next;
    items.forEach((one, item) -> item.setSelection(one == next));
    chosen.accept(next);
  }

  void setEnabled(boolean enabled) {
    if (!enabled && tool != Tool.SELECT) {
      choose(Tool.SELECT);
    }
    Arrays.stream(bar.getItems()).forEach(item -> item.setEnabled(enabled));
  }
}
