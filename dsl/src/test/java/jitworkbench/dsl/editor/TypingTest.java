package jitworkbench.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import jitworkbench.dsl.edit.TextEdit;
import org.junit.jupiter.api.Test;

class TypingTest {
  @Test
  void coloursEveryWord() {
    String text = "/** a */ time { day 16 h } // b\n\"x y\" -> Z: 5% ?";
    assertThat(Highlighting.of(text))
        .map(
            token ->
                token.kind()
                    + " "
                    + text.substring(token.offset(), token.offset() + token.length()))
        .containsExactly(
            "DOC_COMMENT /** a */",
            "KEYWORD time",
            "SIGN {",
            "KEYWORD day",
            "NUMBER 16",
            "UNIT h",
            "SIGN }",
            "COMMENT // b",
            "STRING \"x y\"",
            "SIGN ->",
            "NAME Z",
            "SIGN :",
            "NUMBER 5",
            "UNIT %",
            "STRAY ?");
  }

  @Test
  void matchesBracketsOutsideCommentsAndNames() {
    String text = "a { \"}\" /* } */ { [ ] } }";
    assertThat(Typing.brackets(text, 3)).contains(new Typing.Brackets(2, 24));
    assertThat(Typing.brackets(text, 20)).contains(new Typing.Brackets(18, 20));
    assertThat(Typing.brackets(text, 6)).isEmpty();
    assertThat(Typing.brackets("{ {", 0)).isEmpty();
  }

  @Test
  void togglesCommentsBackAndForth() {
    String text = "  a\r\n\r\n    // b\r\nc";
    String commented = TextEdit.apply(text, Typing.toggleComment(text, 1, text.length() - 2));
    assertThat(commented).isEqualTo("  // a\r\n\r\n  //   // b\r\nc");
    assertThat(
            TextEdit.apply(commented, Typing.toggleComment(commented, 0, commented.length() - 1)))
        .isEqualTo(text);
  }
}
