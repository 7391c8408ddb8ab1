package jitworkbench.dsl.ui.internal.editing;

import jitworkbench.dsl.Reading;
import jitworkbench.dsl.editor.Document;
import jitworkbench.dsl.ui.LiveLine;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;

/** Proposes what fits at the caret. The Generic Editor calls it off the UI thread. */
public final class Completing implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int caret) {
    Reading reading = LiveLine.read(viewer.getDocument(), () -> false);
    if (caret > reading.text().length()) {
      return new ICompletionProposal[0];
    }
    return Document.of(reading).completions(caret).stream()
        .map(completion -> new Proposal(completion, reading.text().length()))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int caret) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
