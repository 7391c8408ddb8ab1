package jitworkbench.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import jitworkbench.dsl.ui.LiveLine;
import org.junit.jupiter.api.Test;

class BracketsTest extends Bench {
  @Test
  void theMatchSkipsBracketsInCommentsAndNames() throws Exception {
    Editor editor = open("setups { // }\n    \"}\" -> B: 1\n} // end\n");
    Ui.eventually(() -> assertThat(LiveLine.of(editor.file()).current()).isNotNull());
    editor.at("setups {|").press("M1+M2+P");
    assertThat(editor.selection().getStartLine()).isEqualTo(2);
  }

  @Test
  void bracesIndentTheLinesBetweenThem() throws Exception {
    Editor editor = open("");
    editor.type("sequencing {\rweights {\rcrash 1");
    assertThat(editor.text())
        .isEqualToNormalizingNewlines("sequencing {\n    weights {\n        crash 1\n    }\n}");
  }

  @Test
  void aClosedBlockGetsNoSecondBrace() throws Exception {
    Editor editor = open("setups {\n} // {\n");
    editor.at("setups {|").type("\rsame 0");
    assertThat(editor.text()).isEqualTo("setups {\n    same 0\n} // {\n");
  }

  @Test
  void aClosingBraceLinesUpWithItsPartner() throws Exception {
    Editor editor = open("setups {\n          same 0");
    editor.at("same 0|").type("\r}");
    assertThat(editor.text()).isEqualTo("setups {\n          same 0\n}");
  }

  @Test
  void quotesAndBracketsCloseThemselvesOutsideComments() throws Exception {
    Editor editor = open("");
    editor.type("matrix [\"A [1");
    assertThat(editor.text()).isEqualTo("matrix [\"A [1\"]");
    editor.type("\" B] // 5\" [");
    assertThat(editor.text()).isEqualTo("matrix [\"A [1\" B] // 5\" [");
  }
}
