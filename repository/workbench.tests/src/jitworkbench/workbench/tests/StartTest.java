package jitworkbench.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.junit.jupiter.api.Test;

class StartTest extends Bench {
  @Test
  void theProductOpensInItsOwnPerspectiveWithNoErrorInTheLog() throws Exception {
    assertThat(Platform.getProduct().getName()).isEqualTo("JIT Workbench");
    assertThat(Ui.page().getPerspective().getLabel()).isEqualTo("JIT");
    Path log = Platform.getLogFileLocation().toPath();
    assertThat(Files.exists(log) ? Files.readString(log) : "")
        .doesNotContainPattern("!ENTRY \\S+ [24] ");
  }

  @Test
  void eachMenuHasSomethingToOffer() throws Exception {
    Editor editor = open(LINE);
    Menu bar = Ui.window().getShell().getMenuBar();
    assertThat(Ui.labels(bar)).containsExactly("File", "Edit", "Navigate", "JIT", "Window", "Help");
    for (MenuItem menu : Ui.entries(bar)) {
      assertThat(Ui.entries(menu.getMenu())).as(menu.getText()).anyMatch(MenuItem::isEnabled);
    }
    assertThat(Ui.labels(editor.widget().getMenu()))
        .contains(
            "Go to Definition",
            "Find References",
            "Quick Fix",
            "Rename...",
            "Toggle Comment",
            "Format",
            "Analyze")
        .doesNotContain("Team", "Compare With", "Source");
  }

  @Test
  void aSecondStartOpensItsFileInThisWindowAndAnalyzesIt() throws Exception {
    Path file = Files.writeString(folder.resolve("second start.jit"), LINE);
    Process second =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                System.getProperty("java.class.path"),
                "-data",
                Platform.getLocation().toOSString(),
                "-open",
                file.toString())
            .inheritIO()
            .start();
    try {
      Ui.eventually(() -> assertThat(second.exitValue()).isZero());
    } finally {
      second.destroy();
    }
    Ui.eventually(
        () -> assertThat(Editor.active().part().getTitle()).isEqualTo("second start.jit"));
    Ui.eventually(() -> assertThat(Ui.words(Ui.view(AnalyzeTest.VIEW))).contains("Safe:"));
  }

  @Test
  void aFileThatIsNoLineOpensInAPlainEditor() throws Exception {
    Editor notes = open(Files.writeString(folder.resolve("notes.txt"), "notes"));
    assertThat(notes.text()).isEqualTo("notes");
    assertThat(Ui.words(Ui.view(AnalyzeTest.VIEW))).contains("Open a line");
  }
}
