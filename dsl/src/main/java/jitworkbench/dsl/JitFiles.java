package jitworkbench.dsl;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import jitworkbench.dsl.internal.meaning.Meaning;
import jitworkbench.dsl.internal.meaning.MeaningReading;
import jitworkbench.dsl.internal.syntax.Cancel;

/** Reads {@code .jit} files and texts. Whatever is wrong with one comes as a {@link Problem}. */
public final class JitFiles {
  private JitFiles() {}

  /** Reads a file in any encoding that {@link TextFile} knows. */
  public static Reading read(Path file) {
    try {
      return parse(TextFile.read(file).text());
    } catch (TextFile.UnreadableException e) {
      return new MeaningReading(Meaning.refused("", e.code(), e.problem().message()));
    }
  }

  public static Reading parse(String text) {
    return new MeaningReading(Meaning.of(text, Cancel.NEVER));
  }

  /**
   * Reads a text, and asks now and then whether that is still wanted.
   *
   * @throws java.util.concurrent.CancellationException once {@code cancelled} is true
   */
  public static Reading parse(String text, BooleanSupplier cancelled) {
    return new MeaningReading(Meaning.of(text, new Cancel(cancelled)));
  }
}
