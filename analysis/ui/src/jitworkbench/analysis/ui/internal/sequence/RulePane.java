package jitworkbench.analysis.ui.internal.sequence;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jitworkbench.analysis.ui.internal.widgets.Controls;
import jitworkbench.core.Line;
import jitworkbench.core.Rule;
import jitworkbench.core.Term;
import jitworkbench.core.Weights;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;

/** Sliders that try other weights and another lookahead, and write them to the file. */
final class RulePane {
  private static final int NOTCHES = 100;
  private static final List<Integer> RUN_COUNTS = List.of(20, 50, 100, 200, 500, 1000, 10_000);

  /** A slider, beside its value in words. */
  private record Slider(Scale scale, Label value) {}

  private final Composite page;
  private final Map<Term, Slider> weights = new EnumMap<>(Term.class);
  private final Slider lookahead;
  private final Combo select;
  private final Combo steps;
  private final Button write;
  private final Button reset;
  private final BiConsumer<Rule, Rule> trier;
  private Rule written = Rule.DEFAULT;
  private Rule tried = Rule.DEFAULT;
  private String unit = "";
  private BigDecimal weightNotch = BigDecimal.ONE;
  private BigDecimal timeNotch = BigDecimal.ONE;

  /**
   * Makes the controls.
   *
   * @param trier takes the file's rule and the one to try
   */
  RulePane(Composite parent, BiConsumer<Rule, Rule> trier, Consumer<Rule> writer) {
    this.trier = trier;
    page = Controls.scrolledColumn(parent);
    Composite grid = Controls.row(page, 3);
    ((GridLayout) grid.getLayout()).verticalSpacing = 0;
    for (Term term : Term.values()) {
      weights.put(term, slider(grid, term.keyword(), hint(term), notch -> weigh(term, notch)));
    }
    lookahead =
        slider(
            grid,
            "lookahead",
            "How far each decision looks ahead",
            notch -> change(tried.withLookahead(value(notch, timeNotch))));
    Composite more = Controls.row(page, 4);
    select =
        Controls.choice(
            more, Stream.of(Rule.Select.values()).map(Rule.Select::keyword).toList(), this::choose);
    select.setToolTipText("Whether lookahead values a path by its mean or its lowest goodness");
    steps = Controls.choice(more, List.of(), this::choose);
    write = Controls.button(more, SWT.PUSH, "Write to File", () -> writer.accept(tried));
    reset = Controls.button(more, SWT.PUSH, "Reset", () -> change(written));
  }

  private static String hint(Term term) {
    return switch (term) {
      case CRASH -> "Favours the product that runs dry soonest";
      case REFILL -> "Favours the product with the longest refill";
      case QUEUE -> "Favours the product that was called first";
      case SETUP -> "Favours the shortest setup";
      case LEVEL -> "Favours runs in proportion to usage";
    };
  }

  private static Slider slider(Composite grid, String name, String hint, IntConsumer moved) {
    Controls.label(grid, name).setToolTipText(hint);
    Scale scale = new Scale(grid, SWT.HORIZONTAL);
    scale.setMaximum(NOTCHES);
    scale.setToolTipText(hint);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, 28).applyTo(scale);
    scale.addListener(SWT.Selection, event -> moved.accept(scale.getSelection()));
    Label value = new Label(grid, SWT.NONE);
    GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(value);
    return new Slider(scale, value);
  }

  Control control() {
    return page.getParent();
  }

  void show(Line line, Rule fileRule, Rule trial, boolean outdated) {
    written = fileRule;
    tried = trial;
    unit = line.timeUnit();
    double heaviest = Stream.of(Term.values()).mapToDouble(written.weights()::get).max().orElse(1);
    weightNotch = notch(2 * heaviest);
    double shortestCover =
        line.productsInUse().stream()
            .mapToDouble(product -> product.capacity().dividedBy(product.usage()).doubleValue())
            .min()
            .orElse(1);
    timeNotch = notch(Math.max(shortestCover, written.lookahead()));
    update();
    write.setEnabled(write.getEnabled() && !outdated);
    Controls.reflow(page);
  }

  /** The least round step, such as 0.2 or 5, with which a slider reaches a value. */
  private static BigDecimal notch(double top) {
    BigDecimal power =
        BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(top / NOTCHES)));
    return IntStream.of(1, 2, 5)
        .mapToObj(factor -> power.multiply(BigDecimal.valueOf(factor)))
        .filter(step -> value(NOTCHES, step) >= top)
        .findFirst()
        .orElse(power.scaleByPowerOfTen(1));
  }

  private static double value(int notches, BigDecimal notch) {
    return notch.multiply(BigDecimal.valueOf(notches)).doubleValue();
  }

  private void weigh(Term moved, int notches) {
    Map<Term, Double> all = new EnumMap<>(Term.class);
    Stream.of(Term.values()).forEach(term -> all.put(term, tried.weights().get(term)));
    all.put(moved, value(notches, weightNotch));
    if (all.values().stream().noneMatch(weight -> weight > 0)) {
      all.put(moved, value(1, weightNotch));
    }
    change(tried.withWeights(Weights.of(all)));
  }

  private void choose() {
    change(
        tried
            .withSelect(Rule.Select.valueOf(select.getText().toUpperCase(Locale.ROOT)))
            .withSteps(runCounts().get(steps.getSelectionIndex())));
  }

  private List<Integer> runCounts() {
    return Stream.concat(RUN_COUNTS.stream(), Stream.of(written.steps()))
        .distinct()
        .sorted()
        .toList();
  }

  private void change(Rule next) {
    tried = next;
    update();
    trier.accept(written, next);
  }

  private void update() {
    weights.forEach((term, slider) -> set(slider, tried.weights().get(term), weightNotch, ""));
    set(lookahead, tried.lookahead(), timeNotch, unit);
    select.setText(tried.select().keyword());
    String[] counts = runCounts().stream().map(count -> count + " runs").toArray(String[]::new);
    if (!Arrays.equals(counts, steps.getItems())) {
      steps.setItems(counts);
    }
    steps.select(runCounts().indexOf(tried.steps()));
    write.setEnabled(!tried.equals(written));
    reset.setEnabled(!tried.equals(written));
  }

  private static void set(Slider slider, double value, BigDecimal notch, String unit) {
    slider.scale.setSelection((int) Math.round(value / notch.doubleValue()));
    BigDecimal shown = new BigDecimal(value, new MathContext(4)).stripTrailingZeros();
    slider.value.setText((shown.toPlainString() + " " + unit).strip());
  }
}
