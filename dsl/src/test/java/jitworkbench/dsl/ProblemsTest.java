package jitworkbench.dsl;

import static jitworkbench.dsl.Samples.A;
import static jitworkbench.dsl.Samples.SOLVENTS;
import static jitworkbench.dsl.Samples.at;
import static jitworkbench.dsl.Samples.expand;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jitworkbench.core.Flaw;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.dsl.editor.Document;
import jitworkbench.dsl.editor.Fix;
import jitworkbench.dsl.internal.problem.Code;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A row has a text, its one problem, the words at fault, and what its first fix writes, if any. */
class ProblemsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          usage 1       ¦ usage 1,5           ¦ decimal-comma       ¦ 1,5       ¦ usage 1.5
          capacity 100  ¦ capacity 4,000      ¦ thousands-separator ¦ 4,000     ¦ capacity 4000
          capacity 100  ¦ capacity 4 000      ¦ thousands-separator ¦ 4 000     ¦ capacity 4000
          capacity 100  ¦ capacity 1.200,5    ¦ thousands-separator ¦ 1.200,5   ¦ capacity 1200.5
          capacity 100  ¦ capacity 1'000'000  ¦ thousands-separator ¦ 1'000'000 ¦ capacity 1000000
          capacity 100  ¦ capacity 40.000     ¦ ambiguous-number    ¦ 40.000    ¦ capacity 40000
          capacity 100  ¦ capacity 1e3        ¦ malformed-number    ¦ 1e3       ¦ capacity 1000
          capacity 100  ¦ capacity 1.2.3      ¦ malformed-number    ¦ 1.2.3     ¦
          capacity 100  ¦ capacity 100 kg     ¦ stray-text          ¦ kg        ¦ capacity 100
          capacity 100  ¦ capacity: 100       ¦ stray-text          ¦ :         ¦ capacity 100
          capacity 100  ¦ capacity 100%       ¦ stray-text          ¦ %         ¦
          capacity 100  ¦ capacity            ¦ missing-text        ¦ capacity  ¦
          capacity 100  ¦ Capacity 100        ¦ keyword-case        ¦ Capacity  ¦ capacity 100
          capacity 100  ¦ capactiy 100        ¦ misspelt-keyword    ¦ capactiy  ¦ capacity 100
          capacity 100  ¦ /**/                ¦ missing-entry       ¦ A         ¦ capacity 1000
          capacity 100  ¦ capacity 0          ¦ zero-capacity       ¦ 0         ¦
          usage 1       ¦ usage -1            ¦ negative-number     ¦ -1        ¦ usage 1
          usage 1       ¦ usage 1 usage 2     ¦ repeated-entry      ¦ usage     ¦ usage 1  cap
          usage 1       ¦ usage 1 colour red  ¦ unknown-entry       ¦ colour    ¦
          usage 1       ¦ usage 1/month       ¦ unknown-unit        ¦ month     ¦
          usage 1       ¦ usage 1/h           ¦ missing-unit        ¦ 10        ¦ production 10/h
          usage 1       ¦ usage 11            ¦ usage-exceeds-production ¦ 11   ¦ production 11
          threshold 30  ¦ threshold 101%      ¦ threshold-exceeds-capacity ¦ 101% ¦
          threshold 30  ¦ threshold 30 initial 101 ¦ initial-exceeds-capacity ¦ 101 ¦ initial 100%
          product A     ¦ product “A b”       ¦ typographic-quotes  ¦ “A b”     ¦ product "A b" {
          product A     ¦ product "A b”       ¦ typographic-quotes  ¦ "A b”     ¦ product "A b" {
          product A     ¦ product "A b        ¦ unclosed-string     ¦ "A b      ¦ product "A b" {
          product A     ¦ product "A\\b"      ¦ illegal-escape      ¦ "A\\b"    ¦ "A\\\\b"
          product A     ¦ product ""          ¦ empty-name          ¦ ""        ¦
          product A     ¦ product line        ¦ keyword-as-name     ¦ line      ¦ product "line"
          product A     ¦ product 100234      ¦ name-needs-quotes   ¦ 100234    ¦ "100234"
          product A     ¦ product IPA-99      ¦ name-needs-quotes   ¦ IPA-99    ¦ "IPA-99"
          product A     ¦ product IPA 99.9%   ¦ name-needs-quotes   ¦ IPA 99.9% ¦ "IPA 99.9%"
          product A     ¦ product A in Inks   ¦ unknown-name        ¦ Inks      ¦ family Inks
          product A     ¦ product A in A      ¦ unknown-name        ¦ A         ¦
          product A     ¦ family A product A  ¦ duplicate-name      ¦ A         ¦ product A_2
          }             ¦ /**/                ¦ unclosed-block      ¦ {         ¦ threshold 30 }
          }             ¦ } }                 ¦ stray-text          ¦ }         ¦ 30 }
          }             ¦ } # note            ¦ wrong-comment       ¦ #         ¦ // note
          }             ¦ } /* note           ¦ unclosed-comment    ¦ /*        ¦ note */
          """)
  void ofAProduct(String right, String wrong, String code, String words, String mended) {
    check(A.replace(right, wrong), code, words, mended);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          @                                             ¦ missing-setup      ¦ B         ¦ same 0
          @ setups { A -> B: 5 }                        ¦ missing-setup      ¦ setups    ¦ default 5
          @ setups { A -> B 5  B -> A: 5 }              ¦ missing-text       ¦ B         ¦ A -> B: 5
          @ setups { A => B: 5  B -> A: 5 }             ¦ stray-text         ¦ =>        ¦ A -> B: 5
          @ setups { A -> B:|B -> A: 5 }                ¦ missing-text       ¦ A -> B:   ¦
          @ setups { Default 5 }                        ¦ keyword-case       ¦ Default   ¦ default 5
          @ setups { default 1:30 }                     ¦ malformed-number   ¦ :         ¦
          @ setups { default 5  default 5 }             ¦ repeated-entry     ¦ default   ¦ { default 5 }
          @ setups { A <-> B: 5  A <-> B: 5 }           ¦ repeated-entry     ¦ A <-> B: 5 ¦ { A <-> B: 5 }
          @ setups { default 5  a -> B: 1 }             ¦ unknown-name       ¦ a         ¦ A -> B: 1
          @ setups { default 5  C -> B: 1 }             ¦ unknown-name       ¦ C         ¦ product C {
          @ setups { default 1  A -> *: 5  * -> B: 4 }  ¦ conflicting-setups ¦ * -> B: 4 ¦ *: 5 }
          @ setups { A <-> B: 5  matrix [ B ] A [ 4 ] } ¦ conflicting-setups ¦ 4         ¦ A [ - ]
          @ setups { matrix [ A B ]|A [ - 5 ]|B [ 5 ] } ¦ row-length         ¦ B [ 5 ]   ¦ B [ 5 - ]
          @ setups { matrix [ A B ]|A [ - 5 6 ]|B [ 5 - ] } ¦ row-length     ¦ A [ - 5 6 ] ¦ A [ - 5 ]
          @ setups { matrix [ A B ]|A [ - x ]|B [ 5 - ] }   ¦ misspelt-keyword ¦ x       ¦ - forbidden
          @ setups { matrix [ A B ]|A [ - 5|B [ 5 - ] }     ¦ unclosed-block ¦ [         ¦ A [ - 5 ]
          @ setups { default 1 matrix [ B B ] A [ 1 2 ] }   ¦ repeated-entry ¦ B         ¦ [ B ] A [ 1 ]
          @ setups { default 1 matrix [ A B ] }         ¦ empty-matrix       ¦ matrix    ¦ default 1 }
          @ setups { default 1|A [ 1 ] }                ¦ unknown-entry      ¦ A         ¦
          @ setups { default 5  A -> *: forbidden }     ¦ no-follower        ¦ A         ¦
          @ setups { default 5  * -> B: 40.5 }          ¦ threshold-too-low  ¦ 30        ¦ threshold 41
          @@ setups { /* kept */ same 0 }               ¦ repeated-entry     ¦ setups    ¦ /* kept */ same 0 }
          @@ time { unit h } sequencing { lookahead 8 hrs } ¦ unknown-unit   ¦ hrs       ¦ 8 h }
          @@ time { day 16 }                            ¦ missing-text       ¦ day 16    ¦
          @@ time { unit h  day 1 week }                ¦ illegal-calendar   ¦ 1 week    ¦
          @@ time { unit h  week 0 h }                  ¦ illegal-calendar   ¦ 0 h       ¦
          @@ sequencing { weights { crash 0 } }         ¦ zero-weights       ¦ weights { crash 0 } ¦ sequencing { }
          @@ sequencing { steps 1.5 }                   ¦ out-of-range       ¦ 1.5       ¦
          @@ sequencing { steps 99999999999 }           ¦ out-of-range       ¦ 99999999999 ¦
          @@ sequencing { select best }                 ¦ stray-text         ¦ best      ¦
          @@ variation { usage 5% every 0 }             ¦ out-of-range       ¦ 0         ¦
          @@ variation { usage of A 5% usage of "A" 6% } ¦ repeated-entry    ¦ usage     ¦ 5% }
          @@ last A last B                              ¦ repeated-entry     ¦ last      ¦ last A
          @@ last A at Foo                              ¦ wrong-last-node    ¦ last A at Foo ¦ last A
          @@ hello world                                ¦ unknown-entry      ¦ hello     ¦
          // nothing                                    ¦ no-product-in-use  ¦ ``        ¦
          """)
  void ofAFile(String text, String code, String words, String mended) {
    check(expand(text), code, words, mended);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          FA -> SB -> FB        ¦ duplicate-arc    ¦ SB -> FB ¦ FA -> SB }
          FA -> FB -> SA        ¦ illegal-arc      ¦ FA -> FB ¦ FB -> SA }
          FA -> SB -> I         ¦ illegal-arc      ¦ SB -> I  ¦ FA -> SB }
          FB -> SA -> FB -> SB  ¦ illegal-arc      ¦ SA -> FB ¦ FB -> SB }
          idle J FA -> J -> SA  ¦ second-idle-arc  ¦ FA -> J  ¦
          idle J J -> SA        ¦ no-arc-in        ¦ J        ¦
          FB -> S2 -> FA        ¦ unknown-name     ¦ S2       ¦ setup S2 for A
          FB -> sa              ¦ unknown-name     ¦ sa       ¦ FB -> SA }
          """)
  void ofANetwork(String more, String code, String words, String mended) {
    check(
        expand("@@ network {") + Samples.NODES + Samples.LOOPS + more + " }", code, words, mended);
  }

  @Test
  void aProductWithoutNodesGetsThem() {
    String text = expand("@@ network {|  idle I setup S for A refill F for A|  I -> S -> F -> I|}");
    check(text, "no-refill-node", "B", "\n  I -> \"Setup B\" -> \"Refill B\" -> I\n}");
  }

  private static void check(String text, String code, String words, String mended) {
    Reading reading = JitFiles.parse(text);
    assertThat(reading.problems()).map(Problem::code).containsExactly(code);
    Problem problem = reading.problems().get(0);
    assertThat(at(text, problem.span())).isEqualTo(words);
    assertThat(reading.line().isPresent()).isEqualTo(problem.severity() == Severity.WARNING);
    if (mended != null) {
      List<Fix> fixes = Document.of(reading).fixes(problem);
      String fixed = TextEdit.apply(text, fixes.get(0).edits());
      assertThat(fixed).contains(mended);
      assertThat(JitFiles.parse(fixed).problems()).map(Problem::code).doesNotContain(code);
      Samples.line(fixed);
    }
  }

  @Test
  void aProblemNamesTheValueTheRuleAndTheRemedy() {
    Reading reading = JitFiles.parse(SOLVENTS.replace("3600/week", "700/h").replace("\n", "\r\n"));
    assertThat(reading.problems())
        .map(problem -> problem.describe("solvents.jit"))
        .containsExactly(
            "solvents.jit:12:16: error: Acetone is used at 700/h but made at only 600/h, so its buffer can never fill. Raise its production or lower its usage. [usage-exceeds-production]");
  }

  @Test
  void severalSlipsShowAtOnceAndWithoutEchoes() {
    String text =
        SOLVENTS
            .replace("42.5", "42,5")
            .replace("last Ethanol", "Last Etanol")
            .replace("30/h", "900/h");
    assertThat(JitFiles.parse(text).problems())
        .map(Problem::code)
        .containsExactly(
            "usage-exceeds-production", "decimal-comma", "keyword-case", "unknown-name");
  }

  @Test
  void refusesMoreThanAThousandProducts() {
    String thousand =
        IntStream.range(0, 1000)
            .mapToObj(i -> "product P" + i + " { }\n")
            .collect(Collectors.joining());
    assertThat(JitFiles.parse(thousand).problems())
        .map(Problem::code)
        .doesNotContain("too-many-products")
        .endsWith("too-many-problems")
        .hasSize(201);
    assertThat(JitFiles.parse(thousand + A).problems())
        .singleElement()
        .satisfies(
            problem ->
                assertThat(problem.describe("f"))
                    .startsWith("f:1001:1")
                    .contains("1,000 products"));
  }

  @Test
  void refusesANetworkThatWouldFillTheMemory() {
    assertThat(JitFiles.parse("network {" + " idle I".repeat(100_001) + "}").problems())
        .singleElement()
        .satisfies(
            problem ->
                assertThat(problem.describe("f")).contains("100,000 nodes", "[file-too-large]"));
  }

  @Test
  void theManualListsEveryCode() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("jit.root"), "docs", "problems.md"));
    assertThat(Code.values())
        .allSatisfy(code -> assertThat(manual).contains("`" + code.text() + "`"));
    assertThat(Flaw.Kind.values())
        .allSatisfy(kind -> assertThat(manual).contains("`" + kind.code() + "`"));
  }
}
