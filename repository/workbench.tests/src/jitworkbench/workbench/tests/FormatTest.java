package jitworkbench.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FormatTest extends Bench {
  @Test
  void theCaretStaysWithItsWordsInALargeFile() throws Exception {
    StringBuilder untidy = new StringBuilder();
    for (int i = 0; i < 200; i++) {
      untidy.append(
          "product   P%s{production   9   usage   1   capacity   9   threshold   5}\n"
              .formatted(i));
    }
    untidy.append("last   P7\n").append("family   F\n".repeat(50));
    Editor editor = open(untidy.toString()).at("la|st");
    editor.press("M1+M2+F");
    assertThat(editor.selection().getOffset()).isEqualTo(editor.offsetOf("st P7"));
    assertThat(editor.selection().getStartLine())
        .isBetween(editor.viewer().getTopIndex(), editor.viewer().getBottomIndex());
  }

  @Test
  void alignsAMatrixAndKeepsTheCaretAndOneUndoRevertsIt() throws Exception {
    String untidy =
        LINE.replace(
            "Acetone -> MEK: 30 min",
            "matrix in min [Acetone MEK] // wet\nAcetone [- 30]\nMEK [5 -]");
    Editor editor = open(untidy).at("la|st");
    editor.press("M1+M2+F");
    assertThat(
            editor
                .text()
                .lines()
                .filter(line -> line.contains("]"))
                .map(line -> line.indexOf(']'))
                .distinct())
        .hasSize(1);
    assertThat(editor.text()).contains("// wet");
    assertThat(editor.selection().getOffset()).isEqualTo(editor.offsetOf("st Acetone"));
    editor.press("M1+Z");
    assertThat(editor.text()).isEqualTo(untidy);
  }
}
