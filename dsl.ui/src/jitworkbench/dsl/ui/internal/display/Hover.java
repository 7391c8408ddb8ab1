package jitworkbench.dsl.ui.internal.display;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jitworkbench.dsl.editor.Document;
import jitworkbench.dsl.ui.LiveLine;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension2;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;

/** Shows what the language has to say about the words under the mouse. */
public final class Hover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    String text = viewer.getDocument().get();
    int start = offset;
    int end = offset;
    while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
      end++;
    }
    while (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1))) {
      start--;
    }
    return new Region(start, end - start);
  }

  @Override
  public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
    if (hasProblem(viewer, region)) {
      return null;
    }
    return LiveLine.ready(viewer.getDocument())
        .flatMap(reading -> Document.of(reading).hover(region.getOffset()))
        .map(hover -> html(hover.title(), hover.comment(), hover.facts()))
        .orElse(null);
  }

  /** As in the Java editor, a problem's hover goes first. */
  private static boolean hasProblem(ITextViewer viewer, IRegion region) {
    if (viewer instanceof ISourceViewer source
        && source.getAnnotationModel() instanceof IAnnotationModelExtension2 model) {
      Iterator<Annotation> around =
          model.getAnnotationIterator(
              region.getOffset(), Math.max(1, region.getLength()), true, true);
      while (around.hasNext()) {
        if (around.next() instanceof MarkerAnnotation) {
          return true;
        }
      }
    }
    return false;
  }

  @SuppressWarnings("deprecation") // The interface demands it.
  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return Note::new;
  }

  private static String html(String title, String comment, List<String> facts) {
    return Stream.of(
            "<b>" + escape(title) + "</b>", escape(comment), escape(String.join("\n", facts)))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("<br><br>"));
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\n", "<br>");
  }
}
