package jitworkbench.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import jitworkbench.core.Line;
import jitworkbench.dsl.editor.Highlighting;
import jitworkbench.dsl.editor.Highlighting.Kind;

/** Texts and views of them that several tests share. */
public final class Samples {
  public static final String A =
      "product A { production 10  usage 1  capacity 100  threshold 30 }\n";
  public static final String AB = A + A.replace('A', 'B');
  public static final String VALID = AB + "setups { default 5 }\n";
  public static final String NODES =
      "idle I  setup SA for A  refill FA for A  setup SB for B  refill FB for B\n";
  public static final String LOOPS = "I -> SA -> FA -> I -> SB -> FB -> I\n";

  public static final String SOLVENTS =
      """
      line "Solvent filling"

      time { unit h  day 16 h  week 5 days }

      family Ketones
      family Alcohols

      /** Comes by
        * tanker. */
      product Acetone in Ketones {
          production 600/h
          usage      3600/week
          capacity   4000
          threshold  60%  // of the capacity
          initial    3100
      }
      product MEK in Ketones          { production 500/h   usage 30/h     capacity 2500  threshold 1500 }
      product Ethanol in Alcohols     { production 10/min  usage 960/day  capacity 5000  threshold 60% }
      product "IPA 99.9%" in Alcohols { production 550/h   usage 42.5/h   capacity 3500  threshold 60% }

      setups {
          default 2 h
          same 0
          Ketones -> Ketones: 30 min
          Alcohols <-> Alcohols: 45 min
          * -> "IPA 99.9%": 3 h
          Alcohols -> "IPA 99.9%": 1 h
          MEK -> "IPA 99.9%": forbidden
      }

      last Ethanol

      sequencing {
          weights { crash 2  queue 1  setup 1 }
          lookahead 8 h
          select maxmin
          steps 200
      }
      """;

  private Samples() {}

  /** Expands @@ to a valid line, @ to its two products, and | to a line break. */
  public static String expand(String shorthand) {
    return shorthand.replace("|", "\n").replace("@@", VALID).replace("@", AB);
  }

  public static Line line(String text) {
    Reading reading = JitFiles.parse(text);
    assertThat(reading.line()).as("%s in%n%s", reading.problems(), text).isPresent();
    return reading.line().orElseThrow();
  }

  /** The table of setups, a row for each product; x is forbidden. */
  public static List<String> table(Line line) {
    List<String> rows = new ArrayList<>();
    for (int p = 0; p < line.products().size(); p++) {
      List<String> cells = new ArrayList<>();
      for (int q = 0; q < line.products().size(); q++) {
        cells.add(line.setups().time(p, q) == null ? "x" : line.setups().time(p, q).toString());
      }
      rows.add(String.join(" ", cells));
    }
    return rows;
  }

  /** All that a valid text means, as values that can be compared. */
  public static List<Object> meaning(String text) {
    Reading reading = JitFiles.parse(text);
    Line line = line(text);
    return List.of(
        List.of(line.timeUnit(), line.products(), table(line), line.writtenNetwork()),
        List.of(
            line.last(), line.lastNode(), reading.rule(), reading.variation(), reading.title()));
  }

  public static List<String> comments(String text) {
    return Highlighting.of(text).stream()
        .filter(token -> token.kind() == Kind.COMMENT || token.kind() == Kind.DOC_COMMENT)
        .map(token -> text.substring(token.offset(), token.offset() + token.length()))
        .map(comment -> comment.strip().replaceAll("\r\n?", "\n"))
        .toList();
  }

  public static String at(String text, Span span) {
    return text.substring(span.offset(), span.end());
  }
}
