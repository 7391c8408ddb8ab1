package jitworkbench.dsl.ui.internal.display;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.DefaultAnnotationHover;
import org.eclipse.ui.texteditor.MarkerAnnotation;

/**
 * The messages of the markers in the margin. The platform would put each on one line, however long.
 */
public final class MarginHover extends DefaultAnnotationHover {
  private static final Pattern ROW = Pattern.compile("(.{1,80})(?: +|$)");

  @Override
  protected boolean isIncluded(Annotation annotation) {
    return annotation instanceof MarkerAnnotation;
  }

  @Override
  protected String formatSingleMessage(String message) {
    return ROW.matcher(message).replaceAll("$1\n").strip();
  }

  @Override
  protected String formatMultipleMessages(List<String> messages) {
    return messages.stream().map(this::formatSingleMessage).collect(Collectors.joining("\n\n"));
  }
}
