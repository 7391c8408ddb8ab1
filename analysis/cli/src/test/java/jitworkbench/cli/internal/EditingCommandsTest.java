package jitworkbench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands {@code format} and {@code lsp}. */
class EditingCommandsTest {
  @TempDir Path folder;

  @Test
  void formatsInTheFilesOwnEncodingAndLineEnds() throws IOException {
    byte[] untidy = "\uFEFFfamily   Grün\r\nsetups{default 5}".getBytes(UTF_16LE);
    Path file = Files.write(folder.resolve("line.jit"), untidy);

    assertThat(Jit.run("format", "--check", file).exit()).isEqualTo(1);
    assertThat(file).hasBinaryContent(untidy);
    assertThat(Jit.run("format", file).exit()).isZero();
    assertThat(file)
        .hasBinaryContent("\uFEFFfamily Grün\r\nsetups { default 5 }\r\n".getBytes(UTF_16LE));
    assertThat(Jit.run("format", "--check", file).exit()).isZero();
  }

  @Test
  void writesNothingIfOneFileHasASyntaxError() throws IOException {
    Path untidy = Files.writeString(folder.resolve("a.jit"), "family   F");
    Path broken = Files.writeString(folder.resolve("b.jit"), "setups { default 1,5 }");

    Jit result = Jit.run("format", untidy, broken);

    assertThat(result.exit()).isEqualTo(2);
    assertThat(untidy).hasContent("family   F");
    assertThat(result.err()).contains("b.jit:1:18: error", "[decimal-comma]");
  }

  @Test
  void theLanguageServerSpeaksOnTheStandardStreams() {
    String input =
        message("\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}")
            + message("\"id\":2,\"method\":\"shutdown\"")
            + message("\"method\":\"exit\"");

    Jit result = Jit.fed(input.getBytes(UTF_8), "lsp", "--stdio");

    assertThat(result.exit()).isZero();
    assertThat(result.out()).startsWith("Content-Length:").contains("\"hoverProvider\":true");
    assertThat(Jit.run("lsp").exit()).isEqualTo(1);
  }

  private static String message(String fields) {
    String json = "{\"jsonrpc\":\"2.0\"," + fields + "}";
    return "Content-Length: " + json.length() + "\r\n\r\n" + json;
  }
}
