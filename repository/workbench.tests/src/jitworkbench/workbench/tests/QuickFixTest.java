package jitworkbench.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class QuickFixTest extends Bench {
  @Test
  void mendsANameFromAnywhereOnItsLine() throws Exception {
    Editor editor = open(LINE.replace("last Acetone", "last Acetnoe"));
    Ui.eventually(() -> assertThat(editor.annotated("error")).containsExactly("Acetnoe"));
    editor.at("|last").press("M1+1");
    Ui.pickFromPopup("Acetone");
    assertThat(editor.text()).isEqualTo(LINE);
  }

  @Test
  void theProblemsViewOffersTheSameFixes() throws Exception {
    Editor editor = open(LINE.replace("default 2 h", "default 2,5 h"));
    Ui.eventually(() -> assertThat(editor.markers()).hasSize(1));
    IMarker marker = editor.markers().get(0);
    IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
    assertThat(editor.text()).isEqualTo(LINE.replace("default 2 h", "default 2.5 h"));
    Ui.eventually(() -> assertThat(editor.markers()).isEmpty());
  }
}
