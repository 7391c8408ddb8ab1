package jitworkbench.dsl.internal.edit;

import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.ENTRY__VALUE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import jitworkbench.core.Rational;
import jitworkbench.core.Rule;
import jitworkbench.core.Term;
import jitworkbench.core.Weights;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.dsl.internal.meaning.Amount;
import jitworkbench.dsl.internal.meaning.Locator;
import jitworkbench.dsl.internal.meaning.Units;
import jitworkbench.dsl.internal.syntax.TimeUnit;
import jitworkbench.dsl.internal.xtext.model.Entry;
import jitworkbench.dsl.internal.xtext.model.SequencingBlock;
import org.jspecify.annotations.Nullable;

/** Sets the entries of the sequencing block that differ from a rule. */
public final class RuleEdits {
  private final Splicer splicer;
  private final List<TextEdit> edits = new ArrayList<>();

  public RuleEdits(Splicer splicer) {
    this.splicer = splicer;
  }

  public List<TextEdit> set(Rule rule) {
    SequencingBlock block = splicer.meaning().syntax().first(SequencingBlock.class);
    List<Entry> entries = block == null ? List.of() : block.getEntries();
    Rule old = splicer.meaning().rule().orElse(Rule.DEFAULT);
    List<String> added = new ArrayList<>();
    if (!rule.weights().equals(old.weights())) {
      weights(Locator.entry(entries, "weights"), rule.weights(), added);
    }
    if (Double.compare(rule.lookahead(), old.lookahead()) != 0) {
      put(
          entries,
          "lookahead",
          lookahead(rule.lookahead(), Locator.entry(entries, "lookahead")),
          added);
    }
    if (rule.select() != old.select()) {
      put(entries, "select", rule.select().keyword(), added);
    }
    if (rule.steps() != old.steps()) {
      put(entries, "steps", Integer.toString(rule.steps()), added);
    }
    Entry guard = Locator.entry(entries, "guard");
    if (guard != null && !rule.guarded()) {
      edits.add(splicer.remove(guard));
    } else if (guard == null && rule.guarded()) {
      added.add("guard");
    }
    edits.addAll(splicer.addEntries(block, "sequencing", added));
    return edits;
  }

  private void put(List<Entry> entries, String key, String value, List<String> added) {
    Entry entry = Locator.entry(entries, key);
    if (entry == null) {
      added.add(key + " " + value);
    } else {
      edits.add(splicer.replace(splicer.places().of(entry, ENTRY__VALUE), value));
    }
  }

  private void weights(@Nullable Entry block, Weights weights, List<String> addedToRule) {
    List<Entry> entries = block == null ? List.of() : block.getEntries();
    List<String> added = new ArrayList<>();
    for (Term term : Term.values()) {
      Entry entry = Locator.entry(entries, term.keyword());
      Amount old = entry == null ? null : Amount.of(entry.getValue());
      if (Double.compare(weights.get(term), old == null ? 0 : old.number().doubleValue()) != 0) {
        Rational weight = Rational.of(BigDecimal.valueOf(weights.get(term)));
        put(
            entries,
            term.keyword(),
            NumberWriter.decimal(weight).orElseThrow(() -> NumberWriter.inexact(weight)),
            added);
      }
    }
    if (block == null) {
      addedToRule.add("weights { " + String.join("  ", added) + " }");
    } else {
      edits.addAll(splicer.addEntries(block, added));
    }
  }

  /** A double such as a third of an hour is written as the 20 min that it came from. */
  private String lookahead(double time, @Nullable Entry entry) {
    Units units = splicer.meaning().units();
    Rational second = units.length(TimeUnit.SECOND);
    BigDecimal seconds = new BigDecimal(time / second.doubleValue(), new MathContext(12));
    Rational round = Rational.of(seconds).times(second);
    Rational exact =
        Double.compare(round.doubleValue(), time) == 0
            ? round
            : Rational.of(BigDecimal.valueOf(time));
    return new NumberWriter(units).time(exact, entry == null ? null : Amount.of(entry.getValue()));
  }
}
