package jitworkbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportCommandTest {
  @TempDir Path folder;

  private Path page() {
    return folder.resolve("report.html");
  }

  private String report(int exit, Path model, Object... flags) throws IOException {
    Jit run =
        Jit.run(
            Stream.concat(
                    Stream.of("report", model, "-o", page(), "--time-limit", 600), Stream.of(flags))
                .toArray());
    assertThat(run.exit()).as(run.err()).isEqualTo(exit);
    return Files.readString(page());
  }

  private static List<String> all(String pattern, String html) {
    return Pattern.compile(pattern).matcher(html).results().map(found -> found.group(1)).toList();
  }

  @Test
  void aSafeLineHasItsVerdictChartsAndNumbers() throws IOException {
    String html = report(0, Jit.example("three-idle-only"));
    assertThat(html)
        .contains(
            "Safe: this line can run for ever from an assumed stock.",
            "class=\"verdict good\"",
            "Sized: thresholds",
            "Sized: buffers")
        .contains("<td>Refill A</td><td class=\"n\">2</td><td class=\"n\">100</td>");
    assertThat(all("<h2>(.*)</h2>", html))
        .containsSubsequence(
            "Headroom", "Schedule", "Safe stocks", "Sizing", "Network", "The model&#39;s numbers")
        .doesNotContain("What to change");
    assertThat(all("<title>(.*)</title>", html))
        .contains("Runs and buffer levels", "Safe stocks after each refill", "Network");
    assertThat(report(0, Jit.example("three-idle-only"))).isEqualTo(html);
  }

  @Test
  void aDoomedStockHasTheRemediesThatAnalyzeGives() throws IOException {
    Path model = Jit.example("three-idle-only");
    String html = report(1, model, "--stock", "B=50,C=50");
    var remedies =
        Jit.run("analyze", model, "--stock", "B=50,C=50", "--json", "--time-limit", 600)
            .json()
            .getAsJsonObject("stability")
            .getAsJsonArray("remedies");
    assertThat(remedies).isNotEmpty();
    assertThat(all("<li>(.*)</li>", html))
        .containsAll(
            remedies.asList().stream()
                .map(
                    r -> r.getAsJsonObject().get("description").getAsString().replace("'", "&#39;"))
                .toList());
    assertThat(html).contains("Doomed: ", "in place of the file&#39;s").doesNotContain("Safe: ");
  }

  @Test
  void theRiskOfASafeLineStandsBesideItsVerdict() throws IOException {
    String text =
        Files.readString(Jit.example("two-idle-only")) + "variation { usage 60% every 20 }";
    Path model = Files.writeString(folder.resolve("varying.jit"), text);
    String risk =
        Jit.run("stress", model, "--time-limit", 600).out().lines().findFirst().orElseThrow();
    assertThat(risk).startsWith("Risk: ");
    String html = report(0, model);
    assertThat(html.substring(0, html.indexOf("</header>")))
        .contains("Safe: ", risk, "verdict caution");
    assertThat(all("<title>(.*)</title>", html))
        .anyMatch(title -> title.startsWith("Risk of a stock-out"));
  }

  @Test
  void namesStayTextAndThePageFetchesNothing() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("a&b.jit"),
            """
            line "</title><script>alert(1)</script>"
            // </pre><iframe src=x>
            product "<img src=x onerror=y>" { production 10  usage 1  capacity 100  threshold 30  initial 1 }
            product "</svg><b>&amp; %s" { production 10  usage 1  capacity 100  threshold 30 }
            product "<i>idle</i>" { production 10  usage 0  capacity 100  threshold 30 }
            setups { default 5 }
            """);
    String html = report(1, model);
    assertThat(all("<(\\w+)", html)).doesNotContain("script", "img", "iframe", "b", "i", "link");
    assertThat(html)
        .contains("&lt;/svg&gt;&lt;b&gt;&amp;amp; %s", "a&amp;b.jit")
        .doesNotContain("url(", "@import");
    assertThat(all("href=\"(.)", html)).containsOnly("#");
    assertThat(all("(<svg)", html)).hasSameSizeAs(all("(</svg>)", html));
  }

  @ParameterizedTest
  @CsvSource({"report.pdf, End its name in .html", "missing/report.html, missing"})
  void aBadNameIsRefusedWithNothingWritten(String name, String words) {
    Jit run = Jit.run("report", Jit.example("solvents"), "-o", folder.resolve(name));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(words);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aModelWithErrorsLeavesTheOldReport() throws IOException {
    Files.writeString(page(), "old");
    assertThat(report(2, Files.writeString(folder.resolve("bad.jit"), "product A {")))
        .isEqualTo("old");
  }
}
