package jitworkbench.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OccurrencesTest extends Bench {
  private static final String MARK = "genericeditor.text";

  @Test
  void marksTheNameAtTheCaretHoweverItIsWrittenButNotInComments() throws Exception {
    Editor editor = open("// MEK\n" + LINE.replace("-> MEK", "-> \"MEK\""));
    editor.at("product M|EK");
    Ui.eventually(() -> assertThat(editor.annotated(MARK)).containsExactly("MEK", "\"MEK\""));
    editor.at("capa|city");
    Ui.eventually(() -> assertThat(editor.annotated(MARK)).isEmpty());
  }
}
