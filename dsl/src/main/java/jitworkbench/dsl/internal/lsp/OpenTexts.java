package jitworkbench.dsl.internal.lsp;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import jitworkbench.dsl.JitFiles;
import jitworkbench.dsl.edit.EditRefusedException;
import jitworkbench.dsl.editor.Advice;
import jitworkbench.dsl.editor.Advisor;
import jitworkbench.dsl.editor.Document;
import jitworkbench.dsl.internal.syntax.Lines;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/**
 * The texts that the client has open. One worker reads each version and then answers the requests
 * about it, in the order in which they came; a newer version cancels the reading of an older one. A
 * valid version that has stood for a moment is analyzed on a second thread.
 */
final class OpenTexts {
  private static final long PAUSE_MILLIS = 500;

  private static final class Version {
    final String text;
    final int number;

    /** Unlike the client's number, this is never used again, in any text. */
    final int serial;

    volatile boolean outdated;

    /** Set and read by the worker alone. */
    @Nullable Answers answers;

    Version(String text, int number, int serial) {
      this.serial = serial;
      this.text = text;
      this.number = number;
    }
  }

  private final Executor worker;
  private final Executor analyst;
  private final Advisor advisor;
  private final Map<String, Version> versions = new ConcurrentHashMap<>();
  private final AtomicInteger serials = new AtomicInteger();
  private volatile @Nullable LanguageClient client;

  OpenTexts(Executor worker, Executor analyst, Advisor advisor) {
    this.worker = worker;
    this.analyst = CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS, analyst);
    this.advisor = advisor;
  }

  void connect(LanguageClient connected) {
    client = connected;
  }

  LanguageClient client() {
    return requireNonNull(client);
  }

  void put(String uri, String text, int number) {
    Version version = new Version(text, number, serials.incrementAndGet());
    outdate(versions.put(uri, version));
    worker.execute(() -> read(uri, version));
  }

  void change(String uri, List<TextDocumentContentChangeEvent> changes, int number) {
    Version old = versions.get(uri);
    String text = old == null ? "" : old.text;
    for (TextDocumentContentChangeEvent change : changes) {
      if (change.getRange() == null) {
        text = change.getText();
      } else {
        Positions positions = new Positions(new Lines(text));
        text =
            text.substring(0, positions.offset(change.getRange().getStart()))
                + change.getText()
                + text.substring(positions.offset(change.getRange().getEnd()));
      }
    }
    put(uri, text, number);
  }

  void close(String uri) {
    outdate(versions.remove(uri));
    worker.execute(() -> publish(uri, List.of(), null));
  }

  /** Ends the work on all texts. */
  void abandon() {
    versions.values().forEach(OpenTexts::outdate);
  }

  private static void outdate(@Nullable Version version) {
    if (version != null) {
      version.outdated = true;
    }
  }

  private void read(String uri, Version version) {
    Document document;
    try {
      document = Document.of(JitFiles.parse(version.text, () -> version.outdated));
    } catch (CancellationException outdated) {
      return;
    }
    Answers answers =
        new Answers(
            uri, version.serial, document, new Positions(new Lines(version.text)), List.of());
    show(version, answers);
    if (document.reading().line().isPresent()) {
      analyst.execute(() -> analyze(version, answers));
    }
  }

  private void analyze(Version version, Answers answers) {
    List<Advice> advice =
        version.outdated
            ? List.of()
            : advisor.advise(answers.document().reading(), () -> version.outdated);
    if (!advice.isEmpty() && !version.outdated) {
      worker.execute(() -> show(version, answers.with(advice)));
    }
  }

  private void show(Version version, Answers answers) {
    version.answers = answers;
    if (!version.outdated) {
      publish(answers.uri(), answers.diagnostics(), version.number);
    }
  }

  private void publish(String uri, List<Diagnostic> diagnostics, @Nullable Integer number) {
    client().publishDiagnostics(new PublishDiagnosticsParams(uri, diagnostics, number));
  }

  /** Answers a request from the version that the text has now. */
  <T> CompletableFuture<T> ask(
      TextDocumentIdentifier text, Function<Answers, @Nullable T> request) {
    Version version = versions.get(text.getUri());
    return version == null
        ? CompletableFuture.failedFuture(
            error(ResponseErrorCode.InvalidParams, text.getUri() + " is not open."))
        : ask(version, request);
  }

  /** Answers a request about a version, unless its text has changed since. */
  <T> CompletableFuture<T> ask(int serial, Function<Answers, @Nullable T> request) {
    return versions.values().stream()
        .filter(version -> version.serial == serial)
        .findFirst()
        .map(version -> this.<T>ask(version, request))
        .orElseGet(() -> CompletableFuture.failedFuture(changed()));
  }

  private <T> CompletableFuture<T> ask(Version version, Function<Answers, @Nullable T> request) {
    return CompletableFuture.supplyAsync(
        () -> {
          if (version.answers == null) {
            throw changed();
          }
          try {
            return request.apply(version.answers);
          } catch (EditRefusedException refusal) {
            throw error(ResponseErrorCode.RequestFailed, String.valueOf(refusal.getMessage()));
          }
        },
        worker);
  }

  private static ResponseErrorException changed() {
    return error(ResponseErrorCode.ContentModified, "The text has changed.");
  }

  static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
