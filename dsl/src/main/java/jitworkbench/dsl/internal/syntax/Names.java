package jitworkbench.dsl.internal.syntax;

import java.text.Normalizer;

/** Reads and writes names, which are identifiers or strings. */
public final class Names {
  private Names() {}

  /** The name that a token stands for, even if its quotes are wrong or incomplete. */
  public static String read(String token) {
    if (token.isEmpty() || !isQuote(token.charAt(0))) {
      return composed(token);
    }
    int last = token.length() - 1;
    StringBuilder name = new StringBuilder();
    for (int i = 1; i <= last; i++) {
      char c = token.charAt(i);
      if (c == '\\' && i < last && "\"\\".indexOf(token.charAt(i + 1)) >= 0) {
        name.append(token.charAt(++i));
      } else if (i < last || !isQuote(c)) {
        name.append(Character.isSpaceChar(c) && c != 0x3000 ? ' ' : c);
      }
    }
    return composed(name.toString());
  }

  /** Systems differ in whether they store ü as one character or as two; it is the same name. */
  private static String composed(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x300) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }

  private static boolean isQuote(char c) {
    return c == '"' || Characters.isWrongQuote(c);
  }

  /** A name as it must be written: in quotes only if it needs them. */
  public static String write(String name) {
    boolean plain =
        !name.isEmpty()
            && Characters.startsWord(name.codePointAt(0))
            && name.codePoints().allMatch(Characters::continuesWord)
            && Terminals.servesAsName(Terminals.of(name));
    return plain ? name : quote(name);
  }

  public static String quote(String name) {
    return '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
