package jitworkbench.dsl.internal.edit;

import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.PRODUCT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import jitworkbench.core.Rational;
import jitworkbench.dsl.edit.Edits.Setup;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.dsl.internal.meaning.Amount;
import jitworkbench.dsl.internal.meaning.Meaning;
import jitworkbench.dsl.internal.meaning.SetupRule;
import jitworkbench.dsl.internal.problem.Code;
import jitworkbench.dsl.internal.problem.Range;
import jitworkbench.dsl.internal.syntax.Names;
import jitworkbench.dsl.internal.syntax.TimeUnit;
import jitworkbench.dsl.internal.xtext.model.Row;
import jitworkbench.dsl.internal.xtext.model.SetupsBlock;
import org.jspecify.annotations.Nullable;

/**
 * Sets cells of the setup grid with less text than a rule for each: a wide rule whose cells all
 * change alike gets the new time, and many new cells go into a matrix.
 */
public record SetupSteps(Steps steps) {

  public void set(List<Setup> setups) {
    retimeRules(setups);
    List<TextEdit> asRules = new SetupEdits(steps.splicer()).set(setups);
    List<Setup> unwritten = unwritten(setups);
    SetupsBlock block = steps.meaning().syntax().first(SetupsBlock.class);
    List<TextEdit> asMatrix =
        unwritten.size() < 2
            ? List.of()
            : steps.splicer().addEntries(block, "setups", matrix(unwritten));
    Set<Setup> inMatrix = new HashSet<>(unwritten);
    List<Setup> rest = setups.stream().filter(setup -> !inMatrix.contains(setup)).toList();
    if (!asMatrix.isEmpty()
        && size(asMatrix) + size(new SetupEdits(steps.splicer()).set(rest)) < size(asRules)) {
      steps.take(asMatrix);
      steps.take(new SetupEdits(steps.splicer()).set(setups));
    } else {
      steps.take(asRules);
    }
  }

  private static int size(List<TextEdit> edits) {
    return edits.stream().mapToInt(edit -> edit.text().length()).sum();
  }

  private Map<String, Integer> numbers() {
    Map<String, Integer> numbers = new HashMap<>();
    steps.meaning().symbols().names(PRODUCT).forEach(name -> numbers.put(name, numbers.size()));
    return numbers;
  }

  private @Nullable SetupRule decider(Setup setup, Map<String, Integer> numbers) {
    return steps
        .meaning()
        .setups()
        .decider(numbers.getOrDefault(setup.from(), 0), numbers.getOrDefault(setup.to(), 0));
  }

  private void retimeRules(List<Setup> setups) {
    Meaning meaning = steps.meaning();
    Map<String, Integer> numbers = numbers();
    Map<SetupRule, List<Optional<Rational>>> wanted = new LinkedHashMap<>();
    for (Setup setup : new HashSet<>(setups)) {
      SetupRule rule = decider(setup, numbers);
      if (rule != null && !(rule.source() instanceof Row)) {
        wanted
            .computeIfAbsent(rule, key -> new ArrayList<>())
            .add(Optional.ofNullable(setup.time()));
      }
    }
    Map<SetupRule, Integer> cells = new HashMap<>();
    for (int from = 0; from < numbers.size(); from++) {
      for (int to = 0; to < numbers.size(); to++) {
        SetupRule rule = meaning.setups().decider(from, to);
        if (rule != null && wanted.containsKey(rule)) {
          cells.merge(rule, 1, Integer::sum);
        }
      }
    }
    List<TextEdit> edits = new ArrayList<>();
    wanted.forEach(
        (rule, times) -> {
          Rational time = times.get(0).orElse(null);
          if (times.size() == cells.getOrDefault(rule, 0)
              && new HashSet<>(times).size() == 1
              && !Objects.equals(time, rule.time())) {
            Range range = rule.timeRange(meaning.places());
            Amount form = Amount.of(range.in(meaning.text()));
            edits.add(
                steps
                    .splicer()
                    .replace(range, new NumberWriter(meaning.units()).setup(time, form)));
          }
        });
    if (!edits.isEmpty()) {
      // A rule may share its cells with another of as many points, which then would disagree.
      steps.takeUnlessMore(Code.CONFLICTING_SETUPS, edits);
    }
  }

  /** The setups that change, and that no rule or cell for just their two products decides. */
  private List<Setup> unwritten(List<Setup> setups) {
    Map<String, Integer> numbers = numbers();
    return setups.stream()
        .filter(
            setup -> {
              SetupRule rule = decider(setup, numbers);
              return rule == null
                  ? !setup.from().equals(setup.to()) || !Rational.ZERO.equals(setup.time())
                  : !rule.namesPair() && !Objects.equals(rule.time(), setup.time());
            })
        .toList();
  }

  /** The lines of a matrix with these cells, and a dash in all others. */
  private List<String> matrix(List<Setup> setups) {
    TimeUnit unit = SheetUnit.of(steps.meaning());
    NumberWriter writer = new NumberWriter(steps.meaning().units());
    Map<String, Map<String, String>> rows = new LinkedHashMap<>();
    Map<String, Integer> widths = new HashMap<>();
    for (Setup setup : setups) {
      String cell = writer.cell(setup.time(), null, unit);
      rows.computeIfAbsent(setup.from(), key -> new HashMap<>()).put(setup.to(), cell);
      widths.merge(
          setup.to(), Math.max(cell.length(), Names.write(setup.to()).length()), Math::max);
    }
    List<String> columns =
        steps.meaning().symbols().names(PRODUCT).stream().filter(widths::containsKey).toList();
    String head = unit == null ? "matrix" : "matrix in " + unit.keyword();
    int margin =
        rows.keySet().stream()
            .mapToInt(row -> Names.write(row).length())
            .reduce(head.length(), Math::max);
    Map<String, String> labels = new HashMap<>();
    columns.forEach(column -> labels.put(column, Names.write(column)));
    List<String> lines = new ArrayList<>(List.of(line(head, margin, labels, columns, widths)));
    rows.forEach((row, cells) -> lines.add(line(Names.write(row), margin, cells, columns, widths)));
    return lines;
  }

  private static String line(
      String label,
      int margin,
      Map<String, String> cells,
      List<String> columns,
      Map<String, Integer> widths) {
    StringBuilder line = new StringBuilder(label + " ".repeat(margin - label.length()) + " [");
    for (String column : columns) {
      String cell = cells.getOrDefault(column, "-");
      line.append(" ".repeat(1 + widths.getOrDefault(column, 0) - cell.length())).append(cell);
    }
    return line.append(" ]").toString();
  }
}
