package jitworkbench.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ToggleCommentTest extends Bench {
  @Test
  void commentsTheSelectedLinesOutAndInAgain() throws Exception {
    Editor editor = open(LINE).select("2 h\n    Acetone");
    editor.press("M1+/");
    assertThat(editor.text())
        .containsPattern("\\{\n *// *default 2 h\n *// *Acetone -> MEK: 30 min\n}");
    editor.press("M1+M2+C");
    assertThat(editor.text()).isEqualTo(LINE);
  }
}
