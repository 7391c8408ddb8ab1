package jitworkbench.dsl.internal.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import jitworkbench.dsl.editor.Advisor;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The life of one connection. Each file stands alone, so there is no workspace to keep. */
public final class Server implements LanguageServer {
  private final OpenTexts texts;
  private final TextService service;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Gate gate = new Gate(() -> ended.complete(false));

  private Server(OpenTexts texts) {
    this.texts = texts;
    service = new TextService(texts);
  }

  public static boolean serve(InputStream in, OutputStream out, Advisor advisor) {
    ExecutorService listeners = Executors.newCachedThreadPool(Server::daemon);
    ExecutorService worker = Executors.newSingleThreadExecutor(Server::daemon);
    ExecutorService analyst = Executors.newSingleThreadExecutor(Server::daemon);
    OpenTexts texts = new OpenTexts(worker, analyst, advisor);
    try {
      Server server = new Server(texts);
      Launcher<LanguageClient> launcher =
          LSPLauncher.createServerLauncher(server, in, out, listeners, server.gate);
      server.texts.connect(launcher.getRemoteProxy());
      Future<Void> listening = launcher.startListening();
      listeners.execute(() -> server.endAfter(listening));
      return server.ended.join();
    } finally {
      texts.abandon();
      analyst.shutdownNow();
      worker.shutdownNow();
      listeners.shutdown();
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "jit lsp");
    thread.setDaemon(true);
    return thread;
  }

  private void endAfter(Future<Void> listening) {
    try {
      listening.get();
      exit();
    } catch (ExecutionException | InterruptedException e) {
      ended.complete(false);
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    ClientAbilities client = ClientAbilities.of(params.getCapabilities());
    service.serve(client);
    Integer parent = params.getProcessId();
    if (parent != null && parent > 0) {
      ParentProcess.watch(parent, ended, this::exit);
    }
    ServerCapabilities offers = new ServerCapabilities();
    offers.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    offers.setCompletionProvider(new CompletionOptions(false, List.of("\"", "/")));
    offers.setHoverProvider(true);
    offers.setDefinitionProvider(true);
    offers.setReferencesProvider(true);
    offers.setDocumentHighlightProvider(true);
    offers.setRenameProvider(new RenameOptions(true));
    offers.setDocumentSymbolProvider(true);
    offers.setFoldingRangeProvider(true);
    if (client.actionLiterals()) {
      offers.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    } else {
      offers.setCodeActionProvider(true);
      offers.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(FixCommands.NAME)));
    }
    offers.setDocumentFormattingProvider(true);
    offers.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Colours.legend(), true));
    return CompletableFuture.completedFuture(
        new InitializeResult(offers, new ServerInfo("JIT Workbench")));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    gate.shut();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(gate.isShut());
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // The server writes no trace.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return service;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new FixCommands(texts);
  }
}
