package jitworkbench.dsl.editor;

import java.util.List;
import java.util.Optional;
import jitworkbench.dsl.Problem;
import jitworkbench.dsl.Reading;
import jitworkbench.dsl.Span;
import jitworkbench.dsl.edit.EditRefusedException;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.dsl.internal.edit.Renaming;
import jitworkbench.dsl.internal.edit.Splicer;
import jitworkbench.dsl.internal.editor.Completer;
import jitworkbench.dsl.internal.editor.Hovers;
import jitworkbench.dsl.internal.editor.QuickFixes;
import jitworkbench.dsl.internal.editor.Structure;
import jitworkbench.dsl.internal.format.Formatter;
import jitworkbench.dsl.internal.format.SpaceDiff;
import jitworkbench.dsl.internal.meaning.Meaning;
import jitworkbench.dsl.internal.meaning.MeaningReading;
import jitworkbench.dsl.internal.syntax.Names;
import jitworkbench.dsl.internal.syntax.Places.Slot;
import org.eclipse.emf.ecore.EObject;

/**
 * The editor services for one version of a text, which may have errors. It is immutable, and safe
 * to share between threads. Offsets run from 0 to the length of the text.
 */
public final class Document {
  private final Reading reading;
  private final Meaning meaning;

  private Document(Reading reading) {
    this.reading = reading;
    meaning = MeaningReading.meaningOf(reading);
  }

  /** Costs nothing: the text is not read again. */
  public static Document of(Reading reading) {
    return new Document(reading);
  }

  public Reading reading() {
    return reading;
  }

  /** What fits at a caret and starts with what was typed there, likeliest first. */
  public List<Completion> completions(int offset) {
    return Completer.at(meaning, offset);
  }

  public Optional<Hover> hover(int offset) {
    return new Hovers(meaning).at(offset);
  }

  /** What is named at a caret. It serves go to definition, references, occurrences and rename. */
  public Optional<Symbol> symbol(int offset) {
    Slot slot = meaning.places().at(offset);
    EObject part = Renaming.target(slot);
    if (slot == null || part == null) {
      return Optional.empty();
    }
    Span declaration = meaning.span(meaning.places().of(part, Renaming.nameFeature(part)));
    List<Span> all = new Renaming(meaning).occurrences(part).stream().map(meaning::span).toList();
    return Optional.of(
        new Symbol(Renaming.name(part), meaning.span(slot.range()), declaration, all));
  }

  /**
   * Renames what is named at a caret. The new name may be typed with or without quotes, and gets
   * them if it needs them.
   *
   * @throws EditRefusedException if no name is there, or the new one is empty or taken
   */
  public List<TextEdit> rename(int offset, String newName) {
    EObject part = Renaming.target(meaning.places().at(offset));
    if (part == null) {
      throw new EditRefusedException(
          "Only a product, a family or a node can be renamed. Put the caret on its name.");
    }
    String typed = newName.strip();
    boolean quoted = typed.length() > 1 && typed.startsWith("\"") && typed.endsWith("\"");
    return new Renaming(meaning).rename(part, quoted ? Names.read(typed) : typed);
  }

  /** The ways to mend one of this text's problems, best first. */
  public List<Fix> fixes(Problem problem) {
    int index = reading.problems().indexOf(problem);
    return index < 0
        ? List.of()
        : new QuickFixes(new Splicer(meaning)).of(meaning.findings().get(index));
  }

  public List<OutlineItem> outline() {
    return new Structure(meaning).outline();
  }

  /** In the order of their starts. */
  public List<Fold> folds() {
    return new Structure(meaning).folds();
  }

  /**
   * The edits that format the text.
   *
   * @throws EditRefusedException if it has a syntax error
   */
  public List<TextEdit> format() {
    return SpaceDiff.between(meaning.text(), Formatter.format(meaning.syntax()));
  }
}
