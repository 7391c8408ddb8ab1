package jitworkbench.dsl.internal.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects the problems of one text, up to a number that a person can work through. */
public final class Findings {
  /** The most errors that are kept, and also the most warnings. */
  public static final int LIMIT = 200;

  private final List<Finding> kept = new ArrayList<>();
  private int errors;
  private int warnings;

  public void add(Finding finding) {
    int count = finding.isError() ? ++errors : ++warnings;
    if (count <= LIMIT) {
      kept.add(finding);
    } else if (count == LIMIT + 1) {
      String message =
          "There are more than %s %s, and the rest are not listed. Mend these, then check again."
              .formatted(LIMIT, finding.isError() ? "errors" : "warnings");
      String code = Code.TOO_MANY_PROBLEMS.text();
      kept.add(new Finding(code, finding.isError(), finding.range(), message, List.of(), null));
    }
  }

  /** Forgets all problems so far, for an error that makes them moot. */
  public void replaceAll(Finding error) {
    kept.clear();
    kept.add(error);
    errors++;
  }

  /** How many errors were reported, kept or not. */
  public int errors() {
    return errors;
  }

  /** Whether further errors are dropped, so that no work should go into wording them. */
  public boolean isFull() {
    return errors > LIMIT;
  }

  /** In the order of the text. */
  public List<Finding> sorted() {
    return kept.stream().sorted(Comparator.comparingInt(one -> one.range().start())).toList();
  }
}
