package jitworkbench.dsl.internal.lsp;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Watches the editor, whose other children may hold the server's input open after its death. */
final class ParentProcess {
  private static final long PAUSE_MILLIS = 250;

  private ParentProcess() {}

  /** Looks now and then whether the process is gone, until it is or the connection has ended. */
  static void watch(long id, CompletableFuture<?> ended, Runnable onGone) {
    Optional<ProcessHandle> parent = ProcessHandle.of(id);
    // A dead process counts as alive until it is waited for, but it has lost its command.
    boolean named = parent.filter(ParentProcess::hasCommand).isPresent();
    poll(
        () -> parent.filter(p -> p.isAlive() && (!named || hasCommand(p))).isPresent(),
        ended,
        onGone);
  }

  private static boolean hasCommand(ProcessHandle process) {
    return process.info().command().isPresent();
  }

  private static void poll(BooleanSupplier alive, CompletableFuture<?> ended, Runnable onGone) {
    CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(
            () -> {
              if (!alive.getAsBoolean()) {
                onGone.run();
              } else if (!ended.isDone()) {
                poll(alive, ended, onGone);
              }
            });
  }
}
