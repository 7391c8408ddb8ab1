package jitworkbench.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Before this test, p2's director installs the feature from the zipped site; see the POM. */
@EnabledOnOs(OS.LINUX)
class SiteIT extends Dist {
  private static final String AT_START =
      "org\\.(apache\\.felix\\.scr|eclipse\\.(equinox\\.(common|event)|core\\.runtime))_.*";

  @Test
  void theInstalledFeatureAnalyzesALineInEclipsesOwnApplication() throws Exception {
    List<Path> bundles;
    try (Stream<Path> installed = Files.list(TARGET.resolve("installed/plugins"))) {
      bundles = new ArrayList<>(installed.toList());
    }
    assertThat(bundles).noneMatch(bundle -> is(bundle, "jitworkbench\\.workbench_.*"));
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .filter(jar -> is(jar, "org\\.eclipse\\.(ui\\.ide\\.application|core\\.net)-.*"))
        .forEach(bundles::add);
    Properties settings = new Properties();
    settings.put("eclipse.application", "org.eclipse.ui.ide.workbench");
    settings.put(
        "osgi.bundles",
        bundles.stream()
            .filter(bundle -> !is(bundle, "org\\.eclipse\\.osgi_.*"))
            .map(bundle -> "reference:file:" + bundle + (is(bundle, AT_START) ? "@2:start" : ""))
            .collect(Collectors.joining(",")));
    Path configuration = Files.createDirectory(folder.resolve("configuration"));
    try (var out = Files.newOutputStream(configuration.resolve("config.ini"))) {
      settings.store(out, null);
    }
    expectSafe(
        line().toString(),
        Path.of(System.getProperty("java.home"), "bin", "java"),
        "-jar",
        bundles.stream().filter(bundle -> is(bundle, ".*equinox\\.launcher_.*")).findAny().get(),
        "-configuration",
        configuration,
        "-data",
        folder.resolve("ws"));
  }

  private static boolean is(Path bundle, String pattern) {
    return bundle.getFileName().toString().matches(pattern);
  }
}
