package jitworkbench.dsl.ui.internal.editing;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;

/**
 * Closes a quote or a bracket as it is typed, and steps over the closing one if that is typed too.
 */
public final class Pairing implements IAutoEditStrategy {
  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    String key = command.text;
    if (command.length > 0 || key == null || key.length() != 1 || !"\"[]".contains(key)) {
      return;
    }
    try {
      IRegion line = document.getLineInformationOfOffset(command.offset);
      String before = document.get(line.getOffset(), command.offset - line.getOffset());
      pair(command, before, document.get(command.offset, line.getLength() - before.length()));
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void pair(DocumentCommand command, String before, String after) {
    String key = command.text;
    String open = outsideNames(before);
    String whole = outsideNames(before + after);
    if (open.contains("/*") || open.contains("//")) {
      return;
    }
    boolean inName = open.contains("\"");
    boolean closes = key.equals("\"") ? inName && !before.endsWith("\\") : key.equals("]");
    if (closes && after.startsWith(key)) {
      command.length = 1;
    } else if (!inName && !closes && !whole.contains("\"") && wantsPartner(key, after)) {
      command.text += key.equals("[") ? "]" : key;
      command.caretOffset = command.offset + 1;
      command.shiftsCaret = false;
    }
  }

  /** Not in front of words that are being wrapped. */
  private static boolean wantsPartner(String key, String after) {
    return after.isBlank() || (key.equals("\"") && " ]:".contains(after.substring(0, 1)));
  }

  private static String outsideNames(String words) {
    return words.replaceAll("\"(?:[^\"\\\\]++|\\\\.)*+\"", "");
  }
}
