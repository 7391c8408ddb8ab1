package jitworkbench.dsl.internal.meaning;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jitworkbench.core.Flaw;
import jitworkbench.core.Line;
import jitworkbench.core.Rational;
import jitworkbench.core.Rule;
import jitworkbench.core.Variation;
import jitworkbench.dsl.Assumption;
import jitworkbench.dsl.Problem;
import jitworkbench.dsl.Reading;
import jitworkbench.dsl.Span;
import jitworkbench.dsl.internal.syntax.Cancel;
import jitworkbench.dsl.internal.syntax.TimeUnit;
import jitworkbench.dsl.internal.xtext.model.Title;

/** A {@link Meaning} as the public API shows it. */
public final class MeaningReading implements Reading {
  private static final Pattern TIME = Pattern.compile("\\s*([\\d.]+)[\\s\\h]*([a-z]*)\\s*");

  private final Meaning meaning;
  private final List<Problem> problems;

  /** The meaning behind a reading, without reading its text again. */
  public static Meaning meaningOf(Reading reading) {
    return reading instanceof MeaningReading ours
        ? ours.meaning
        : Meaning.of(reading.text(), Cancel.NEVER);
  }

  public MeaningReading(Meaning meaning) {
    this.meaning = meaning;
    problems = meaning.findings().stream().map(meaning::problem).toList();
  }

  @Override
  public String text() {
    return meaning.text();
  }

  @Override
  public List<Problem> problems() {
    return problems;
  }

  @Override
  public Optional<Line> line() {
    return meaning.line();
  }

  @Override
  public Optional<Rule> rule() {
    return meaning.rule();
  }

  @Override
  public Optional<Variation> variation() {
    return meaning.variation();
  }

  @Override
  public Optional<String> title() {
    return Optional.ofNullable(meaning.syntax().first(Title.class)).map(Title::getText);
  }

  @Override
  public List<Assumption> assumptions() {
    return meaning.line().isEmpty()
        ? List.of()
        : meaning.symbols().products().stream()
            .flatMap(product -> new Marks(meaning, product).assumptions().stream())
            .toList();
  }

  @Override
  public Span locate(Flaw.Subject subject) {
    return meaning.span(meaning.locator().range(subject));
  }

  @Override
  public Rational time(String typed) {
    Matcher parts = TIME.matcher(typed);
    boolean known =
        parts.matches() && (parts.group(2).isEmpty() || TimeUnit.of(parts.group(2)) != null);
    Amount amount = known ? Amount.of(parts.group(1) + parts.group(2)) : null;
    boolean plain = meaning.units().unit() == null;
    if (amount == null) {
      String form =
          plain ? ", such as 8 or 1.5." : " with sec, min, h, day or week, such as 8h or 1.5day.";
      throw new IllegalArgumentException(
          "'" + typed + "' is not a time. Write a number of 0 or more" + form);
    }
    if (plain && amount.unit() != null) {
      throw new IllegalArgumentException(
          "'%s' has a unit, but the file works in plain time units. Write just a number, such as %s."
              .formatted(typed, amount.digits()));
    }
    return meaning.units().time(amount);
  }
}
