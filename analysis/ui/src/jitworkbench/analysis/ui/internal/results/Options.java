package jitworkbench.analysis.ui.internal.results;

import java.time.Duration;
import jitworkbench.report.Analysis;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The user's settings for analyses. */
public final class Options {
  /** Whether a line is checked at each save, and a view fills itself when it is shown. */
  public static final String AUTOMATIC = "automatic";

  public static final String SECONDS = "timeLimit";

  public static final IPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, "jitworkbench.analysis.ui");

  static {
    STORE.setDefault(AUTOMATIC, true);
    STORE.setDefault(SECONDS, Analysis.TIME_LIMIT.toSeconds());
  }

  private Options() {}

  public static boolean isAutomatic() {
    return STORE.getBoolean(AUTOMATIC);
  }

  public static Duration timeLimit() {
    return Duration.ofSeconds(Math.max(1, STORE.getInt(SECONDS)));
  }
}
