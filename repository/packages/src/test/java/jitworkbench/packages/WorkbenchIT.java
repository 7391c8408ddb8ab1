package jitworkbench.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class WorkbenchIT extends Dist {
  private static final String ARCH = System.getProperty("os.arch").replace("amd64", "x86_64");

  @Test
  void onLinuxItStartsAndAnalyzesAndGoesIntoTheMenu() throws Exception {
    Path home = unpack("jit-workbench-*-linux-" + ARCH + ".tar.gz");
    expectSafe("", home.resolve("jit-workbench"), line().getFileName(), "--workspace", "ws");
    assertThat(Files.readString(home.resolve("THIRD-PARTY-NOTICES.txt")))
        .contains("org.eclipse.swt", "picocli-");
    assertThat(run("env", "XDG_DATA_HOME=" + folder, home.resolve("add-to-menu")).exit()).isZero();
    assertThat(Files.readAllLines(folder.resolve("applications/jit-workbench.desktop")))
        .contains("Exec=\"" + home + "/jit-workbench\" %F", "Icon=" + home + "/jit.svg");
    assertThat(home.resolve("jit.svg")).isNotEmptyFile();
    Run odd = run(Files.move(home, folder.resolve("100%")).resolve("jit-workbench"));
    assertThat(odd.exit()).isEqualTo(2);
    assertThat(odd.said()).contains("Move or rename");
  }

  @Test
  void forMacOsItIsAnApplicationThatRefusesAnotherSystem() throws Exception {
    Path app = unpack("jit-workbench-*-macos-aarch64.tar.gz").resolve("JIT Workbench.app/Contents");
    assertThat(Files.readString(app.resolve("Info.plist")))
        .contains(">jit-workbench<", ">jit.icns<", ">" + VERSION.replace("-SNAPSHOT", "") + "<");
    assertThat(app.resolve("MacOS/jit-workbench")).isExecutable();
    assertThat(app.resolve("Resources/jit.icns")).isNotEmptyFile();
    assertThat(app.resolve("Resources/workbench/plugins"))
        .isDirectoryContaining("glob:**/org.eclipse.swt.cocoa.macosx.aarch64_*");
    Run here = run(app.resolve("Resources/jit"), "workbench");
    assertThat(here.exit()).isEqualTo(2);
    assertThat(here.said()).contains("is not for Linux");
  }

  @Test
  void forWindowsItHasItsOwnScriptsIconAndNativeCode() throws Exception {
    try (ZipFile zip = new ZipFile(archive("jit-workbench-*-windows-x86_64.zip").toFile())) {
      List<String> names =
          zip.stream().map(ZipEntry::getName).map(name -> name.split("/", 2)[1]).toList();
      assertThat(names)
          .contains(
              "jit-workbench.cmd",
              "jit.cmd",
              "jit.ico",
              "lib/jit.jar",
              "THIRD-PARTY-NOTICES.txt",
              "workbench/configuration/config.ini")
          .anyMatch(name -> name.contains("org.eclipse.swt.win32.win32.x86_64_"))
          .noneMatch(name -> name.contains("swt.gtk"));
    }
  }
}
