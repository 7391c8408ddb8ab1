package jitworkbench.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
