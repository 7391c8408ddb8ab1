package jitworkbench.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReferencesTest extends Bench {
  @Test
  void listsEachUseAndGoesToTheOnePicked() throws Exception {
    Editor editor = open(LINE).at("product Ace|tone");
    editor.press("M1+M2+G");
    assertThat(Ui.rows(Ui.popupList("last")))
        .containsExactly(
            "4:  product Acetone in Ketones {", "14:  Acetone -> MEK: 30 min", "17:  last Acetone");
    Ui.pickFromPopup("last");
    assertThat(editor.selection().getOffset()).isEqualTo(LINE.lastIndexOf("Acetone"));
  }
}
