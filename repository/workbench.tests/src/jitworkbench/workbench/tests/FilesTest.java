package jitworkbench.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import jitworkbench.dsl.ui.JitEditors;
import jitworkbench.dsl.ui.JitProjects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest extends Bench {
  private static final String TEXT = ("// Grüntee, 5 €\n" + LINE).replace("\n", "\r\n");

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
  void aFileKeepsItsEncodingAndLineEnds(Charset charset, boolean marked) throws Exception {
    String mark = marked ? "\uFEFF" : "";
    Path file = Files.write(folder.resolve("line.jit"), (mark + TEXT).getBytes(charset));
    Editor editor = open(file);
    assertThat(editor.text()).isEqualTo(TEXT);

    editor.at("5 €|").type(" für Öl\r");
    editor.press("M1+S");
    assertThat(editor.part().isDirty()).isFalse();
    String expected = TEXT.replace("5 €", "5 € für Öl\r\n");
    assertThat(file).hasBinaryContent((mark + expected).getBytes(charset));
    assertThat(editor.text()).isEqualTo(expected);
    assertThat(folder.toFile().list()).containsExactly("line.jit");
  }

  @Test
  void aCharacterThatWindows1252LacksTurnsTheFileIntoUtf8() throws Exception {
    Path file = Files.write(folder.resolve("line.jit"), TEXT.getBytes("windows-1252"));
    Editor editor = open(file);
    editor.at("5 €|").type(" 緑茶");
    editor.press("M1+S");
    assertThat(Files.readString(file)).isEqualTo(TEXT.replace("5 €", "5 € 緑茶"));
    assertThat(editor.text()).isEqualTo(Files.readString(file));
  }

  @Test
  void undoAfterSavingLeavesUnsavedChanges() throws Exception {
    Editor editor = open(LINE);
    editor.at("|family").type("\r");
    editor.press("M1+S");
    assertThat(editor.selection().getOffset()).isEqualTo(1);
    editor.press("M1+Z");
    assertThat(editor.text()).isEqualTo(LINE);
    assertThat(editor.part().isDirty()).isTrue();
  }

  @Test
  void aChangeByAnotherProgramIsOverwrittenOnlyWhenAsked() throws Exception {
    Editor editor = open(LINE);
    editor.at("|family").type("\r");
    Path file = Files.writeString(folder.resolve("line.jit"), "// theirs");
    Files.setLastModifiedTime(file, FileTime.from(Instant.now().plusSeconds(5)));
    Ui.inDialog(
        "Update conflict",
        () -> editor.press("M1+S"),
        dialog -> {
          assertThat(file).hasContent("// theirs");
          Ui.click(dialog, "Yes");
        });
    assertThat(file).hasContent("\n" + LINE);
    assertThat(editor.part().isDirty()).isFalse();
  }

  @Test
  void filesOfOneNameStayApartAndEachOpensOnce() throws Exception {
    Editor first = open(LINE);
    Path other = Files.createDirectory(folder.resolve("other plant")).resolve("line.jit");
    Editor second = open(Files.writeString(other, "// other"));
    assertThat(second.text()).isEqualTo("// other");
    assertThat(first.text()).isEqualTo(LINE);
    assertThat(open(other).part()).isSameAs(second.part());
  }

  @Test
  void whatIsNoTextDoesNotOpen() throws Exception {
    Path file = Files.write(folder.resolve("sheet.jit"), new byte[] {'P', 'K', 3, 4, 0, 0});
    assertThatThrownBy(() -> JitEditors.open(Ui.page(), JitProjects.fileAt(file)))
        .hasMessageContaining("is not text");
    assertThat(Ui.page().getEditorReferences()).isEmpty();
  }
}
