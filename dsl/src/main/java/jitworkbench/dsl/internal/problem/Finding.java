package jitworkbench.dsl.internal.problem;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * A problem, with what a quick fix needs to know about it.
 *
 * @param mends the replacements that were plain when it was found, best first
 * @param subject the part of the model that it is about, for fixes that add or remove parts
 */
public record Finding(
    String code,
    boolean isError,
    Range range,
    String message,
    List<Mend> mends,
    @Nullable EObject subject) {

  /** One replacement in the text. */
  public record Mend(String title, Range range, String text) {
    public static Mend replace(Range range, String text) {
      return new Mend("Change to " + text, range, text);
    }
  }

  public static Finding of(Code code, Range range, String message, Mend... mends) {
    return new Finding(code.text(), code.isError(), range, message, List.of(mends), null);
  }

  /** A problem that is mended by writing one of these texts in its place. */
  public static Finding replacing(Code code, Range range, String message, String... texts) {
    Mend[] mends = new Mend[texts.length];
    for (int i = 0; i < texts.length; i++) {
      mends[i] = Mend.replace(range, texts[i]);
    }
    return of(code, range, message, mends);
  }

  public Finding about(EObject part) {
    return new Finding(code, isError, range, message, mends, part);
  }
}
