package jitworkbench.dsl.internal.lsp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.WorkspaceService;

/**
 * Quick fixes for a client that knows no code action literals. It gets each as a command, and when
 * it runs one, the server asks it to apply the edit. A command names one version of a text, so it
 * never edits another.
 */
public final class FixCommands implements WorkspaceService {
  static final String NAME = "jit.applyFix";

  private final OpenTexts texts;

  FixCommands(OpenTexts texts) {
    this.texts = texts;
  }

  /** The command for a fix of a problem of a version of a text, each given by its number. */
  static Command of(String title, int serial, int problem, int fix) {
    return new Command(title, NAME, List.of(serial, problem, fix));
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    List<Object> arguments = params.getArguments();
    if (!NAME.equals(params.getCommand())
        || arguments == null
        || arguments.size() != 3
        || !arguments.stream().allMatch(each -> String.valueOf(each).matches("\\d{1,9}(\\.0)?"))) {
      return CompletableFuture.failedFuture(unknown());
    }
    int[] numbers =
        arguments.stream().mapToInt(each -> (int) Double.parseDouble(each.toString())).toArray();
    return texts
        .<CodeAction>ask(
            numbers[0], text -> text.fix(numbers[1], numbers[2]).orElseThrow(FixCommands::unknown))
        .thenCompose(
            fix ->
                texts
                    .client()
                    .applyEdit(new ApplyWorkspaceEditParams(fix.getEdit(), fix.getTitle())))
        .thenApply(FixCommands::requireApplied);
  }

  private static RuntimeException unknown() {
    return OpenTexts.error(
        ResponseErrorCode.InvalidParams, "This is no command that a code action has offered.");
  }

  private static Object requireApplied(ApplyWorkspaceEditResponse response) {
    if (!response.isApplied()) {
      throw OpenTexts.error(ResponseErrorCode.RequestFailed, "The editor did not apply the fix.");
    }
    return true;
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // There are no settings.
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    // Only the texts that the client has open are read.
  }
}
