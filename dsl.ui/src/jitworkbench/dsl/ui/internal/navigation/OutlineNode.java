package jitworkbench.dsl.ui.internal.navigation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jitworkbench.dsl.editor.OutlineItem;
import org.jspecify.annotations.Nullable;

/**
 * An item of the outline. Nodes of two readings are equal if the same labels lead to them, so the
 * tree stays unfolded and selected while the text changes.
 */
record OutlineNode(String path, OutlineItem item, List<OutlineNode> children) {
  static List<OutlineNode> of(List<OutlineItem> items) {
    return of("", items);
  }

  private static List<OutlineNode> of(String parent, List<OutlineItem> items) {
    Map<String, Integer> seen = new HashMap<>();
    List<OutlineNode> nodes = new ArrayList<>();
    for (OutlineItem item : items) {
      String path = parent + "\n" + item.label() + "\n" + seen.merge(item.label(), 1, Integer::sum);
      nodes.add(new OutlineNode(path, item, of(path, item.children())));
    }
    return nodes;
  }

  static @Nullable OutlineNode around(List<OutlineNode> nodes, int offset) {
    return nodes.stream()
        .filter(node -> node.item.span().offset() <= offset && offset <= node.item.span().end())
        .findFirst()
        .orElse(null);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OutlineNode node && path.equals(node.path);
  }

  @Override
  public int hashCode() {
    return path.hashCode();
  }
}
