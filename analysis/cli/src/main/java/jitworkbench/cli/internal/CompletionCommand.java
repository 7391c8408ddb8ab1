package jitworkbench.cli.internal;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    description = {
      "Prints a script that lets Tab complete commands and flags, in bash and zsh.",
      "Use it with: source <(jit completion)"
    })
final class CompletionCommand implements Callable<Integer> {
  static final String NAME = "completion";

  private final Terminal terminal;

  @Spec private CommandSpec spec;

  CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.out.print(AutoComplete.bash("jit", spec.root().commandLine()));
    return Exit.GOOD;
  }
}
