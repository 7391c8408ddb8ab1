package jitworkbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jitworkbench.core.Line;
import jitworkbench.core.Stability;
import jitworkbench.report.internal.Phrases;

/**
 * The verdict on a line as every front end gives it: with its margin, and with what it assumes.
 *
 * @param margin empty unless the start is safe
 */
public record Conclusion(
    Line line, Stability stability, Optional<SequenceMargin> margin, Assumed assumed) {

  /** This conclusion, after more work on the same line. */
  public Conclusion with(Stability fuller) {
    return new Conclusion(line, fuller, margin, assumed);
  }

  public Status status() {
    return Status.of(stability)
        .and(margin.map(SequenceMargin::status).orElse(Status.GOOD))
        .and(assumed.status());
  }

  public boolean isBarelySafe() {
    return margin.filter(SequenceMargin::isThin).isPresent();
  }

  /** The answer for the start, in a word or two. */
  public String start() {
    return isBarelySafe() ? "barely safe" : stability.start().keyword();
  }

  /** What that answer is for, as a label. */
  public String startLabel() {
    return "From " + assumed.start();
  }

  public String headline() {
    String from = assumed.start();
    return switch (stability.start()) {
      case SAFE -> {
        String runs = "this line can run for ever from " + from;
        if (stability.verdict() == Stability.Verdict.KNIFE_EDGE) {
          yield "Knife-edge: " + runs + ", but the least deviation ends it.";
        }
        yield isBarelySafe()
            ? "Barely safe: " + runs + ", but the margin is thin."
            : "Safe: " + runs + ".";
      }
      case DOOMED ->
          stability.verdict() == Stability.Verdict.UNSTABLE
              ? "Unstable: this line cannot run for ever from any stock" + assumed.buffers() + "."
              : "Doomed: from " + from + ", every sequence ends in a stock-out or is blocked.";
      case UNDECIDED ->
          "Undecided: it is not proved whether this line can run for ever from " + from + ".";
    };
  }

  /** The margin, the proof, and what it rests on. */
  public List<String> reasons() {
    List<String> reasons = new ArrayList<>(grounds());
    if (line.last().isEmpty() && stability.verdict() != Stability.Verdict.UNSTABLE) {
      reasons.add(Phrases.CLEAN_LINE);
    }
    if (stability.cutShort()) {
      boolean open =
          stability.start() == Stability.Start.DOOMED
              && stability.verdict() == Stability.Verdict.UNDECIDED;
      reasons.add(
          open
              ? "Whether another stock would do was not worked out in the time given."
              : "The time limit cut the work short; a longer one may settle more.");
    }
    return reasons;
  }

  /** The headline and the main reasons in one, for a marker. */
  String message() {
    return headline() + " " + String.join(" ", grounds());
  }

  private List<String> grounds() {
    List<String> grounds = new ArrayList<>(margin.map(each -> each.notes(line)).orElse(List.of()));
    grounds.add(stability.reason());
    boolean anyStock = stability.verdict() == Stability.Verdict.UNSTABLE;
    grounds.addAll((anyStock ? assumed.withoutStock() : assumed).notes());
    return grounds;
  }
}
