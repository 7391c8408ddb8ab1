package jitworkbench.analysis.ui.internal.results;

import java.util.Optional;
import java.util.Set;
import jitworkbench.core.Plan;
import jitworkbench.core.Rule;
import jitworkbench.report.Analysis;
import org.jspecify.annotations.Nullable;

/** Which sequences of a line the user wants to see, and with which settings. For the UI thread. */
public final class Sequencing {
  /** Settings that are tried in the place of a file's rule, until that rule changes. */
  private record Trial(Rule written, Rule tried) {}

  private final Slot<Sequences> slot;
  private final Slot<Verdicts> verdicts;
  private final Sequencer sequencer = new Sequencer();
  private Optional<Trial> trial = Optional.empty();
  private Set<Way> ways = Set.of();
  private Plan.Goal goal = new Plan.HighestFloor();
  private @Nullable Answer<Verdicts> beforeWaiting;

  Sequencing(Slot<Sequences> slot, Slot<Verdicts> verdicts) {
    this.slot = slot;
    this.verdicts = verdicts;
    verdicts.follow(this::adoptAnalysis);
  }

  public Slot<Sequences> slot() {
    return slot;
  }

  public Plan.Goal goal() {
    return goal;
  }

  /** The ways that are wanted; if none were chosen, that of the file's rule. */
  public Set<Way> ways(Rule rule) {
    return ways(ways, rule);
  }

  private static Set<Way> ways(Set<Way> chosen, Rule rule) {
    return chosen.isEmpty() ? Set.of(Way.of(rule)) : chosen;
  }

  /** The rule with the settings that are being tried. */
  public Rule rule(Rule written) {
    return rule(trial, written);
  }

  private static Rule rule(Optional<Trial> trial, Rule written) {
    return trial.filter(each -> each.written.equals(written)).map(Trial::tried).orElse(written);
  }

  /** Shows these ways, or with none the file's rule. */
  public void show(Set<Way> chosen) {
    ways = Set.copyOf(chosen);
    run();
  }

  public void planFor(Plan.Goal chosen) {
    goal = chosen;
    run();
  }

  /** Tries other settings than those of the file, which stays as it is. */
  public void tryOut(Rule written, Rule tried) {
    trial = tried.equals(written) ? Optional.empty() : Optional.of(new Trial(written, tried));
    run();
  }

  /** An analysis makes the file's own sequence, so that need not be made twice. */
  void awaitAnalysis() {
    if (trial.isEmpty() && ways.isEmpty()) {
      beforeWaiting = verdicts.answer().orElse(null);
      slot.await(verdicts);
    } else {
      run();
    }
  }

  @SuppressWarnings("ReferenceEquality") // A new answer may equal the old one.
  private void adoptAnalysis() {
    verdicts.current().ifPresent(now -> trial = trial.filter(t -> t.written.equals(now.rule())));
    Optional<Answer<Verdicts>> fresh = verdicts.answer().filter(found -> found != beforeWaiting);
    if (fresh.isPresent() || !verdicts.isRunning()) {
      slot.adopt(
          () ->
              fresh.map(
                  found ->
                      new Answer<>(
                          found.reading(), found.value().map(v -> Sequences.of(v.analysis())))));
    }
  }

  public void run() {
    Optional<Trial> tried = trial;
    Set<Way> chosen = ways;
    Plan.Goal aim = goal;
    slot.run(
        "Sequencing",
        Options.timeLimit(),
        (reading, line, budget, interim) -> {
          Rule rule = rule(tried, Analysis.ruleOr(reading.rule()));
          return sequencer.run(reading, rule, ways(chosen, rule), aim, budget, interim);
        });
  }
}
