package jitworkbench.dsl.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import jitworkbench.dsl.editor.Highlighting;
import jitworkbench.dsl.internal.syntax.Lines;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Syntax colours as semantic tokens, so that a client needs no grammar of its own. */
final class Colours {
  private static final List<String> TYPES =
      List.of("keyword", "type", "number", "variable", "string", "operator", "comment");

  private Colours() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TYPES, List.of("documentation"));
  }

  /** Five numbers for each token, placed from the one before. No token may span lines. */
  static SemanticTokens of(String text, Lines lines) {
    List<Integer> data = new ArrayList<>();
    int lastLine = 1;
    int lastStart = 0;
    for (Highlighting.Token token : Highlighting.of(text)) {
      int type = TYPES.indexOf(type(token.kind()));
      int modifiers = token.kind() == Highlighting.Kind.DOC_COMMENT ? 1 : 0;
      int end = token.offset() + token.length();
      for (int line = lines.lineAt(token.offset()); type >= 0 && lines.start(line) < end; line++) {
        int start = Math.max(token.offset(), lines.start(line));
        int length = Math.min(end, lines.end(line)) - start;
        if (length > 0) {
          int column = start - Math.max(lastStart, lines.start(line));
          data.addAll(List.of(line - lastLine, column, length, type, modifiers));
          lastLine = line;
          lastStart = start;
        }
      }
    }
    return new SemanticTokens(data);
  }

  private static String type(Highlighting.Kind kind) {
    return switch (kind) {
      case KEYWORD -> "keyword";
      case UNIT -> "type";
      case NUMBER -> "number";
      case NAME -> "variable";
      case STRING -> "string";
      case SIGN -> "operator";
      case COMMENT, DOC_COMMENT -> "comment";
      case STRAY -> "";
    };
  }
}
