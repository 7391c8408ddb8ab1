package jitworkbench.diagram.editor.internal.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import jitworkbench.core.Network.Kind;
import jitworkbench.core.Product.Property;
import jitworkbench.diagram.editor.internal.line.Selections;
import jitworkbench.diagram.layout.Graph;
import jitworkbench.diagram.layout.Overlay;
import jitworkbench.dsl.Problem;
import jitworkbench.dsl.edit.Gestures;
import jitworkbench.dsl.edit.Part;
import jitworkbench.dsl.edit.SetupSheet;
import jitworkbench.dsl.edit.Sketch;
import jitworkbench.dsl.edit.TextEdit;

/**
 * What the Properties view shows of a selection.
 *
 * @param note what is said below the fields; may be empty
 */
record Form(List<Field> fields, String note) {
  /**
   * Something to edit.
   *
   * @param value as it is written, with its unit
   * @param blank what an empty field means
   */
  record Field(
      String label,
      String value,
      String blank,
      String help,
      BiFunction<Gestures, String, List<TextEdit>> gesture) {}

  private static final Map<Property, String> HELP =
      Map.of(
          Property.PRODUCTION, "How fast it is made while it is refilled: a rate",
          Property.USAGE, "How fast customers draw it, always: a rate",
          Property.CAPACITY, "A full buffer: a quantity",
          Property.THRESHOLD, "At or below this it is called: a quantity, or a share such as 60%",
          Property.INITIAL, "The stock now: a quantity, or a share such as 60%");

  static Form of(Graph graph, List<Part> selection, Overlay overlay) {
    if (selection.size() != 1) {
      return new Form(
          List.of(),
          selection.isEmpty()
              ? "Select a product, a node or an arc, in the diagram or in the text."
              : selection.size() + " parts are selected. Select one to edit it.");
    }
    Part part = selection.get(0);
    List<Field> fields = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    Selections.product(graph, part)
        .ifPresent(product -> fields.addAll(product(graph.sketch(), product)));
    if (part instanceof Part.Node node) {
      fields.addAll(0, node(graph, node));
    } else if (part instanceof Part.Arc arc) {
      Selections.cell(graph, arc).ifPresent(cell -> fields.add(setup(graph.sketch(), arc, cell)));
      notes.add(arc.from() + " → " + arc.to());
      notes.addAll(overlay.describe(arc));
    }
    Stream<Part> owners =
        part instanceof Part.Product product
            ? graph.nodesOf(product.name()).stream().map(Graph.Node::part)
            : Stream.of(part);
    owners
        .flatMap(owner -> graph.problems(owner).stream())
        .map(Problem::message)
        .distinct()
        .forEach(notes::add);
    return new Form(fields, String.join("\n", notes));
  }

  private static List<Field> product(Sketch sketch, String name) {
    List<Field> fields = new ArrayList<>();
    fields.add(
        new Field(
            "Product",
            name,
            "",
            "Its name",
            (gestures, typed) -> gestures.renameProduct(name, typed)));
    for (Property property : Property.values()) {
      String word = property.keyword();
      fields.add(
          new Field(
              word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1),
              sketch.written(name, property),
              property == Property.INITIAL ? "full" : "",
              HELP.getOrDefault(property, ""),
              (gestures, typed) -> gestures.setProperty(name, property, typed)));
    }
    return fields;
  }

  private static List<Field> node(Graph graph, Part.Node node) {
    String name = node.name();
    List<Field> fields = new ArrayList<>();
    if (!Selections.isNamedAfterProduct(graph, node)) {
      fields.add(
          new Field(
              "Node", name, "", "Its name", (gestures, typed) -> gestures.renameNode(name, typed)));
    }
    if (graph.find(name).filter(found -> found.kind() == Kind.SETUP).isPresent()) {
      fields.add(takes(graph.sketch(), name));
    }
    return fields;
  }

  private static Field takes(Sketch sketch, String node) {
    return new Field(
        "Takes",
        sketch.writtenTakes(node),
        "as in Setups",
        "The own time of " + node + ", whatever was made before",
        (gestures, typed) -> gestures.setTakes(node, typed));
  }

  private static Field setup(Sketch sketch, Part.Arc arc, SetupSheet.Cell cell) {
    return sketch.writtenTakes(arc.to()).isEmpty()
        ? new Field(
            "Setup",
            sketch.setups().words(cell.from(), cell.to()),
            "",
            "The time of this changeover, or forbidden",
            (gestures, typed) -> gestures.setCells(cell, cell, typed))
        : takes(sketch, arc.to());
  }
}
