package jitworkbench.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks and starts the built archives, in a folder outside the project. */
abstract class Dist {
  static final Path ROOT = Path.of(System.getProperty("jit.root"));
  static final Path TARGET = ROOT.resolve("repository/packages/target");
  static final String VERSION = System.getProperty("jit.version");
  static final String SAFE = "this line can run for ever";

  @TempDir Path folder;

  record Run(int exit, String said) {}

  /** The archive whose name has the version in place of a star. */
  static Path archive(String name) {
    return TARGET.resolve("dist").resolve(name.replace("*", VERSION));
  }

  /** Gives the one folder that a tar archive holds. Its path has spaces. */
  Path unpack(String name) throws Exception {
    Path into = Files.createDirectory(folder.resolve("my tools & more"));
    assertThat(run("tar", "-xzf", archive(name), "-C", into)).isEqualTo(new Run(0, ""));
    try (Stream<Path> all = Files.list(into)) {
      List<Path> unpacked = all.toList();
      assertThat(unpacked).hasSize(1);
      return unpacked.get(0);
    }
  }

  Path line() throws IOException {
    return Files.copy(ROOT.resolve("examples/solvents.jit"), folder.resolve("my line.jit"));
  }

  Run run(Object... command) throws Exception {
    Path said = Files.createTempFile(folder, "said", ".txt");
    Process process =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(said.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
      return new Run(process.exitValue(), Files.readString(said));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  /**
   * Starts a workbench on the workspace {@code folder/ws}, and expects its window to call the line
   * safe and its log to be clean.
   *
   * @param toAnalyze a file that the probe opens and analyzes; empty if the workbench does so
   *     itself
   */
  void expectSafe(String toAnalyze, Object... command) throws Exception {
    List<Object> probed = new ArrayList<>();
    probed.add("env");
    probed.add("JAVA_TOOL_OPTIONS=-XX:TieredStopAtLevel=1 -javaagent:" + probe());
    probed.add("PROBE_ANALYZES=" + toAnalyze);
    probed.add("PROBE_AWAITS=" + SAFE);
    probed.addAll(List.of(command));
    Run run = run(probed.toArray());
    Path log = folder.resolve("ws/.metadata/.log");
    assertThat(Files.exists(log) ? Files.readString(log) : "")
        .doesNotContainPattern("!ENTRY \\S+ [24] ");
    assertThat(run.said()).contains("my line.jit", SAFE);
    assertThat(run.exit()).as(run.said()).isZero();
  }

  private Path probe() throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("Premain-Class", Probe.class.getName());
    Path jar = folder.resolve("probe.jar");
    String entry = Probe.class.getName().replace('.', '/') + ".class";
    try (var out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      out.putNextEntry(new JarEntry(entry));
      Files.copy(TARGET.resolve("test-classes").resolve(entry), out);
    }
    return jar;
  }
}
