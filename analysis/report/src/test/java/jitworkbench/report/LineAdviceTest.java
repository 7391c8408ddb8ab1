package jitworkbench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Remedy;
import jitworkbench.core.Rule;
import jitworkbench.core.Stability;
import jitworkbench.dsl.JitFiles;
import jitworkbench.dsl.Problem;
import jitworkbench.dsl.Reading;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.dsl.editor.Advice;
import jitworkbench.dsl.editor.Fix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineAdviceTest {
  private static List<Advice> advise(String text) {
    Reading reading = JitFiles.parse(text);
    Rule rule = Analysis.ruleOr(reading.rule());
    return LineAdvice.of(
        reading,
        Analysis.run(reading.line().orElseThrow(), Assumed.of(reading), rule, Budget.unlimited()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "product A { production 10  usage 2  capacity 100  threshold 8 } // A\n"
            + "product B { production 10  usage 1  capacity 100  threshold 30 }\n"
            + "setups { default 5 }  last B",
        "product A { production 10/min  usage 2880/day  capacity 100  threshold 8% } // A\r\n"
            + "product B { production 600/h  usage 1/min  capacity 100  threshold 30%  initial 40% }\r\n"
            + "setups { default 5 min }  last A"
      })
  void eachFixWritesTheVeryLineThatWasProvedSafe(String text) {
    Reading reading = JitFiles.parse(text);
    Line line = reading.line().orElseThrow();
    Analysis analysis = Analysis.run(line, Assumed.of(reading), Rule.DEFAULT, Budget.unlimited());
    List<Fix> fixes = LineAdvice.of(reading, analysis).get(0).fixes();
    assertThat(fixes).hasSameSizeAs(analysis.offer().remedies()).hasSizeGreaterThan(1);
    for (int k = 0; k < fixes.size(); k++) {
      String mended = TextEdit.apply(text, fixes.get(k).edits());
      Line written = JitFiles.parse(mended).line().orElseThrow();
      Line proved = Remedy.apply(line, analysis.offer().remedies().get(k).changes());
      assertThat(mended).contains("// A");
      assertThat(written.products()).isEqualTo(proved.products());
      for (int pair = 0; pair < 4; pair++) {
        assertThat(written.setups().time(pair / 2, pair % 2))
            .isEqualTo(proved.setups().time(pair / 2, pair % 2));
      }
      assertThat(Analyses.of(written).start(Budget.unlimited())).isEqualTo(Stability.Start.SAFE);
    }
  }

  @Test
  void aRuleThatFailsOnASafeLineIsOfferedTheGuard() {
    String text =
        """
        product A { production 10  usage 1  capacity 100  threshold 100  initial 8 }
        product B { production 10  usage 1  capacity 100  threshold 100  initial 50 }
        setups { default 5  B -> B: 1 }
        last B
        sequencing { weights { setup 1 } }
        """;
    List<Advice> all = advise(text);
    Advice advice = all.get(all.size() - 1);
    assertThat(advice.problem().code()).isEqualTo("stock-out");
    assertThat(advice.problem().span().line()).isEqualTo(1);
    String guarded = TextEdit.apply(text, advice.fixes().get(0).edits());
    assertThat(guarded).contains("guard");
    assertThat(advise(guarded))
        .extracting(each -> each.problem().code())
        .containsExactly("barely-safe");
  }

  @Test
  void aSafeLineIsMarkedOnlyForAThinMarginOrANumberThatAToolMadeUp() {
    String text =
        """
        product A { production 10  usage 1  capacity 100  threshold 90 }
        product B { production 10  usage 1  capacity 100  threshold 90  %s }  %s
        setups { default 5 }  last A
        """;
    assertThat(advise(text.formatted("", ""))).isEmpty();
    Problem thin = advise(text.formatted("initial 6", "")).get(0).problem();
    assertThat(thin.code()).isEqualTo("barely-safe");
    assertThat(thin.span().line()).isEqualTo(2);
    assertThat(thin.message()).contains("from an assumed stock", "1 time unit of cover");
    Problem guessed = advise(text.formatted("", "// starting values: capacity")).get(0).problem();
    assertThat(guessed.code()).isEqualTo("assumed");
    assertThat(guessed.message()).contains("with assumed buffers", "the capacity of B");
  }

  @Test
  void headroomThatHadNoTimeIsNoFinding() {
    Reading reading =
        JitFiles.parse(
            "product A { production 9  usage 1  capacity 90  threshold 50 } setups { same 1 }");
    Analysis analysis =
        Analysis.answer(
            reading.line().orElseThrow(), Assumed.of(reading), Rule.DEFAULT, Budget.unlimited());
    assertThat(PlainText.of(analysis.withHeadroom(Budget.of(Duration.ZERO)).page()))
        .contains("Not worked out in the time given: a rise of usage, or a rise of setups.")
        .doesNotContain("No proof");
  }

  @Test
  void aTextWithErrorsGetsNoAdvice() {
    assertThat(LineAdvice.find(JitFiles.parse("product A {"), () -> false)).isEmpty();
  }
}
