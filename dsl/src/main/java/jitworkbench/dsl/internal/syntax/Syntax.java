package jitworkbench.dsl.internal.syntax;

import java.util.List;
import jitworkbench.dsl.internal.problem.Findings;
import jitworkbench.dsl.internal.xtext.model.JitFile;
import org.jspecify.annotations.Nullable;

/**
 * A text as a model, with the place of each part.
 *
 * @param whole whether the model holds all that the text means, slips or not
 * @param clean whether the text has no syntax error at all
 */
public record Syntax(
    String text, JitFile file, Places places, Tokens comments, boolean whole, boolean clean) {

  public static Syntax parse(String text, Findings findings, Cancel cancel) {
    try {
      Lexer.Result lexed = Lexer.split(text, findings, cancel, new Limits());
      Proofreader.Result mended = Proofreader.read(lexed.words(), findings, cancel);
      Places places = new Places(mended.tokens());
      JitFile file = ModelParser.parse(places, cancel);
      return new Syntax(
          text, file, places, lexed.comments(), mended.whole(), findings.errors() == 0);
    } catch (Limits.Passed limit) {
      findings.replaceAll(limit.finding);
      return unread(text);
    }
  }

  /** The empty model of a text that is refused. */
  public static Syntax unread(String text) {
    Tokens none = new Tokens(text, 0);
    Places places = new Places(none);
    return new Syntax(text, ModelParser.parse(places, Cancel.NEVER), places, none, false, false);
  }

  /** The declarations of one type, in their order. */
  public <T> List<T> all(Class<T> type) {
    return file.getDeclarations().stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The first declaration of a type, or null. */
  public <T> @Nullable T first(Class<T> type) {
    List<T> all = all(type);
    return all.isEmpty() ? null : all.get(0);
  }
}
