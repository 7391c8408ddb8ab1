package jitworkbench.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

class CompletionTest extends Bench {
  @Test
  void offersOnlyWhatFitsThePlace() throws Exception {
    Editor editor = open(LINE.replace("last Acetone", "last "));
    editor.at("last |").press("M1+SPACE");
    assertThat(Ui.rows(Ui.popupList("MEK"))).hasSize(2).noneMatch(row -> row.startsWith("Ketones"));
    Ui.pickFromPopup("MEK");
    assertThat(editor.text()).isEqualTo(LINE.replace("last Acetone", "last MEK"));
  }

  @Test
  void typingNarrowsTheListAndIsReplaced() throws Exception {
    Editor editor = open(LINE.replace("last Acetone", "last "));
    editor.at("last |").press("M1+SPACE");
    Table list = Ui.popupList("MEK");
    editor.type("ac");
    Ui.eventually(() -> assertThat(Ui.rows(list)).singleElement().asString().startsWith("Acetone"));
    Ui.pickFromPopup("Acetone");
    assertThat(editor.text()).isEqualTo(LINE);
  }

  @Test
  void tabLeadsThroughTheFieldsOfATemplate() throws Exception {
    Editor editor = open(LINE + "prod");
    editor.at("Acetone\nprod|").press("M1+SPACE");
    Ui.pickFromPopup("product {");
    editor.type("Toluene\t900");
    assertThat(editor.text()).containsPattern("product Toluene \\{\\s+production +900");
  }

  @Test
  void aMatrixComesWithTheProductsAsLabels() throws Exception {
    Editor editor = open(LINE.replace("Acetone -> MEK: 30 min", "mat"));
    editor.at("    mat|").press("M1+SPACE");
    Ui.pickFromPopup("matrix of");
    assertThat(editor.text())
        .containsPattern("matrix[^\\[]*\\[ *Acetone +MEK *]\n    Acetone +\\[");
  }
}
