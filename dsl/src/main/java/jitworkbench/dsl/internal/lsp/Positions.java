package jitworkbench.dsl.internal.lsp;

import java.util.List;
import jitworkbench.dsl.Span;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.dsl.internal.syntax.Lines;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between offsets and the protocol's positions, which count UTF-16 units as Java does. */
record Positions(Lines lines) {
  /** A position past the end of its line, or of the text, stands at that end. */
  int offset(Position position) {
    int line = Math.max(0, Math.min(position.getLine(), lines.count())) + 1;
    int start = lines.start(line);
    return start + Math.max(0, Math.min(position.getCharacter(), lines.end(line) - start));
  }

  Position position(int offset) {
    int line = lines.lineAt(offset);
    return new Position(line - 1, offset - lines.start(line));
  }

  Range range(Span span) {
    return new Range(position(span.offset()), position(span.end()));
  }

  org.eclipse.lsp4j.TextEdit edit(TextEdit edit) {
    return new org.eclipse.lsp4j.TextEdit(
        new Range(position(edit.offset()), position(edit.end())), edit.text());
  }

  List<org.eclipse.lsp4j.TextEdit> edits(List<TextEdit> edits) {
    return edits.stream().map(this::edit).toList();
  }
}
