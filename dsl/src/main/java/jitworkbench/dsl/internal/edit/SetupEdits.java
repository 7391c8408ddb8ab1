package jitworkbench.dsl.internal.edit;

import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.PAIR_RULE__BOTH;
import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.PAIR_RULE__TIME;
import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.PRODUCT;
import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.ROW__CELLS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import jitworkbench.core.Rational;
import jitworkbench.dsl.edit.Edits.Setup;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.dsl.internal.meaning.Amount;
import jitworkbench.dsl.internal.meaning.SetupRule;
import jitworkbench.dsl.internal.meaning.SetupTable;
import jitworkbench.dsl.internal.problem.Range;
import jitworkbench.dsl.internal.syntax.Names;
import jitworkbench.dsl.internal.syntax.TimeUnit;
import jitworkbench.dsl.internal.xtext.model.Item;
import jitworkbench.dsl.internal.xtext.model.Matrix;
import jitworkbench.dsl.internal.xtext.model.PairRule;
import jitworkbench.dsl.internal.xtext.model.Product;
import jitworkbench.dsl.internal.xtext.model.Row;
import jitworkbench.dsl.internal.xtext.model.SetupEntry;
import jitworkbench.dsl.internal.xtext.model.SetupsBlock;
import org.jspecify.annotations.Nullable;

/**
 * Sets the times of some pairs and of no others. It changes the rules and cells that name both
 * products of a pair; failing those it fills an empty cell; failing that it adds a rule.
 */
public final class SetupEdits {
  private record Pair(@Nullable Item from, @Nullable Item to) {
    Pair reversed() {
      return new Pair(to, from);
    }
  }

  private final Splicer splicer;
  private final NumberWriter writer;
  private final Map<Item, Integer> numbers = new HashMap<>();
  private final Map<Pair, Setup> changes = new LinkedHashMap<>();
  private final Set<Pair> written = new HashSet<>();
  private final List<TextEdit> edits = new ArrayList<>();

  public SetupEdits(Splicer splicer) {
    this.splicer = splicer;
    writer = new NumberWriter(splicer.meaning().units());
    splicer.meaning().symbols().products().forEach(product -> numbers.put(product, numbers.size()));
  }

  public List<TextEdit> set(List<Setup> setups) {
    for (Setup setup : setups) {
      changes.put(new Pair(product(setup.from()), product(setup.to())), setup);
    }
    changes.entrySet().removeIf(change -> holds(change.getKey(), change.getValue().time()));
    SetupsBlock block = splicer.meaning().syntax().first(SetupsBlock.class);
    List<SetupEntry> entries = block == null ? List.of() : block.getEntries();
    Set<Pair> oneWay = new HashSet<>();
    for (SetupEntry entry : entries) {
      if (entry instanceof Matrix matrix) {
        cells(matrix, false);
      } else if (entry instanceof PairRule rule && !rule.isBoth()) {
        oneWay.add(new Pair(rule.getFrom(), rule.getTo()));
        retime(rule);
      }
    }
    for (SetupEntry entry : entries) {
      if (entry instanceof PairRule rule && rule.isBoth()) {
        twoWay(rule, oneWay);
      }
    }
    for (SetupEntry entry : entries) {
      if (entry instanceof Matrix matrix) {
        cells(matrix, true);
      }
    }
    List<String> added =
        changes.entrySet().stream()
            .filter(change -> !written.contains(change.getKey()))
            .map(change -> rule(change.getValue(), null))
            .toList();
    edits.addAll(added.isEmpty() ? List.of() : splicer.addEntries(block, "setups", added));
    return edits;
  }

  private Product product(String name) {
    return (Product) splicer.named(PRODUCT, name);
  }

  private boolean holds(Pair pair, @Nullable Rational time) {
    SetupTable table = splicer.meaning().setups();
    int from = numbers.getOrDefault(pair.from, 0);
    int to = numbers.getOrDefault(pair.to, 0);
    SetupRule rule = table.decider(from, to);
    return (rule == null ? from == to : !rule.mistyped())
        && Objects.equals(table.time(from, to), time);
  }

  private Setup wanted(Pair pair) {
    Setup change = changes.get(pair);
    if (change != null) {
      return change;
    }
    Item from = Objects.requireNonNull(pair.from);
    Item to = Objects.requireNonNull(pair.to);
    Rational time =
        splicer.meaning().setups().time(numbers.getOrDefault(from, 0), numbers.getOrDefault(to, 0));
    return new Setup(from.getName(), to.getName(), time);
  }

  private String rule(Setup setup, @Nullable Amount form) {
    return "%s -> %s: %s"
        .formatted(
            Names.write(setup.from()), Names.write(setup.to()), writer.setup(setup.time(), form));
  }

  private void retime(PairRule rule) {
    Pair pair = new Pair(rule.getFrom(), rule.getTo());
    Setup change = changes.get(pair);
    if (change != null) {
      String time = writer.setup(change.time(), Amount.of(rule.getTime()));
      edits.add(splicer.replace(splicer.places().of(rule, PAIR_RULE__TIME), time));
      written.add(pair);
    }
  }

  /** A rule for both directions is split if they are to differ, without repeating another rule. */
  private void twoWay(PairRule rule, Set<Pair> oneWay) {
    Pair there = new Pair(rule.getFrom(), rule.getTo());
    Pair back = there.reversed();
    if (!changes.containsKey(there) && !changes.containsKey(back)) {
      return;
    }
    Range whole = splicer.places().of(rule);
    Amount form = Amount.of(rule.getTime());
    if (Objects.equals(wanted(there).time(), wanted(back).time())) {
      retime(rule);
    } else if (oneWay.add(there)) {
      edits.add(splicer.replace(splicer.places().of(rule, PAIR_RULE__BOTH), "->"));
      retime(rule);
      if (oneWay.add(back)) {
        edits.add(
            new TextEdit(
                whole.end(),
                0,
                splicer.lineBreakAt(whole.start()) + rule(wanted(back), form) + gap(whole)));
      }
    } else {
      edits.add(splicer.replace(whole, oneWay.add(back) ? rule(wanted(back), form) : ""));
    }
    written.addAll(List.of(there, back));
  }

  private String gap(Range rule) {
    return Character.isWhitespace(splicer.meaning().text().charAt(rule.end())) ? "" : " ";
  }

  private void cells(Matrix matrix, boolean empty) {
    TimeUnit unit = matrix.getUnit() == null ? null : TimeUnit.of(matrix.getUnit());
    for (Row row : matrix.getRows()) {
      List<Range> ranges = splicer.places().all(row, ROW__CELLS);
      for (int c = 0; c < Math.min(ranges.size(), matrix.getColumns().size()); c++) {
        Pair pair = new Pair(row.getItem(), matrix.getColumns().get(c).getItem());
        Setup change = changes.get(pair);
        String cell = row.getCells().get(c);
        if (change != null && cell.equals("-") == empty && (written.add(pair) || !empty)) {
          edits.add(
              splicer.replaceCell(
                  ranges.get(c), writer.cell(change.time(), Amount.of(cell), unit)));
        }
      }
    }
  }
}
