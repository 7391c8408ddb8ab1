package jitworkbench.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Flaw;
import jitworkbench.core.Headroom;
import jitworkbench.core.Line;
import jitworkbench.core.Remedy;
import jitworkbench.core.Rule;
import jitworkbench.core.Schedule;
import jitworkbench.core.Stability;
import jitworkbench.dsl.Severity;
import jitworkbench.report.Page.Section;
import jitworkbench.report.internal.Phrases;

/** The main job: is the line safe, what does its rule do with it, and what should change? */
public record Analysis(
    Conclusion conclusion,
    Rule rule,
    Schedule schedule,
    Remedy.Offer offer,
    Optional<Headroom> headroom) {
  /** The time limit of an analysis, unless the user sets another. */
  public static final Duration TIME_LIMIT = Duration.ofSeconds(10);

  /** The most runs that an analysis keeps; the figures cover all. */
  public static final int MOST_RUNS = 10_000;

  private static final int RUNS_SHOWN = 5;
  private static final Duration MOMENT = Duration.ofMillis(300);

  /** A file's rule or, if it has none, the guarded one, which never runs out on a safe line. */
  public static Rule ruleOr(Optional<Rule> written) {
    return written.orElse(Rule.DEFAULT.withGuard(true));
  }

  public static Analysis run(Line line, Assumed assumed, Rule rule, Budget budget) {
    return answer(line, assumed, rule, budget).withHeadroom(budget);
  }

  /** All but the headroom, which takes many more proofs. */
  public static Analysis answer(Line line, Assumed assumed, Rule rule, Budget budget) {
    return answer(line, assumed, rule, budget, doomed -> {});
  }

  /**
   * The same, for one who will not wait for the remedies to hear that the start is doomed.
   *
   * @param ifDoomed is then offered the analysis without them, before they are sought
   */
  public static Analysis answer(
      Line line, Assumed assumed, Rule rule, Budget budget, Consumer<Supplier<Analysis>> ifDoomed) {
    Analyses analyses = Analyses.of(line);
    Stability.Start start = analyses.start(budget.share(0.7));
    boolean safe = start == Stability.Start.SAFE;
    FirstRuns first = new FirstRuns(MOST_RUNS);
    Schedule schedule =
        analyses.sequence(rule, budget.share(safe ? 0.9 : 0.3).atLeast(MOMENT), first);
    Schedule listed = schedule.withRuns(first.runs());
    if (start == Stability.Start.DOOMED) {
      ifDoomed.accept(
          () -> {
            Stability early = analyses.stability(Stability.Scope.ANSWERS, budget.share(0.1));
            return new Analysis(
                new Conclusion(line, early, Optional.empty(), assumed),
                rule,
                listed,
                Remedy.Offer.NONE,
                Optional.empty());
          });
    }
    Remedy.Offer offer =
        safe && schedule.outcome().kind() == Schedule.Ending.COMPLETED
            ? Remedy.Offer.NONE
            : analyses.remedies(rule, budget.share(0.9));
    Stability stability = analyses.stability(Stability.Scope.ANSWERS, budget);
    Optional<SequenceMargin> margin =
        stability.start() == Stability.Start.SAFE
            ? Optional.of(
                MarginSearch.ofVerdict(
                    line,
                    analyses,
                    rule,
                    Optional.of(schedule).filter(unused -> safe),
                    budget.share(0.5).atLeast(MOMENT)))
            : Optional.empty();
    return new Analysis(
        new Conclusion(line, stability, margin, assumed), rule, listed, offer, Optional.empty());
  }

  public Line line() {
    return conclusion.line();
  }

  public Stability stability() {
    return conclusion.stability();
  }

  /** This analysis with its headroom, if the start is safe. */
  public Analysis withHeadroom(Budget budget) {
    Optional<Headroom> found =
        stability().start() == Stability.Start.SAFE
            ? Optional.of(Analyses.of(line()).headroom(budget))
            : Optional.empty();
    return new Analysis(conclusion, rule, schedule, offer, found);
  }

  public Status status() {
    return conclusion.status().and(ruleFails() ? Status.FINDING : Status.GOOD);
  }

  private boolean ruleFails() {
    return schedule.outcome().kind() != Schedule.Ending.COMPLETED;
  }

  /** The answer, its reason and the next runs, on one screen. */
  public Page page() {
    Line line = line();
    Stability stability = stability();
    List<Section> sections = new ArrayList<>();
    sections.add(Section.of("", conclusion.reasons()));
    headroom.map(HeadroomPage::section).ifPresent(sections::add);
    RemedyPage.section(stability, offer).ifPresent(sections::add);
    List<String> notes = new ArrayList<>(List.of(SchedulePage.outcome(line, schedule)));
    if (!ruleFails()) {
      notes.addAll(SchedulePage.notes(schedule));
    } else if (schedule.guard() == Schedule.Guard.UNDECIDED) {
      notes.add(SchedulePage.NO_GUARD_IN_TIME);
    }
    String title =
        "Sequence ("
            + Phrases.rule(line, rule.withGuard(schedule.guard() == Schedule.Guard.ON))
            + ")";
    Section sequence =
        schedule.runs().isEmpty() || stability.start() == Stability.Start.DOOMED
            ? Section.of(title, notes)
            : Section.of(title, notes, SchedulePage.runs(line, schedule, RUNS_SHOWN));
    sections.add(sequence.about(Page.Topic.SEQUENCE));
    String but =
        stability.start() == Stability.Start.SAFE && ruleFails() ? " " + ruleFailure() : "";
    return new Page(status(), conclusion.headline() + but, sections);
  }

  private String ruleFailure() {
    Schedule.Outcome outcome = schedule.outcome();
    return "But its sequencing rule "
        + (outcome.kind() == Schedule.Ending.BLOCKED
            ? "leaves it blocked"
            : "lets " + outcome.product().orElse("a product") + " run out")
        + " in run "
        + (schedule.count() + 1)
        + ".";
  }

  /** The fields {@code stability}, {@code sequence} and {@code headroom}. */
  public void json(JsonOut out) {
    out.name("stability")
        .object(o -> StabilityJson.fields(o, conclusion, stability().cycles(), offer));
    out.name("sequence").object(o -> ScheduleJson.fields(o, line(), schedule));
    headroom.ifPresentOrElse(
        found -> out.name("headroom").object(o -> HeadroomPage.json(o, found)),
        () -> out.field("headroom", null));
  }

  /** A table of all the runs that were kept. */
  public Page.Table runs() {
    return SchedulePage.runs(line(), schedule, MOST_RUNS);
  }

  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    Stability stability = stability();
    String message = conclusion.message();
    Flaw.Subject subject = subject(stability.culprits().stream().findFirst());
    if (stability.start() == Stability.Start.DOOMED) {
      boolean always = stability.verdict() == Stability.Verdict.UNSTABLE;
      findings.add(new Finding(Severity.ERROR, always ? "unstable" : "doomed", message, subject));
      return findings;
    } else if (Status.of(stability) != Status.GOOD) {
      String code = stability.start() == Stability.Start.SAFE ? "knife-edge" : "undecided";
      findings.add(new Finding(Severity.WARNING, code, message, subject));
    } else if (conclusion.isBarelySafe()) {
      Flaw.Subject atRisk = subject(conclusion.margin().map(each -> each.margin().product()));
      findings.add(new Finding(Severity.WARNING, "barely-safe", message, atRisk));
    } else {
      conclusion.assumed().finding(message).ifPresent(findings::add);
    }
    if (ruleFails()) {
      findings.add(
          new Finding(
              Severity.WARNING,
              schedule.outcome().kind().keyword(),
              SchedulePage.outcome(line(), schedule) + blame(),
              subject(schedule.outcome().product())));
    }
    return findings;
  }

  private String blame() {
    if (schedule.guard() == Schedule.Guard.UNDECIDED) {
      return " " + SchedulePage.NO_GUARD_IN_TIME;
    }
    return stability().start() == Stability.Start.SAFE
        ? " The line is safe from %s, so the sequencing rule is at fault. Add 'guard' to it."
            .formatted(conclusion.assumed().start())
        : "";
  }

  private static Flaw.Subject subject(Optional<String> product) {
    return product
        .<Flaw.Subject>map(name -> new Flaw.OfProduct(name, null))
        .orElseGet(Flaw.WholeLine::new);
  }
}
