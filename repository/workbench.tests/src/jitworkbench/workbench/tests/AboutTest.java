package jitworkbench.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;

class AboutTest extends Bench {
  @Test
  void theBoxHasTheVersionThatWasBuiltAndPointsToTheNotices() {
    var built = Platform.getProduct().getDefiningBundle().getVersion();
    String version = built.getMajor() + "." + built.getMinor() + "." + built.getMicro();
    Ui.inDialog(
        "About JIT Workbench",
        () -> Ui.choose("Help", "About JIT Workbench"),
        dialog -> assertThat(Ui.words(dialog)).contains(version, "THIRD-PARTY-NOTICES.txt"));
  }
}
