package jitworkbench.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

class ColoursTest extends Bench {
  @Test
  void eachKindOfWordHasItsColour() throws Exception {
    Editor editor = open("line \"Title\"\n" + LINE);
    assertColour(editor, "product", "keyword");
    assertColour(editor, "4000", "number");
    assertColour(editor, "min", "unit");
    assertColour(editor, "Title", "string");
    assertColour(editor, "Dries", "comment");
  }

  @Test
  void anOpenedCommentColoursTheLinesBelowIt() throws Exception {
    Editor editor = open(LINE);
    assertColour(editor, "family", "keyword");
    editor.at("|family").type("/*\r");
    assertColour(editor, "family", "comment");
    assertColour(editor, "product", "keyword");
    editor.replace("/*\n", "");
    assertColour(editor, "family", "keyword");
  }

  private static void assertColour(Editor editor, String word, String kind) {
    ColorRegistry colours =
        PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    Ui.eventually(
        () ->
            assertThat(editor.widget().getStyleRangeAtOffset(editor.offsetOf(word)).foreground)
                .as(word)
                .isEqualTo(colours.get("jitworkbench." + kind)));
  }
}
