package jitworkbench.diagram.editor.internal.network;

import jitworkbench.core.Network.Kind;
import org.jspecify.annotations.Nullable;

/** What a click on the diagram does. */
enum Tool {
  SELECT("Select", "Select and move (Esc)", null, ""),
  IDLE("Idle", "Add an idle node (I)", Kind.IDLE, "Click where the idle node is to stand."),
  SETUP(
      "Setup",
      "Add a setup node (S)",
      Kind.SETUP,
      "Click where the setup node is to stand, then choose its product."),
  REFILL(
      "Refill",
      "Add a refill node (R)",
      Kind.REFILL,
      "Click where the refill node is to stand, then choose its product."),
  ARC("Arc", "Draw an arc (A)", null, "Drag from one node to another.");

  final String label;
  final String tip;

  /** The kind of node that it adds, if it adds one. */
  final @Nullable Kind kind;

  final String hint;

  Tool(String label, String tip, @Nullable Kind kind, String hint) {
    this.label = label;
    this.tip = tip;
    this.kind = kind;
    this.hint = hint;
  }
}
