package jitworkbench.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT =
      Samples.SOLVENTS.replace("MEK", "Grüntee").replace("tanker", "€");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void everyEncodingReadsTheSameAndIsWrittenBack(String charset, boolean marked)
      throws IOException {
    String mark = marked ? "\uFEFF" : "";
    String text = TEXT.replace("\n", "\r\n");
    Path file = Files.write(folder.resolve("line.jit"), (mark + text).getBytes(charset));

    assertThat(Samples.meaning(JitFiles.read(file).text())).isEqualTo(Samples.meaning(TEXT));
    TextFile.read(file).withText(text + "// ß").write(file);
    assertThat(file).hasBinaryContent((mark + text + "// ß").getBytes(charset));
  }

  @Test
  void aFileWithoutTextIsOneProblem() throws IOException {
    Path wide = Files.write(folder.resolve("wide"), TEXT.getBytes(StandardCharsets.UTF_16LE));
    Path large = Files.write(folder.resolve("large"), new byte[TextFile.MAX_BYTES + 1]);
    assertThat(Stream.of(folder.resolve("none"), folder, wide, large).map(JitFiles::read))
        .flatMap(Reading::problems)
        .map(Problem::code)
        .containsExactly("unreadable-file", "unreadable-file", "not-text", "file-too-large");
  }

  @Test
  void aStrayByteInUtf8IsNamedAndGarblesNothing() throws IOException {
    byte[] bytes = (TEXT + "// ?").getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertThatThrownBy(() -> TextFile.decode(bytes))
        .hasMessageContaining("mostly UTF-8, but line 39");
    assertThat(TextFile.decode("// „Weiß“".getBytes("windows-1252")).text()).isEqualTo("// „Weiß“");
  }

  @Test
  void aTextThatTheEncodingCannotHoldLeavesTheFileAlone() throws IOException {
    byte[] bytes = TEXT.getBytes("windows-1252");
    Path file = Files.write(folder.resolve("line.jit"), bytes);
    assertThatThrownBy(() -> TextFile.read(file).withText("抹茶").write(file))
        .hasMessageContaining("UTF-8");
    assertThat(file).hasBinaryContent(bytes);
    assertThat(folder.toFile().list()).containsExactly("line.jit");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writingKeepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("line.jit"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.jit"), file);

    TextFile.of("new").write(link);

    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-rw----");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "new", "a text that is longer than the old one"})
  @DisabledOnOs(OS.WINDOWS)
  void everyNameOfAFileGetsTheNewText(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("line.jit"), "the old text");
    Path other = Files.createLink(folder.resolve("other.jit"), file);

    TextFile.of(text).write(file);

    assertThat(other).hasContent(text);
    assertThat(Files.isSameFile(file, other)).isTrue();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("line.jit", "other.jit");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFailureHalfWayLeavesEveryNameWithTheOldText() throws IOException {
    Path file = Files.writeString(folder.resolve("line.jit"), "old");
    Path other = Files.createLink(folder.resolve("other.jit"), file);
    Consumer<Writer> failing =
        out -> {
          new PrintWriter(out).append("new").flush();
          throw new UncheckedIOException(new IOException("No space left on device"));
        };

    assertThatThrownBy(() -> TextFile.write(file, failing)).hasMessageContaining("No space");

    assertThat(file).hasContent("old");
    assertThat(Files.isSameFile(file, other)).isTrue();
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  @EnabledIfSystemProperty(named = "user.name", matches = "root")
  void writingKeepsAnotherUsersOwnership() throws IOException {
    Path file = Files.writeString(folder.resolve("line.jit"), "old");
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 5678);
    Files.setAttribute(file, "unix:mode", 0664);
    var before = Files.readAttributes(file, "unix:uid,gid,mode");

    TextFile.of("new").write(file);

    assertThat(file).hasContent("new");
    assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
  }
}
