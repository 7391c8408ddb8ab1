package jitworkbench.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.junit.jupiter.api.Test;

class FoldingTest extends Bench {
  @Test
  void blocksFoldAndStayFoldedWhileOneTypesElsewhere() throws Exception {
    Editor editor = open(LINE);
    ProjectionAnnotationModel folds = editor.viewer().getProjectionAnnotationModel();
    Ui.eventually(() -> assertThat(editor.annotated(folds, ProjectionAnnotation.TYPE)).hasSize(2));
    editor.press("M1+M2+NUMPAD_DIVIDE");
    assertThat(editor.widget().getText())
        .contains("product Acetone", "product MEK", "setups {", "last Acetone")
        .doesNotContain("4000", "default");

    editor.document().replace(0, 0, "time {\n    unit h\n}\n");
    Ui.eventually(() -> assertThat(editor.annotated(folds, ProjectionAnnotation.TYPE)).hasSize(3));
    assertThat(editor.widget().getText()).contains("unit h").doesNotContain("4000");
  }
}
