package jitworkbench.dsl.ui.internal.editing;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;

/** Quick Fix for the problems on the caret's line. The Generic Editor offers those at the caret. */
public final class FixesOnLine implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    ISourceViewer viewer = context.getSourceViewer();
    int caret = context.getOffset();
    int selectionEnd = caret + Math.max(0, context.getLength());
    IRegion line;
    try {
      line = viewer.getDocument().getLineInformationOfOffset(caret);
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
    IAnnotationModel model = viewer.getAnnotationModel();
    List<QuickFix> fixes = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              Position place = model.getPosition(annotation);
              if (annotation instanceof MarkerAnnotation marked
                  && place != null
                  && place.overlapsWith(line.getOffset(), line.getLength() + 1)
                  && (caret < place.offset || selectionEnd > place.offset + place.length)
                  && place.length > 0) {
                fixes.addAll(QuickFixes.of(marked.getMarker()));
              }
            });
    return fixes.toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
