package jitworkbench.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jitworkbench.core.Rational;
import jitworkbench.dsl.edit.EditRefusedException;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.dsl.editor.Document;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.NotBlank;

class JitTextTest {
  @Property(tries = 400, seed = "1")
  void formattingKeepsTheLineAndEveryCommentAndIsIdempotent(@ForAll long seed) {
    String text = RandomFile.of(seed);
    String formatted = JitText.format(text);

    assertThat(Samples.meaning(formatted)).isEqualTo(Samples.meaning(text));
    assertThat(Samples.comments(formatted)).isEqualTo(Samples.comments(text));
    assertThat(JitText.format(formatted)).isEqualTo(formatted);
    assertThat(TextEdit.apply(text, Document.of(JitFiles.parse(text)).format()))
        .isEqualTo(formatted);
  }

  @Example
  void aTidyFileStaysAsItIs() {
    assertThat(JitText.format(Samples.SOLVENTS)).isEqualTo(Samples.SOLVENTS);
  }

  @Example
  void alignsMatricesEntriesAndComments() {
    String text =
        """
        product A{production 10 / h // fast
        usage 1/h capacity 100 threshold 30 % // low


        }


        setups { matrix in min [A B "C 1"] A [- 5 15] B [10 - forbidden]
        // seldom
        "C 1" [1h 15 -] A->B:5 }
        network { idle I I->S
        ->F }""";
    assertThat(JitText.format(text))
        .isEqualTo(
            """
            product A {
                production 10/h  // fast
                usage      1/h
                capacity   100
                threshold  30%   // low
            }

            setups {
                matrix in min [   A  B     "C 1" ]
                A             [   -  5        15 ]
                B             [  10  - forbidden ]
                // seldom
                "C 1"         [ 1 h 15         - ]
                A -> B: 5
            }
            network {
                idle I
                I -> S
                    -> F
            }
            """);
  }

  @Example
  void aTextWithASyntaxErrorIsNotFormatted() {
    assertThatThrownBy(() -> JitText.format("product A {"))
        .isInstanceOf(EditRefusedException.class);
  }

  @Property(tries = 300, seed = "2")
  void anyNameReadsBack(
      @ForAll @NotBlank @CharRange(from = ' ', to = '~') @CharRange(from = 'À', to = 'ž')
          String name) {
    String text = Samples.A.replace("A", JitText.name(name)) + JitText.comment(name + "\n" + name);
    assertThat(Samples.line(text).products().get(0).name()).isEqualTo(name);
  }

  @Example
  void numbersAreExactOrNotWritten() {
    assertThat(JitText.number(Rational.of(1, 8))).contains("0.125");
    assertThat(JitText.number(Rational.of(33, 8))).contains("4.1250");
    assertThat(JitText.number(Rational.of(1, 3))).isEmpty();
    assertThat(JitText.number(Rational.of(-1))).isEmpty();
  }
}
