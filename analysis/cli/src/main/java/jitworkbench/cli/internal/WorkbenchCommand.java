package jitworkbench.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import jitworkbench.dsl.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Opens the desktop workbench, on a file or else on an example.")
final class WorkbenchCommand implements Callable<Integer> {
  /** With this exit code the workbench asks to be started again, as after a change of theme. */
  private static final int RESTART = 23;

  /** The folder of an unpacked archive; null in the project's own folder. */
  private static final @Nullable String HOME = System.getProperty("jit.home");

  private static final String SYSTEM = System.getProperty("os.name");

  // As Eclipse names them.
  private static final String OS =
      SYSTEM.startsWith("Windows") ? "win32" : SYSTEM.startsWith("Mac") ? "macosx" : "linux";
  private static final String WINDOWING =
      OS.equals("linux") ? "gtk" : OS.equals("macosx") ? "cocoa" : OS;
  private static final String ARCH = System.getProperty("os.arch").replace("amd64", "x86_64");

  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "The .jit files, which are edited where they lie.")
  private List<Path> files = List.of();

  @Option(
      names = "--workspace",
      paramLabel = "FOLDER",
      description =
          "Where settings and new projects are kept. Default: jit-workspace in your home.")
  private @Nullable Path workspace;

  WorkbenchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<String> opening = new ArrayList<>();
    for (Path file : files) {
      try {
        TextFile.read(file);
      } catch (TextFile.UnreadableException e) {
        terminal.err.println(e.problem().describe(file.toString()));
        return Exit.BAD_INPUT;
      }
      opening.addAll(List.of("-open", file.toAbsolutePath().toString()));
    }
    Path data =
        workspace != null
            ? workspace.toAbsolutePath()
            : Path.of(System.getProperty("user.home"), "jit-workspace");
    List<String> command = command(data);
    int code = run(Stream.concat(command.stream(), opening.stream()).toList());
    while (code == RESTART) {
      code = run(command);
    }
    if (code != Exit.GOOD && code != Exit.BAD_INPUT) {
      throw new Refusal(
          "The workbench ended with an error. On Linux it needs a display that it can reach, and GTK 3. Its log is "
              + data.resolve(".metadata").resolve(".log"));
    }
    return code;
  }

  private static List<String> command(Path data) throws IOException {
    Path launcher = launcher();
    if (SYSTEM.equals("Linux") && isUnset("DISPLAY") && isUnset("WAYLAND_DISPLAY")) {
      throw new Refusal(
          "The workbench needs a desktop, but DISPLAY is not set. 'jit analyze' works without one.");
    }
    List<String> command = new ArrayList<>();
    String java = SYSTEM.startsWith("Windows") ? "javaw" : "java";
    command.add(Path.of(System.getProperty("java.home"), "bin", java).toString());
    if (SYSTEM.startsWith("Mac")) {
      command.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=JIT Workbench"));
      if (HOME != null) {
        command.add("-Xdock:icon=" + Path.of(HOME, "jit.icns"));
      }
    }
    command.addAll(List.of("-Xmx2g", "-jar", launcher.toString(), "-data", data.toString()));
    return command;
  }

  private static boolean isUnset(String variable) {
    return System.getenv().getOrDefault(variable, "").isEmpty();
  }

  private static Path launcher() throws IOException {
    Path product = HOME != null ? Path.of(HOME, "workbench") : builtProduct();
    List<Path> files;
    try (Stream<Path> all = Files.isDirectory(product) ? Files.walk(product) : Stream.empty()) {
      files = all.toList();
    }
    Path launcher =
        named(files, "org.eclipse.equinox.launcher_")
            .orElseThrow(
                () ->
                    new Refusal(
                        HOME != null
                            ? "This package has only the command line. The workbench is in the jit-workbench archive for your system."
                            : "The workbench is not built. Run './jit workbench' in the project's folder."));
    if (named(files, "org.eclipse.swt.%s.%s.%s_".formatted(WINDOWING, OS, ARCH)).isEmpty()) {
      throw new Refusal(
          "This workbench is not for %s on %s, which is what your Java runs as. Take the archive for that."
              .formatted(SYSTEM, ARCH));
    }
    if (launcher.toString().chars().anyMatch(c -> "%#!".indexOf(c) >= 0)) {
      throw new Refusal(
          "Eclipse cannot start from a path with %, # or ! in it. Move or rename " + product);
    }
    return launcher;
  }

  private static Optional<Path> named(List<Path> files, String start) {
    return files.stream()
        .filter(f -> String.valueOf(f.getFileName()).startsWith(start))
        .findFirst();
  }

  /** The build may have left a product for each system. */
  private static Path builtProduct() {
    Path products =
        Path.of(System.getProperty("jit.root", ""), "repository/product/target/products");
    return products.resolve(Path.of("jit", OS, WINDOWING, ARCH));
  }

  private static int run(List<String> command) throws IOException, InterruptedException {
    Process workbench = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(workbench::destroy));
    return workbench.waitFor();
  }
}
