package jitworkbench.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;

/** The system's file dialog cannot be worked from a test, so these name the page themselves. */
class ReportCommandTest extends Bench {
  private static void report(Path page) {
    Command command =
        Ui.window().getService(ICommandService.class).getCommand("jitworkbench.analysis.ui.report");
    var named = Map.of(command.getId() + ".file", page.toString());
    try {
      Ui.window()
          .getService(IHandlerService.class)
          .executeCommand(ParameterizedCommand.generateCommand(command, named), null);
    } catch (CommandException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void reportsOnTheUnsavedText() throws Exception {
    open(LINE).document().set(LINE.replace("MEK", "Toluene"));
    Path page = folder.resolve("a report.html");
    Ui.inDialog("Report", () -> report(page), dialog -> Ui.click(dialog, "Close"));
    assertThat(Files.readString(page)).contains("<html", "Toluene", "Safe").doesNotContain("MEK");
  }

  @Test
  void writesNeitherOverALineNorOnATextWithErrors() throws Exception {
    Editor editor = open(LINE);
    refused(folder.resolve("line.jit"), "is the name of a line");
    assertThat(folder.resolve("line.jit")).hasContent(LINE);
    editor.replace("last Acetone", "last Nobody");
    refused(folder.resolve("line.html"), "errors to mend first");
    assertThat(folder.resolve("line.html")).doesNotExist();
  }

  private static void refused(Path page, String why) {
    Ui.inDialog(
        "No Report",
        () -> report(page),
        dialog -> {
          assertThat(Ui.words(dialog)).contains(why);
          Ui.click(dialog, "OK");
        });
  }
}
