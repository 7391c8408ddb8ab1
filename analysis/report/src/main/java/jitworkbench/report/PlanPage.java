package jitworkbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jitworkbench.core.Line;
import jitworkbench.core.Plan;
import jitworkbench.core.Schedule;
import jitworkbench.core.Stability;
import jitworkbench.report.Page.Section;
import jitworkbench.report.internal.Phrases;

/** A plan in words and as JSON. */
public final class PlanPage {
  private PlanPage() {}

  public static Page of(Line line, Assumed assumed, Plan.Goal goal, Plan plan) {
    Optional<SequenceMargin> margin = margin(plan);
    Status status =
        Status.of(plan.schedule().guard())
            .and(margin.map(SequenceMargin::status).orElse(Status.GOOD))
            .and(assumed.status());
    String floor =
        goal instanceof Plan.LeastSetup lean ? Phrases.percent(lean.floor().doubleValue()) : "";
    if (plan.start() != Stability.Start.SAFE) {
      String what =
          floor.isEmpty()
              ? "runs for ever without a stock-out"
              : "holds a floor of " + floor + " for ever";
      Section basis = Section.of("", assumed.notes());
      if (plan.start() == Stability.Start.UNDECIDED) {
        return new Page(
            status,
            "Not worked out in the time given: whether some sequence " + what + ".",
            List.of(Section.of("", List.of("Allow more time.")), basis));
      }
      String headline = "No plan: from " + assumed.start() + ", no sequence " + what + ".";
      Section advice =
          floor.isEmpty()
              ? Section.of("", List.of("Analyze the line to see why, and what to change."))
              : Section.of("", List.of("Choose a lower floor."))
                  .withTip("Without --least-setup, 'jit plan' finds the highest.");
      return new Page(status, headline, List.of(advice, basis));
    }
    String holds =
        "keeps every buffer at least "
            + atLeast(plan.floor())
            + " full, for ever from "
            + assumed.start()
            + ".";
    String label =
        margin.filter(SequenceMargin::isThin).isPresent() ? "Barely safe plan: " : "Plan: ";
    String headline =
        floor.isEmpty()
            ? label + "this sequence " + holds
            : label
                + "setups take "
                + Phrases.percent(plan.steadySetupShare())
                + " of the time in this sequence, which "
                + holds;
    List<String> notes = new ArrayList<>(margin.map(each -> each.notes(line)).orElse(List.of()));
    notes.addAll(notes(line, plan, floor.isEmpty()));
    notes.addAll(assumed.notes());
    List<Section> sections = new ArrayList<>(List.of(Section.of("", notes)));
    sections.addAll(SchedulePage.listing(line, plan.schedule()));
    return new Page(status, headline, sections);
  }

  private static Optional<SequenceMargin> margin(Plan plan) {
    return plan.schedule()
        .margin()
        .map(each -> SequenceMargin.of(each, SequenceMargin.Source.PLAN));
  }

  /** Rounded down, so that the words promise no more than the proof. */
  private static String atLeast(double floor) {
    return Phrases.percent(Math.floor(1000 * floor + 1e-9) / 1000);
  }

  private static List<String> notes(Line line, Plan plan, boolean highest) {
    Schedule schedule = plan.schedule();
    List<String> notes = new ArrayList<>();
    notes.add(
        "No sequence holds more than %s. Once settled, this one holds %s."
            .formatted(
                Phrases.percent(Math.ceil(1000 * plan.bound() - 1e-9) / 1000),
                atLeast(plan.steadyFloor())));
    notes.add(
        schedule
            .cycle()
            .map(
                p ->
                    (p.from() == 0
                            ? "From the first run"
                            : "After a lead-in of " + Phrases.count(p.from(), "run"))
                        + " it repeats "
                        + String.join(", ", p.products())
                        + ".")
            .orElse(
                (schedule.cutShort()
                        ? "A repeating pattern was not worked out"
                        : "No repeating pattern was found")
                    + "; the floor is proved for the rule that made these runs."));
    notes.add(SchedulePage.figures(schedule.figures()));
    if (schedule.cutShort()) {
      notes.add(
          "The time limit ended the search; a longer one may find "
              + (highest ? "a better plan or bound." : "less setup time."));
    }
    if (line.last().isEmpty()) {
      notes.add(Phrases.CLEAN_LINE);
    }
    return notes;
  }

  /** The fields that a plan has besides those of its sequence. */
  public static void json(JsonOut out, Assumed assumed, Plan plan) {
    boolean found = plan.start() == Stability.Start.SAFE;
    out.field("start", plan.start().keyword())
        .field("floor", found ? plan.floor() : null)
        .field("bound", plan.bound())
        .field("steadyFloor", found ? plan.steadyFloor() : null)
        .field("steadySetupShare", found ? plan.steadySetupShare() : null);
    SequenceMargin.json(out, margin(plan));
    assumed.json(out);
  }
}
