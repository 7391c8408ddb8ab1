package jitworkbench.cli.internal;

import java.util.concurrent.Callable;
import jitworkbench.dsl.JitLanguageServer;
import jitworkbench.report.LineAdvice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Serves an editor as a language server, on standard input and output.",
      "The editor starts it; docs/editors.md says how to set that up."
    })
final class LspCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--stdio", description = "Changes nothing; some editors always pass it.")
  boolean stdio;

  LspCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** The protocol asks for the exit code 1 if the editor leaves without a shutdown. */
  @Override
  public Integer call() {
    return JitLanguageServer.serve(terminal.in, terminal.bytes, LineAdvice::find)
        ? Exit.GOOD
        : Exit.FINDING;
  }
}
