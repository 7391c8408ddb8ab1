package jitworkbench.report;

import java.util.Optional;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Margin;
import jitworkbench.core.Rule;
import jitworkbench.core.Schedule;
import jitworkbench.report.SequenceMargin.Source;

/**
 * Settles which sequence's margin stands beside an answer. That is the rule's, which the plant will
 * follow. A proof's pattern is just the first that was found, and may skim zero on an easy line.
 */
final class MarginSearch {
  /** Fewer runs would flatter a rule, and more cost time and tell little. */
  private static final int FEWEST_RUNS = 100;

  private static final int MOST_RUNS = 1000;

  /** Without a guard or a lookahead, these take milliseconds. */
  private static final int MOST_BARE_RUNS = 10_000;

  /**
   * Above this, a guard takes longer than the proof, so it is run only to rule out a false alarm.
   */
  private static final int MOST_PRODUCTS_TO_GUARD = 20;

  private final Analyses analyses;
  private final Rule rule;
  private final Budget budget;
  private boolean cutShort;

  private MarginSearch(Analyses analyses, Rule rule, Budget budget) {
    this.analyses = analyses;
    this.rule = rule.withSteps(Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, rule.steps())));
    this.budget = budget;
  }

  /**
   * The margin of a start that the analyses have proved safe.
   *
   * @param made the rule's sequence, if that is at hand
   */
  static SequenceMargin ofVerdict(
      Line line, Analyses analyses, Rule rule, Optional<Schedule> made, Budget budget) {
    MarginSearch search = new MarginSearch(analyses, rule, budget);
    SequenceMargin proof = SequenceMargin.of(analyses.margin(budget).orElseThrow(), Source.PROOF);
    boolean large = line.productsInUse().size() > MOST_PRODUCTS_TO_GUARD;
    Optional<SequenceMargin> found;
    if (made.isPresent() && rule.steps() >= FEWEST_RUNS) {
      found = search.telling(made.get(), Source.RULE);
    } else {
      found = search.trial(rule.guarded() && !large);
      if (rule.guarded() && large && found.orElse(proof).isThin()) {
        found = search.trial(true);
      }
    }
    if (!rule.guarded() && found.filter(SequenceMargin::unsettled).isPresent()) {
      found = Optional.of(search.longer(found.get(), rule.steps()));
    }
    if (found.isEmpty() && !rule.guarded() && (!large || proof.isThin())) {
      found = search.trial(true);
    }
    return search.beside(found.orElse(proof), Optional.of(proof));
  }

  /** The margin of a decision's way, beside that of the rule if the way is thin. */
  static SequenceMargin ofWay(Line line, Rule rule, Margin way, Budget budget) {
    MarginSearch search = new MarginSearch(Analyses.of(line), rule, budget);
    return search.beside(
        SequenceMargin.of(way, Source.WAY), way.thin() ? search.trial(false) : Optional.empty());
  }

  /** A bare rule that has not settled is followed further, since it may yet run out. */
  private SequenceMargin longer(SequenceMargin sofar, int steps) {
    int runs = rule.lookahead() > 0 ? MOST_RUNS : MOST_BARE_RUNS;
    if (steps >= runs) {
      return sofar;
    }
    Schedule schedule = analyses.sequence(rule.withSteps(runs), budget, null);
    cutShort |= schedule.cutShort();
    boolean completed = schedule.outcome().kind() == Schedule.Ending.COMPLETED;
    return SequenceMargin.of(schedule, completed ? Source.RULE : Source.FAILING_RULE)
        .filter(each -> !completed || schedule.count() > sofar.margin().runs().orElse(0))
        .orElse(sofar);
  }

  private Optional<SequenceMargin> trial(boolean guarded) {
    Source changed = guarded ? Source.GUARDED_RULE : Source.UNGUARDED_RULE;
    Schedule schedule = analyses.sequence(rule.withGuard(guarded), budget, null);
    cutShort |= schedule.cutShort();
    return telling(schedule, guarded == rule.guarded() ? Source.RULE : changed);
  }

  /** Empty if the sequence fails, or was cut short before it could show a thin margin. */
  private Optional<SequenceMargin> telling(Schedule schedule, Source source) {
    boolean completed = schedule.outcome().kind() == Schedule.Ending.COMPLETED;
    cutShort |= completed && schedule.count() < FEWEST_RUNS;
    return SequenceMargin.of(schedule, source)
        .filter(each -> completed && (each.isThin() || schedule.count() >= FEWEST_RUNS));
  }

  private SequenceMargin beside(SequenceMargin main, Optional<SequenceMargin> other) {
    Optional<SequenceMargin> better = other.filter(each -> main.isThin() && !each.isThin());
    return new SequenceMargin(main.margin(), main.source(), better, cutShort, main.unsettled());
  }
}
