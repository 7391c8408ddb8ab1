package jitworkbench.dsl.editor;

import java.util.List;
import jitworkbench.dsl.edit.TextEdit;

/** One way to mend a problem. Its edits are in the order of the text. */
public record Fix(String title, List<TextEdit> edits) {
  public Fix {
    edits = TextEdit.sorted(edits);
  }
}
