package jitworkbench.analysis.ui.internal.regions;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import jitworkbench.analysis.ui.internal.chart.ChartCanvas;
import jitworkbench.analysis.ui.internal.results.OpenLine;
import jitworkbench.analysis.ui.internal.results.Options;
import jitworkbench.analysis.ui.internal.results.Slot;
import jitworkbench.analysis.ui.internal.results.Verdicts;
import jitworkbench.analysis.ui.internal.views.ResultView;
import jitworkbench.analysis.ui.internal.widgets.Controls;
import jitworkbench.analysis.ui.internal.widgets.Latest;
import jitworkbench.core.Budget;
import jitworkbench.core.Stability;
import jitworkbench.dsl.edit.Part;
import jitworkbench.report.chart.Chart;
import jitworkbench.report.chart.Pick;
import jitworkbench.report.chart.Probe;
import jitworkbench.report.chart.RegionCharts;
import jitworkbench.report.chart.Slice;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** Pictures the safe sets. A click on a point asks for a proof, and draws the path from it. */
@SuppressWarnings("NullAway.Init") // The controls are set in createContent.
public final class RegionsView extends ResultView<Verdicts> {
  private static final int SIDE_WIDTH = 300;

  /** Each point of a grid has the first time for its proof, and if it stays undecided the next. */
  private static final List<Duration> PASSES =
      List.of(Duration.ofMillis(150), Duration.ofMillis(1500));

  private Composite side;
  private ChartCanvas main;
  private ChartCanvas cube;
  private Label answer;
  private Latest drawing;
  private Latest proving;
  private Latest surveying;

  // These two are set by the first result, before any control can be used.
  private Verdicts verdicts;
  private RegionCharts regions;
  private @Nullable SliceControls slicer;

  /** The slice that the user has set, which stays when more of the regions is found. */
  private @Nullable Slice chosen;

  @Override
  protected Slot<Verdicts> slot(OpenLine line) {
    return line.verdicts();
  }

  @Override
  protected void start(OpenLine line) {
    line.findRegions();
  }

  @Override
  protected boolean suffices(Verdicts result) {
    return result.regionsSought();
  }

  @Override
  protected void createContent(Composite parent) {
    Composite all = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(all);
    Composite body = Controls.fill(new Composite(all, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(body);
    side = Controls.scrolledColumn(body);
    GridDataFactory.fillDefaults().grab(false, true).hint(SIDE_WIDTH, 50).applyTo(side.getParent());

    SashForm pictures = Controls.fill(new SashForm(body, SWT.HORIZONTAL));
    main = new ChartCanvas(pictures);
    cube = new ChartCanvas(pictures);
    pictures.setWeights(68, 32);
    answer = new Label(all, SWT.WRAP);
    // Two lines always, so that an answer does not move the picture from under the pointer.
    answer.setText("\n");
    int height = answer.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    GridDataFactory.fillDefaults().grab(true, false).indent(8, 0).hint(100, height).applyTo(answer);
    drawing = new Latest(body, "Drawing the regions");
    proving = new Latest(body, "Seeking a proof for a stock");
    surveying = new Latest(body, "Seeking proofs for a grid of stocks");
    main.onPick(this::ask);
    cube.onPick(this::ask);
    main.actions().forEach(getViewSite().getActionBars().getToolBarManager()::add);
  }

  @Override
  protected void show(Verdicts result, boolean outdated) {
    if (verdicts != null
        && verdicts.line().equals(result.line())
        && verdicts.stability().equals(result.stability())) {
      return;
    }
    boolean sameProducts =
        verdicts != null && verdicts.stability().products().equals(result.stability().products());
    boolean sameLine = verdicts != null && verdicts.line().equals(result.line());
    Optional<Slice> kept = Optional.ofNullable(chosen).filter(slice -> sameLine);
    chosen = kept.orElse(null);
    verdicts = result;
    regions =
        RegionCharts.of(result.line(), result.stability()).withOrbit(result.analysis().schedule());
    proving.cancel();
    surveying.cancel();
    if (!sameProducts) {
      main.clear();
      cube.clear();
    }
    Arrays.stream(side.getChildren()).forEach(Control::dispose);
    Controls.reveal(side.getParent(), regions.needsSlices());
    slicer =
        regions.needsSlices()
            ? new SliceControls(
                side,
                result.line(),
                regions,
                kept.orElseGet(regions::firstSlice),
                this::sliced,
                result.stability().exact() ? null : this::survey)
            : null;
    int products = result.stability().products().size();
    ((SashForm) main.getParent()).setMaximizedControl(products == 3 ? null : main);
    say(hint(products, result.stability().exact()));
    draw();
  }

  private static String hint(int products, boolean exact) {
    if (products < 2) {
      return "With one product a safe set is a single stock, so there is nothing to picture.";
    }
    return (exact ? "" : "Only a part of the safe stocks is known. ")
        + "Click a point to learn whether it is safe, and to see the path from it."
        + (products == 3 ? " Drag the cube to turn it." : "");
  }

  private void say(String words) {
    answer.setText(words.replace("&", "&&"));
    answer.setToolTipText(answer.getText());
  }

  private void sliced(Slice slice) {
    chosen = slice;
    surveying.cancel();
    draw();
  }

  private void draw() {
    RegionCharts now = regions;
    Optional<Slice> slice = Optional.ofNullable(slicer).map(SliceControls::slice);
    drawing.<List<Chart>>start(
        (cancelled, results) ->
            results.accept(slice.map(s -> List.of(now.chart(s))).orElseGet(now::charts)),
        charts -> {
          for (int k = 0; k < charts.size(); k++) {
            (k == 0 ? main : cube).replace(charts.get(k));
          }
        });
  }

  private void ask(Pick pick) {
    if (pick instanceof Pick.Stock point) {
      Verdicts known = verdicts;
      Duration limit = Options.timeLimit();
      say("Seeking a proof...");
      proving.<Probe>start(
          (cancelled, results) -> {
            Budget budget = Budget.of(limit).cancelledWhen(cancelled);
            results.accept(Probe.run(known.line(), known.stability(), known.rule(), point, budget));
          },
          probe -> {
            regions = regions.withProbe(probe);
            say(probe.words());
            draw();
          });
      point.node().ifPresent(node -> select(new Part.Node(node)));
    }
  }

  private void survey() {
    Verdicts known = verdicts;
    List<Pick.Stock> grid = Objects.requireNonNull(slicer).slice().grid(known.line());
    say(
        "Each point of the grid has a moment for its proof. Click one to give it the whole time limit.");
    surveying.<Probe>start(
        (cancelled, results) -> {
          Set<Pick.Stock> decided = new HashSet<>();
          for (Duration limit : PASSES) {
            for (Pick.Stock point : grid) {
              if (!cancelled.getAsBoolean() && !decided.contains(point)) {
                Budget budget = Budget.of(limit).cancelledWhen(cancelled);
                Probe probe = Probe.decide(known.line(), known.stability(), point, budget);
                results.accept(probe);
                if (probe.start() != Stability.Start.UNDECIDED) {
                  decided.add(point);
                }
              }
            }
          }
        },
        probe -> {
          regions = regions.withMark(probe);
          draw();
        });
  }

  @Override
  protected void selected(Part part) {
    if (slicer != null && part instanceof Part.Node node) {
      slicer.after(node.name());
    } else if (slicer != null && part instanceof Part.Product product) {
      slicer.reveal(product.name());
    } else if (part instanceof Part.Product product) {
      main.select(new Pick.Product(product.name()));
    }
  }
}
