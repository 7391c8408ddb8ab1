package jitworkbench.dsl.internal.edit;

import java.util.ArrayList;
import java.util.List;
import jitworkbench.dsl.edit.EditRefusedException;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.dsl.internal.meaning.Meaning;
import jitworkbench.dsl.internal.problem.Code;
import jitworkbench.dsl.internal.problem.Finding;
import jitworkbench.dsl.internal.syntax.Cancel;

/**
 * A change in several steps, each made on the text that the step before left. They add up to edits
 * of the first text. The text is read after each step, so no change can leave a syntax error.
 */
public final class Steps {
  private Meaning meaning;
  private List<TextEdit> edits = List.of();

  public Steps(Meaning meaning) {
    this.meaning = meaning;
  }

  /** The meaning of the text after the steps so far. */
  Meaning meaning() {
    return meaning;
  }

  Splicer splicer() {
    return new Splicer(meaning);
  }

  /** All steps, as edits of the first text. */
  public List<TextEdit> edits() {
    return edits;
  }

  void take(TextEdit step) {
    take(List.of(step));
  }

  void take(List<TextEdit> step) {
    if (step.isEmpty()) {
      return;
    }
    Meaning next = after(step);
    if (!next.syntax().clean()) {
      throw new EditRefusedException(firstSlip(next));
    }
    keep(step, next);
  }

  /** Takes a step unless that gives the text more errors of this kind, and says whether it did. */
  boolean takeUnlessMore(Code code, List<TextEdit> step) {
    Meaning next = after(step);
    if (!next.syntax().clean()) {
      throw new EditRefusedException(firstSlip(next));
    } else if (count(next, code) > count(meaning, code)) {
      return false;
    }
    keep(step, next);
    return true;
  }

  private Meaning after(List<TextEdit> step) {
    return Meaning.of(TextEdit.apply(meaning.text(), step), Cancel.NEVER);
  }

  private static long count(Meaning meaning, Code code) {
    return meaning.findings().stream().filter(found -> found.code().equals(code.text())).count();
  }

  /** The first error of a kind that the text did not have before. */
  private String firstSlip(Meaning next) {
    List<String> known = meaning.findings().stream().map(Finding::code).toList();
    return next.findings().stream()
        .filter(found -> found.isError() && !known.contains(found.code()))
        .map(Finding::message)
        .findFirst()
        .orElse("That would leave a syntax error in the text. Make this change in the text.");
  }

  private void keep(List<TextEdit> step, Meaning next) {
    edits = joined(edits, TextEdit.sorted(step), next.text());
    meaning = next;
  }

  /**
   * Two changes as one. Both are laid over the text between them, where edits that touch merge; the
   * growth of each change up to there gives the merged stretch in the first and in the last text.
   */
  private static List<TextEdit> joined(List<TextEdit> first, List<TextEdit> second, String last) {
    List<TextEdit> result = new ArrayList<>();
    int i = 0;
    int j = 0;
    int firstGrowth = 0;
    int secondGrowth = 0;
    while (i < first.size() || j < second.size()) {
      int start =
          Math.min(
              i < first.size() ? first.get(i).offset() + firstGrowth : Integer.MAX_VALUE,
              j < second.size() ? second.get(j).offset() : Integer.MAX_VALUE);
      int oldStart = start - firstGrowth;
      int newStart = start + secondGrowth;
      int end = start;
      while (true) {
        if (i < first.size() && first.get(i).offset() + firstGrowth <= end) {
          TextEdit edit = first.get(i++);
          firstGrowth += edit.text().length() - edit.length();
          end = Math.max(end, edit.end() + firstGrowth);
        } else if (j < second.size() && second.get(j).offset() <= end) {
          TextEdit edit = second.get(j++);
          secondGrowth += edit.text().length() - edit.length();
          end = Math.max(end, edit.end());
        } else {
          break;
        }
      }
      String words = last.substring(newStart, end + secondGrowth);
      result.add(new TextEdit(oldStart, end - firstGrowth - oldStart, words));
    }
    return List.copyOf(result);
  }
}
