package jitworkbench.dsl;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static jitworkbench.dsl.Samples.SOLVENTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import jitworkbench.core.Flaw;
import jitworkbench.core.Product;
import jitworkbench.core.Rational;
import jitworkbench.dsl.edit.Edits;
import jitworkbench.dsl.editor.Advice;
import jitworkbench.dsl.editor.Fix;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Talks to the server as an editor does: through LSP4J's client, over a pair of pipes. */
@Timeout(60)
class JitLanguageServerTest {
  private static final String URI = "file:///solvents.jit";
  private static final TextDocumentIdentifier FILE = new TextDocumentIdentifier(URI);
  private static final Position LAST = new Position(30, 6);

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Client client = new Client();
  private CompletableFuture<Boolean> served;
  private Pipe toServer;
  private Pipe toClient;
  private LanguageServer server;
  private TextDocumentService texts;

  public static final class Client implements LanguageClient {
    final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    final BlockingQueue<ApplyWorkspaceEditParams> edits = new LinkedBlockingQueue<>(1);

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
      published.add(diagnostics);
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams edit) {
      return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(edits.offer(edit)));
    }

    @Override
    public void telemetryEvent(Object object) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(
        ShowMessageRequestParams request) {
      return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams message) {}
  }

  @BeforeEach
  void connect() throws Exception {
    toServer = Pipe.open();
    toClient = Pipe.open();
    served =
        CompletableFuture.supplyAsync(
            () ->
                JitLanguageServer.serve(
                    Channels.newInputStream(toServer.source()),
                    Channels.newOutputStream(toClient.sink()),
                    JitLanguageServerTest::advise),
            threads);
    var launcher =
        LSPLauncher.createClientLauncher(
            client,
            Channels.newInputStream(toClient.source()),
            Channels.newOutputStream(toServer.sink()),
            threads,
            it -> it);
    launcher.startListening();
    server = launcher.getRemoteProxy();
    texts = server.getTextDocumentService();

    TextDocumentClientCapabilities abilities = new TextDocumentClientCapabilities();
    abilities.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
    abilities.setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
    var quickFixes = new CodeActionKindCapabilities(List.of(CodeActionKind.QuickFix));
    abilities.setCodeAction(
        new CodeActionCapabilities(new CodeActionLiteralSupportCapabilities(quickFixes), false));
    InitializeParams params = new InitializeParams();
    params.setProcessId((int) ProcessHandle.current().pid());
    params.setCapabilities(new ClientCapabilities(null, abilities, null));
    assertThat(server.initialize(params).get().getCapabilities().getHoverProvider().getLeft())
        .isTrue();
    texts.didOpen(
        new DidOpenTextDocumentParams(
            new TextDocumentItem(URI, "jit", 1, SOLVENTS.replace("\n", "\r\n"))));
    assertThat(problemsOf(1)).isEmpty();
  }

  /** Stands in for an analysis that finds a usage of 9999 too high. */
  private static List<Advice> advise(Reading reading, BooleanSupplier cancelled) {
    if (!reading.text().contains("9999/week")) {
      return List.of();
    }
    Span product = reading.locate(new Flaw.OfProduct("Acetone", null));
    var lower = Edits.of(reading).setNumber("Acetone", Product.Property.USAGE, Rational.of(45));
    return List.of(
        new Advice(
            reading.text(),
            new Problem(Severity.ERROR, "doomed", "Doomed.", product),
            List.of(new Fix("Lower the usage", lower))));
  }

  @AfterEach
  void disconnect() throws Exception {
    toServer.sink().close();
    served.get();
    toClient.sink().close();
    threads.shutdown();
  }

  private List<Diagnostic> problemsOf(Integer version) throws InterruptedException {
    PublishDiagnosticsParams latest;
    do {
      latest = client.published.poll(30, SECONDS);
    } while (!Objects.equals(latest.getVersion(), version));
    return latest.getDiagnostics();
  }

  private static Range range(int line, int start, int end) {
    return new Range(new Position(line, start), new Position(line, end));
  }

  private void type(int version, Range range, String text) {
    texts.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(URI, version),
            List.of(new TextDocumentContentChangeEvent(range, text))));
  }

  @Test
  void reportsAProblemAsItIsTypedAndMendsIt() throws Exception {
    type(2, range(11, 15, 19), "36");
    type(3, range(11, 17, 17), ",5");
    Diagnostic problem = problemsOf(3).get(0);
    assertThat(problem.getCode().getLeft()).isEqualTo("decimal-comma");
    assertThat(problem.getRange()).isEqualTo(range(11, 15, 19));

    var actions =
        texts
            .codeAction(
                new CodeActionParams(
                    FILE, range(11, 16, 16), new CodeActionContext(List.of(problem))))
            .get();
    TextEdit edit = actions.get(0).getRight().getEdit().getChanges().get(URI).get(0);
    assertThat(edit.getNewText()).isEqualTo("36.5");
    type(4, edit.getRange(), edit.getNewText());
    assertThat(problemsOf(4)).isEmpty();
  }

  @Test
  void aFindingFollowsTheProblemsAndItsRemedyIsACodeAction() throws Exception {
    type(2, range(11, 15, 19), "9999");
    assertThat(problemsOf(2)).isEmpty();
    Diagnostic finding = problemsOf(2).get(0);
    assertThat(finding.getCode().getLeft()).isEqualTo("doomed");

    var request = new CodeActionParams(FILE, finding.getRange(), new CodeActionContext(List.of()));
    var remedy = texts.codeAction(request).get().get(0).getRight();
    assertThat(remedy.getTitle()).isEqualTo("Lower the usage");
    TextEdit edit = remedy.getEdit().getChanges().get(URI).get(0);
    assertThat(edit.getNewText()).isEqualTo("3600/week");
    type(3, edit.getRange(), edit.getNewText());
    assertThat(problemsOf(3)).isEmpty();
    assertThat(texts.codeAction(request).get()).isEmpty();
  }

  @Test
  void aClientWithoutLiteralsGetsCommandsThatEditOnlyTheirOwnVersion() throws Exception {
    var offers = server.initialize(plainClient()).get().getCapabilities();
    assertThat(offers.getCodeActionProvider().getLeft()).isTrue();
    type(2, range(11, 15, 19), "36,5");
    var request = new CodeActionParams(FILE, range(11, 16, 16), new CodeActionContext(List.of()));
    var command = texts.codeAction(request).get().get(0).getLeft();
    assertThat(offers.getExecuteCommandProvider().getCommands()).contains(command.getCommand());

    var workspace = server.getWorkspaceService();
    var run = new ExecuteCommandParams(command.getCommand(), command.getArguments());
    workspace.executeCommand(run).get();
    TextEdit edit = client.edits.element().getEdit().getChanges().get(URI).get(0);
    assertThat(edit).isEqualTo(new TextEdit(range(11, 15, 19), "36.5"));
    assertRefused(workspace.executeCommand(run), ResponseErrorCode.RequestFailed);

    type(3, edit.getRange(), edit.getNewText());
    assertRefused(workspace.executeCommand(run), ResponseErrorCode.ContentModified);
    run.setArguments(List.of("some", "other", "words"));
    assertRefused(workspace.executeCommand(run), ResponseErrorCode.InvalidParams);
  }

  private static InitializeParams plainClient() {
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities());
    return params;
  }

  private static void assertRefused(CompletableFuture<?> request, ResponseErrorCode code) {
    assertThatThrownBy(request::get)
        .cause()
        .isInstanceOfSatisfying(
            ResponseErrorException.class,
            e -> assertThat(e.getResponseError().getCode()).isEqualTo(code.getValue()));
  }

  @Test
  void afterShutdownEveryRequestIsInvalid() throws Exception {
    server.shutdown().get();
    assertRefused(texts.hover(new HoverParams(FILE, LAST)), ResponseErrorCode.InvalidRequest);
    assertRefused(server.initialize(plainClient()), ResponseErrorCode.InvalidRequest);
    assertRefused(server.shutdown(), ResponseErrorCode.InvalidRequest);
    server.exit();
    assertThat(served.get()).isTrue();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void endsWithItsParentThoughItsInputStaysOpen() throws Exception {
    Process editor = new ProcessBuilder("cat").start();
    InitializeParams params = plainClient();
    params.setProcessId((int) editor.pid());
    server.initialize(params).get();
    assertThatThrownBy(() -> served.get(400, MILLISECONDS)).isInstanceOf(TimeoutException.class);
    editor.getOutputStream().close();
    assertThat(served.get()).isFalse();
  }

  @Test
  void completesNamesAndSnippets() throws Exception {
    assertThat(texts.completion(new CompletionParams(FILE, LAST)).get().getRight().getItems())
        .map(CompletionItem::getLabel)
        .containsExactly("Ethanol");
    type(2, range(31, 0, 0), "prod");
    CompletionItem template =
        texts
            .completion(new CompletionParams(FILE, new Position(31, 4)))
            .get()
            .getRight()
            .getItems()
            .get(1);
    assertThat(template.getTextEdit().getLeft().getNewText())
        .startsWith("product ${1:Name} {\n    production ${2:100}/h");
  }

  @Test
  void hoverKeepsTheUsersTextAsText() throws Exception {
    type(2, range(7, 4, 9), "<b>*Comes*");
    String shown =
        texts
            .hover(new HoverParams(FILE, new Position(9, 10)))
            .get()
            .getContents()
            .getRight()
            .getValue();
    assertThat(shown)
        .startsWith("**product Acetone in Ketones**\n\n\\<b>\\*Comes\\* by tanker.")
        .contains("7.5%");
  }

  @Test
  void navigatesAndRenames() throws Exception {
    assertThat(texts.definition(new DefinitionParams(FILE, LAST)).get().getLeft().get(0).getRange())
        .isEqualTo(range(17, 8, 15));
    assertThat(texts.references(new ReferenceParams(FILE, LAST, new ReferenceContext(false))).get())
        .hasSize(1);
    assertThat(texts.documentHighlight(new DocumentHighlightParams(FILE, LAST)).get()).hasSize(2);
    assertThat(
            texts
                .prepareRename(new PrepareRenameParams(FILE, LAST))
                .get()
                .getSecond()
                .getPlaceholder())
        .isEqualTo("Ethanol");
    assertThat(
            texts.rename(new RenameParams(FILE, LAST, "Ethanol 96%")).get().getChanges().get(URI))
        .containsExactly(
            new TextEdit(range(17, 8, 15), "\"Ethanol 96%\""),
            new TextEdit(range(30, 5, 12), "\"Ethanol 96%\""));
    assertThatThrownBy(() -> texts.rename(new RenameParams(FILE, LAST, "MEK")).get())
        .hasMessageContaining("MEK is already");
  }

  @Test
  void outlinesFoldsColoursAndFormats() throws Exception {
    assertThat(texts.documentSymbol(new DocumentSymbolParams(FILE)).get())
        .map(one -> one.getLeft().getName())
        .contains("Acetone", "same 0");
    assertThat(texts.foldingRange(new FoldingRangeRequestParams(FILE)).get())
        .map(FoldingRange::getEndLine)
        .containsExactly(8, 15, 28, 37);
    assertThat(texts.semanticTokensFull(new SemanticTokensParams(FILE)).get().getData())
        .startsWith(0, 0, 4, 0, 0, 0, 5, 17, 4, 0, 2, 0, 4, 0, 0);
    type(2, range(30, 4, 5), "   ");
    assertThat(texts.formatting(new DocumentFormattingParams(FILE, new FormattingOptions())).get())
        .singleElement()
        .isEqualTo(new TextEdit(range(30, 4, 7), " "));
  }

  @Test
  void clearsTheProblemsOfAClosedFileAndShutsDown() throws Exception {
    type(2, range(0, 0, 1), "L");
    assertThat(problemsOf(2)).hasSize(1);
    texts.didClose(new DidCloseTextDocumentParams(FILE));
    assertThat(problemsOf(null)).isEmpty();

    server.shutdown().get();
    server.exit();
    assertThat(served.get()).isTrue();
  }
}
