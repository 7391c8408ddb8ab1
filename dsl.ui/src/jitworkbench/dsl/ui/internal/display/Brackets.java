package jitworkbench.dsl.ui.internal.display;

import jitworkbench.dsl.editor.Typing;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.jspecify.annotations.Nullable;

/** Matches braces and brackets, but not those in comments and names. */
public final class Brackets extends DefaultCharacterPairMatcher {
  private int anchor = LEFT;

  public Brackets() {
    super("{}[]".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true);
  }

  @Override
  public @Nullable IRegion match(@Nullable IDocument document, int caret) {
    if (document == null || caret < 0 || caret > document.getLength()) {
      return null;
    }
    Typing.Brackets pair = Typing.brackets(document.get(), caret).orElse(null);
    if (pair == null) {
      return null;
    }
    anchor = caret <= pair.open() + 1 ? LEFT : RIGHT;
    return new Region(pair.open(), pair.close() - pair.open() + 1);
  }

  @Override
  public int getAnchor() {
    return anchor;
  }
}
