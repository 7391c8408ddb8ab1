package jitworkbench.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import jitworkbench.dsl.ui.LiveLine;
import org.eclipse.jface.text.hyperlink.HyperlinkManager;
import org.junit.jupiter.api.Test;

class DefinitionTest extends Bench {
  @Test
  void f3SelectsTheDeclarationAndBackReturns() throws Exception {
    Editor editor = open(LINE).at("-> M|EK");
    int from = editor.selection().getOffset();
    editor.press("F3");
    assertThat(editor.selection().getOffset()).isEqualTo(editor.offsetOf("MEK in"));
    assertThat(editor.selection().getText()).isEqualTo("MEK");
    Ui.choose("Navigate", "Back");
    Ui.eventually(() -> assertThat(editor.selection().getOffset()).isEqualTo(from));
  }

  @Test
  void aNameIsALink() throws Exception {
    Editor editor = open(LINE).at("MEK in Ket|ones");
    Ui.eventually(() -> assertThat(LiveLine.of(editor.file()).current()).isNotNull());
    editor.viewer().doOperation(HyperlinkManager.OPEN_HYPERLINK);
    assertThat(editor.selection().getOffset()).isEqualTo(editor.offsetOf("Ketones"));
  }
}
