package jitworkbench.dsl.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import jitworkbench.core.Product.Property;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.dsl.internal.meaning.Marks;
import jitworkbench.dsl.internal.problem.Range;

/** Keeps the {@link Marks} of a product true. No other comment is ever edited. */
record MarkEdits(Marks marks) {

  /** Takes the marks from numbers that are now stated. */
  List<TextEdit> drop(Set<Property> stated) {
    List<TextEdit> edits = new ArrayList<>();
    Marks.Starting starting = marks.starting();
    if (starting != null && starting.properties().stream().anyMatch(stated::contains)) {
      edits.add(
          narrow(
              starting,
              starting.properties().stream().filter(one -> !stated.contains(one)).toList()));
    }
    Marks.Proposed proposed = marks.proposed();
    if (proposed != null && stated.contains(Property.INITIAL)) {
      edits.add(remove(proposed.comment()));
    }
    return edits;
  }

  private TextEdit narrow(Marks.Starting mark, List<Property> left) {
    Range words = mark.words();
    if (!left.isEmpty()) {
      return new TextEdit(words.start(), words.end() - words.start(), Marks.starting(left));
    }
    String rest =
        new Range(words.end(), mark.comment().end())
            .in(marks.meaning().text())
            .replaceFirst("^[\\h.,;/]+", "");
    return rest.isEmpty()
        ? remove(mark.comment())
        : new TextEdit(words.start(), mark.comment().end() - rest.length() - words.start(), "// ");
  }

  /** Removes a comment with the spaces before it, unless they alone part two words. */
  private TextEdit remove(Range comment) {
    String text = marks.meaning().text();
    if (comment.end() < text.length() && !Character.isWhitespace(text.charAt(comment.end()))) {
      return new TextEdit(comment.start(), comment.end() - comment.start(), " ");
    }
    int start = comment.start();
    while (" \t".indexOf(text.charAt(start - 1)) >= 0) {
      start--;
    }
    return new TextEdit(start, comment.end() - start, "");
  }
}
