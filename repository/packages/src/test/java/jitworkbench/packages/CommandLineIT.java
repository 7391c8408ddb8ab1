package jitworkbench.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class CommandLineIT extends Dist {
  private Path home;

  @BeforeEach
  void install() throws Exception {
    home = unpack("jit-cli-*.tar.gz");
  }

  @Test
  void itImportsAndAnalyzesThroughALinkFromAnotherFolder() throws Exception {
    Path link =
        Files.createSymbolicLink(folder.resolve("jit"), folder.relativize(home.resolve("jit")));
    Path book = home.resolve("examples/tables/solvents.xlsx");
    assertThat(run(link, "import", book, "-o", "my line.jit").exit()).isZero();
    Run analysis = run(link, "analyze", "my line.jit", "--time-limit", "200");
    assertThat(analysis.said()).contains(SAFE);
    assertThat(analysis.exit()).isZero();
  }

  @Test
  void whatIsMissingIsNamed() throws Exception {
    Run noWorkbench = run(home.resolve("jit"), "workbench");
    assertThat(noWorkbench.exit()).isEqualTo(2);
    assertThat(noWorkbench.said()).contains("jit-workbench archive");
    Run noJava = run("env", "JAVA_HOME=" + folder, home.resolve("jit"), "--version");
    assertThat(noJava.exit()).isEqualTo(2);
    assertThat(noJava.said()).contains("Java 17");
  }

  @Test
  void aFolderThatJavaCannotRunFromIsRefused() throws Exception {
    Path moved = Files.move(home, folder.resolve("new!"));
    Run check = run(moved.resolve("jit"), "check", line());
    assertThat(check.exit()).isEqualTo(2);
    assertThat(check.said()).contains("ends in '!'").hasLineCount(1);
  }

  @Test
  void bashCompletesCommandsFlagsAndFiles() throws Exception {
    line();
    assertThat(completed("stab")).isEqualTo("stability");
    assertThat(completed("import", "--setup")).isEqualTo("--setup-unit");
    assertThat(completed("analyze", "my l")).contains("line.jit");
  }

  private String completed(String... words) throws Exception {
    String script =
        """
        source "$0" && COMP_WORDS=(jit '%s') && COMP_LINE="${COMP_WORDS[*]}" && COMP_CWORD=%s
        $(complete -p jit | sed 's/.*-F //; s/ .*//') 2>/dev/null; echo "${COMPREPLY[*]}"
        """
            .formatted(String.join("' '", words), words.length);
    return run("bash", "-c", script, home.resolve("completion/jit.bash")).said().strip();
  }

  @Test
  void theNoticesNameTheLibrariesAndCarryTheirLicences() throws Exception {
    assertThat(Files.readString(home.resolve("THIRD-PARTY-NOTICES.txt")))
        .contains(
            "picocli-", "org.eclipse.xtext-", "TERMS AND CONDITIONS FOR USE", "Apache Commons CSV")
        .doesNotContain("org.eclipse.swt", "junit");
  }
}
