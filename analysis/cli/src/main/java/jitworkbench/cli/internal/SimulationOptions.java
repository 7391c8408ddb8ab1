package jitworkbench.cli.internal;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jitworkbench.core.Rational;
import jitworkbench.core.Stress;
import jitworkbench.dsl.Reading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how long, and from which seed, variation is simulated. */
final class SimulationOptions {
  private static final Pattern YEARS = Pattern.compile("(.*?)\\s*years?\\s*");
  private static final Rational WEEKS_OF_A_YEAR = Rational.of(52);

  @Option(
      names = "--horizon",
      paramLabel = "TIME",
      order = 6,
      description =
          "How long each run lasts, in the file's unit or like 4weeks or 1year (default: as long as the rule's steps take).")
  private @Nullable String horizon;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 7,
      description = "The same seed gives the same result (default: 1).")
  private @Nullable String seed;

  boolean isUsed() {
    return horizon != null || seed != null;
  }

  OptionalDouble horizon(Reading reading) {
    if (horizon == null) {
      return OptionalDouble.empty();
    }
    Matcher years = YEARS.matcher(horizon);
    Rational time =
        years.matches()
            ? Flags.time("--horizon", years.group(1) + " weeks", reading).times(WEEKS_OF_A_YEAR)
            : Flags.time("--horizon", horizon, reading);
    if (time.signum() == 0) {
      throw new Refusal("--horizon is " + horizon + ". Use a time above 0.");
    }
    return OptionalDouble.of(time.doubleValue());
  }

  long seed() {
    if (seed == null) {
      return Stress.Settings.DEFAULT.seed();
    } else if (!seed.strip().matches("-?\\d{1,18}")) {
      throw new Refusal("--seed is '" + seed + "'. Use a whole number of up to 18 digits.");
    }
    return Long.parseLong(seed.strip());
  }
}
