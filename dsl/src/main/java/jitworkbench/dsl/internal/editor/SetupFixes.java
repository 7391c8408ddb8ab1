package jitworkbench.dsl.internal.editor;

import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.ROW__CELLS;

import java.util.ArrayList;
import java.util.List;
import jitworkbench.core.Rational;
import jitworkbench.dsl.edit.Edits.Setup;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.dsl.editor.Fix;
import jitworkbench.dsl.internal.edit.NumberWriter;
import jitworkbench.dsl.internal.edit.SetupEdits;
import jitworkbench.dsl.internal.edit.Splicer;
import jitworkbench.dsl.internal.meaning.SetupTable;
import jitworkbench.dsl.internal.problem.Range;
import jitworkbench.dsl.internal.problem.Wording;
import jitworkbench.dsl.internal.syntax.Names;
import jitworkbench.dsl.internal.xtext.model.Column;
import jitworkbench.dsl.internal.xtext.model.Matrix;
import jitworkbench.dsl.internal.xtext.model.Product;
import jitworkbench.dsl.internal.xtext.model.Row;
import jitworkbench.dsl.internal.xtext.model.SetupsBlock;

/** Mends the setups block. */
record SetupFixes(Splicer splicer) {
  private static final int MOST_RULES_ADDED = 200;

  /** Gives the pairs without a rule the longest time that the file has, or forbids them. */
  List<Fix> cover() {
    SetupTable table = splicer.meaning().setups();
    List<Product> products = splicer.meaning().symbols().products();
    Rational longest = splicer.meaning().cautiousSetup();
    List<Setup> missing = new ArrayList<>();
    List<String> selves = new ArrayList<>();
    for (int p = 0; p < table.size(); p++) {
      String from = products.get(p).getName();
      for (int q = 0; q < table.size(); q++) {
        if (table.decider(p, q) == null && p == q) {
          selves.add(Names.write(from) + " -> " + Names.write(from) + ": 0");
        } else if (table.decider(p, q) == null) {
          missing.add(new Setup(from, products.get(q).getName(), longest));
        }
      }
    }
    // A default also covers a product after itself, which so far took no time.
    List<String> keep = selves.size() == table.size() ? List.of("same 0") : selves;
    String time = new NumberWriter(splicer.meaning().units()).time(longest, null);
    List<Fix> fixes = new ArrayList<>(List.of(withDefault("Add a default of " + time, time, keep)));
    if (missing.size() <= MOST_RULES_ADDED) {
      String title =
          "Give %s a time of %s each"
              .formatted(Wording.count(missing.size(), "missing pair"), time);
      fixes.add(new Fix(title, new SetupEdits(splicer).set(missing)));
    }
    fixes.add(withDefault("Forbid the pairs without a rule", "forbidden", keep));
    return fixes;
  }

  private Fix withDefault(String title, String time, List<String> others) {
    List<String> entries = new ArrayList<>(List.of("default " + time));
    entries.addAll(others);
    SetupsBlock block = splicer.meaning().syntax().first(SetupsBlock.class);
    return new Fix(title, splicer.addEntries(block, "setups", entries));
  }

  List<Fix> fitRow(Row row) {
    List<Range> cells = splicer.places().all(row, ROW__CELLS);
    int columns = ((Matrix) row.eContainer()).getColumns().size();
    if (cells.size() > columns) {
      Range surplus = cells.get(columns).through(cells.get(cells.size() - 1));
      return QuickFixes.fix(
          "Remove the last " + Wording.count(cells.size() - columns, "cell"),
          splicer.remove(surplus));
    }
    int end =
        cells.isEmpty() ? splicer.places().of(row).end() - 1 : cells.get(cells.size() - 1).end();
    return QuickFixes.fix(
        "Fill up the row with -", new TextEdit(end, 0, " -".repeat(columns - cells.size())));
  }

  List<Fix> removeColumn(Column column) {
    Matrix matrix = (Matrix) column.eContainer();
    int index = matrix.getColumns().indexOf(column);
    List<TextEdit> edits = new ArrayList<>(List.of(splicer.remove(column)));
    for (Row row : matrix.getRows()) {
      if (row.getCells().size() == matrix.getColumns().size()) {
        edits.add(splicer.remove(splicer.places().all(row, ROW__CELLS).get(index)));
      }
    }
    return List.of(new Fix("Remove this column", edits));
  }
}
