package jitworkbench.cli.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import jitworkbench.core.Rule;
import jitworkbench.core.Term;
import jitworkbench.core.Weights;
import jitworkbench.dsl.Reading;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that change the file's sequencing rule. */
final class RuleOptions {
  @Option(
      names = "--weights",
      paramLabel = "crash=1,setup=2",
      order = 11,
      description = "Replaces all weights. The terms are crash, refill, queue, setup and level.")
  private List<String> weights = new ArrayList<>();

  @Mixin private ChoiceOptions choice;

  Rule applyTo(Rule base, Reading reading) {
    return choice.applyTo(weights.isEmpty() ? base : base.withWeights(weights()), reading);
  }

  private Weights weights() {
    Map<Term, Double> terms = new EnumMap<>(Term.class);
    Flags.pairs("--weights", weights, "crash=1,setup=2")
        .forEach(
            (name, typed) ->
                terms.put(
                    Flags.choice("--weights", name, Term.values()),
                    Flags.number("The weight " + name, typed).doubleValue()));
    if (terms.values().stream().allMatch(weight -> weight == 0)) {
      throw new Refusal("--weights are all 0. Give at least one a value above 0.");
    }
    return Weights.of(terms);
  }
}
