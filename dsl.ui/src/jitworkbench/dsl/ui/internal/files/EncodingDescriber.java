package jitworkbench.dsl.ui.internal.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Map;
import jitworkbench.dsl.TextFile;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;

/** Makes the platform read a line in the encoding that the language finds. */
public final class EncodingDescriber implements ITextContentDescriber {
  private static final Map<Charset, byte[]> MARKS =
      Map.of(
          UTF_8, IContentDescription.BOM_UTF_8,
          UTF_16BE, IContentDescription.BOM_UTF_16BE,
          UTF_16LE, IContentDescription.BOM_UTF_16LE);

  @Override
  public int describe(InputStream contents, @Nullable IContentDescription description)
      throws IOException {
    if (description != null) {
      try {
        TextFile file = TextFile.decode(contents.readNBytes(TextFile.MAX_BYTES + 1));
        description.setProperty(IContentDescription.CHARSET, file.charset().name());
        if (file.hasByteOrderMark()) {
          description.setProperty(IContentDescription.BYTE_ORDER_MARK, MARKS.get(file.charset()));
        }
      } catch (TextFile.UnreadableException e) {
        return INDETERMINATE;
      }
    }
    return VALID;
  }

  @Override
  public int describe(Reader contents, @Nullable IContentDescription description) {
    return VALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}
