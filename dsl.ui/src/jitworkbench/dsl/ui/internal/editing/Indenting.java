package jitworkbench.dsl.ui.internal.editing;

import jitworkbench.dsl.editor.Highlighting;
import jitworkbench.dsl.editor.Typing;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.TextUtilities;

/**
 * Enter behind an opening brace indents the next line, and closes the block if it is open. A
 * closing brace lines up with the line of its partner.
 */
public final class Indenting extends DefaultIndentLineAutoEditStrategy {
  private static final String STEP = "    ";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.length > 0 || command.text == null) {
      return;
    }
    try {
      IRegion line = document.getLineInformationOfOffset(command.offset);
      String before = document.get(line.getOffset(), command.offset - line.getOffset());
      String after = document.get(command.offset, line.getLength() - before.length());
      if (TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0) {
        super.customizeDocumentCommand(document, command);
        if (before.stripTrailing().endsWith("{")) {
          openBlock(document, command, after);
        }
      } else if (command.text.equals("}") && before.isBlank()) {
        lineUp(document, command, before.length());
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void openBlock(IDocument document, DocumentCommand command, String after) {
    String newLine = command.text;
    command.text += STEP;
    boolean closed = after.strip().startsWith("}");
    if (closed || (after.isBlank() && lacksClosingBrace(document.get()))) {
      command.caretOffset = command.offset + command.text.length();
      command.shiftsCaret = false;
      command.length = after.length() - after.stripLeading().length();
      command.text += newLine + (closed ? "" : "}");
    }
  }

  private static boolean lacksClosingBrace(String text) {
    int depth = 0;
    for (Highlighting.Token token : Highlighting.of(text)) {
      char first = text.charAt(token.offset());
      depth += first == '{' ? 1 : first == '}' ? -1 : 0;
    }
    return depth > 0;
  }

  private static void lineUp(IDocument document, DocumentCommand command, int indent)
      throws BadLocationException {
    String typed = document.get(0, command.offset) + "}";
    Typing.Brackets pair = Typing.brackets(typed, typed.length()).orElse(null);
    if (pair != null) {
      String start =
          typed.substring(
              document.getLineInformationOfOffset(pair.open()).getOffset(), pair.open());
      command.offset -= indent;
      command.length = indent;
      command.text = start.substring(0, start.length() - start.stripLeading().length()) + "}";
    }
  }
}
