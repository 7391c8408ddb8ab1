package jitworkbench.dsl.editor;

import static jitworkbench.dsl.Samples.expand;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jitworkbench.dsl.JitFiles;
import jitworkbench.dsl.JitText;
import jitworkbench.dsl.Samples;
import jitworkbench.dsl.edit.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The caret stands at the ^. */
class CompletionTest {
  private static List<Completion> at(String marked) {
    return Document.of(JitFiles.parse(marked.replace("^", ""))).completions(marked.indexOf('^'));
  }

  private static String accept(String marked, String label) {
    Completion chosen =
        at(marked).stream().filter(one -> one.label().equals(label)).findFirst().orElseThrow();
    return TextEdit.apply(marked.replace("^", ""), List.of(chosen.edit()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          @@ family F product C in ^ { }                ¦ F
          @@ family F last ^                            ¦ A,B
          @@ se^                                        ¦ sequencing,sequencing { ... }
          product C { usage 1 capacity 5|^ }            ¦ production,threshold,initial
          product C { us^age 1 }                        ¦ usage
          product C { usage 1^ }                        ¦ /sec,/min,/h,/day,/week
          product C { usage 1/^ }                       ¦ sec,min,h,day,week
          product C { threshold 1^ }                    ¦ %
          @ setups { default 2^ }                       ¦ sec,min,h,days,weeks
          @ setups { default 2 ho^ }                    ¦ hour,hours
          @ family F setups { A -> ^ }                  ¦ A,B,F,*
          @ setups { A ^ }                              ¦ ->,<->
          @ setups { A -> B: ^ }                        ¦ forbidden
          @ setups { default 1|^ }                      ¦ A,B,same,*,matrix,matrix of products
          @ setups { A -> : 5|B -> ^                    ¦ A,B,*
          @ setups { matrix [ A ^ ] }                   ¦ B
          @@ network { NODES I -> ^ }                   ¦ SA,SB
          @@ network { NODES I -> SB -> ^ }             ¦ FB
          @@ network { NODES FA -> ^ }                  ¦ I,SA,SB
          @@ network { NODES } last B at ^              ¦ FB
          @@ sequencing { weights { crash 1 level 1|^ } }  ¦ refill,queue,setup
          @@ sequencing { select ^ }                    ¦ average,maxmin
          """)
  void proposesOnlyWhatFits(String text, String labels) {
    assertThat(at(expand(text).replace("NODES", Samples.NODES)))
        .map(Completion::label)
        .containsExactly(labels.split(","));
  }

  @Test
  void proposesNothingInCommentsOrForANewName() {
    assertThat(at("// pro^")).isEmpty();
    assertThat(at("/* pro^ */")).isEmpty();
    assertThat(at("product ^")).isEmpty();
  }

  @Test
  void quotesANameThatNeedsIt() {
    for (String typed : List.of("ip^", "\"IPA ^", "\"IP^\"")) {
      assertThat(accept(Samples.SOLVENTS.replace("last Ethanol", "last " + typed), "\"IPA 99.9%\""))
          .contains("\nlast \"IPA 99.9%\"\n");
    }
  }

  @Test
  void templatesFitTheFileAndAreTidy() {
    String solvents = Samples.SOLVENTS;
    String product = accept(solvents + "pro^\n", "product { ... }");
    String matrix = accept(solvents.replace("same 0", "same 0\n    mat^"), "matrix of products");
    String network = accept(solvents + "^\n", "network { ... }");

    assertThat(product).contains("production 100/h");
    assertThat(matrix)
        .contains(
            "    matrix in min [ Acetone MEK Ethanol \"IPA 99.9%\" ]\n    Acetone       [       -   -");
    assertThat(Samples.line(network).network().nodes()).hasSize(9);
    for (String text : List.of(product, matrix, network)) {
      assertThat(JitFiles.parse(text).problems()).isEmpty();
      assertThat(JitText.format(text)).isEqualTo(text);
    }
  }

  @Test
  void aTemplateMarksWhatToTypeOver() {
    Completion template = at("pro^").get(1);
    assertThat(template.placeholders())
        .map(
            place ->
                template.edit().text().substring(place.offset(), place.offset() + place.length()))
        .containsExactly("Name", "100", "10", "1000", "50");
  }
}
