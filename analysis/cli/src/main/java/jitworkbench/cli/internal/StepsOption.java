package jitworkbench.cli.internal;

import jitworkbench.core.Rule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag for the length of a sequence. */
final class StepsOption {
  @Option(
      names = "--steps",
      paramLabel = "N",
      order = 10,
      description = "The number of runs (default: the file's, or 100).")
  private @Nullable String steps;

  Rule applyTo(Rule rule) {
    return steps == null ? rule : rule.withSteps(Flags.whole("--steps", steps, 1, Rule.MAX_STEPS));
  }
}
