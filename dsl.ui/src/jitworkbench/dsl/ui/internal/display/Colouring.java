package jitworkbench.dsl.ui.internal.display;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import jitworkbench.dsl.editor.Highlighting;
import jitworkbench.dsl.editor.Highlighting.Token;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/**
 * Syntax colours. A job splits the text into tokens after each change, and only the stretch whose
 * tokens differ is painted again. Until then the old colours move along with the text.
 */
public final class Colouring extends PresentationReconciler {
  private record Lexed(List<Token> tokens, int length, long stamp) {}

  private final ColorRegistry colours =
      PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
  private final IPropertyChangeListener recolour = event -> repaintAll();
  private @Nullable ITextViewer viewer;
  private @Nullable IDocument lexedDocument;
  private Lexed lexed = new Lexed(List.of(), 0, -1);
  private boolean lexing;

  // What awaits its colours, as the lengths of the text before and behind it: edits keep those.
  private int head = Integer.MAX_VALUE;
  private int tail = Integer.MAX_VALUE;

  public Colouring() {
    DefaultDamagerRepairer byLine = new DefaultDamagerRepairer(new RuleBasedScanner());
    setDamager(byLine, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(byLine, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer viewer) {
    this.viewer = viewer;
    super.install(viewer);
    colours.addListener(recolour);
  }

  @Override
  public void uninstall() {
    colours.removeListener(recolour);
    super.uninstall();
    viewer = null;
  }

  private void repaintAll() {
    if (viewer != null) {
      viewer.invalidateTextPresentation();
    }
  }

  @Override
  protected @Nullable TextPresentation createPresentation(IRegion damage, IDocument document) {
    int end = damage.getOffset() + damage.getLength();
    if (document != lexedDocument || stamp(document) != lexed.stamp) {
      head = Math.min(head, damage.getOffset());
      tail = Math.min(tail, document.getLength() - end);
      lex(document);
      return null;
    }
    TextPresentation presentation = new TextPresentation(damage, 100);
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    List<Token> tokens = lexed.tokens;
    Token start = new Token(damage.getOffset(), 0, Highlighting.Kind.NAME);
    int found = Collections.binarySearch(tokens, start, Comparator.comparingInt(Token::offset));
    int first = found >= 0 ? found : Math.max(0, -found - 2);
    for (int i = first; i < tokens.size() && tokens.get(i).offset() < end; i++) {
      Token token = tokens.get(i);
      String colour = colour(token.kind());
      int from = Math.max(token.offset(), damage.getOffset());
      int to = Math.min(token.offset() + token.length(), end);
      if (colour != null && from < to) {
        int style = token.kind() == Highlighting.Kind.KEYWORD ? SWT.BOLD : SWT.NORMAL;
        presentation.addStyleRange(
            new StyleRange(from, to - from, colours.get(colour), null, style));
      }
    }
    return presentation;
  }

  private static @Nullable String colour(Highlighting.Kind kind) {
    return switch (kind) {
      case KEYWORD -> "jitworkbench.keyword";
      case NUMBER -> "jitworkbench.number";
      case UNIT -> "jitworkbench.unit";
      case STRING -> "jitworkbench.string";
      case COMMENT, DOC_COMMENT -> "jitworkbench.comment";
      case NAME, SIGN, STRAY -> null;
    };
  }

  private void lex(IDocument document) {
    if (lexing) {
      return;
    }
    lexing = true;
    String text = document.get();
    long stamp = stamp(document);
    Display display = Display.getCurrent();
    Job job =
        Job.createSystem(
            "Colouring a line",
            monitor -> {
              Lexed fresh = new Lexed(Highlighting.of(text), text.length(), stamp);
              if (!display.isDisposed()) {
                display.asyncExec(() -> paint(document, fresh));
              }
            });
    job.setPriority(Job.INTERACTIVE);
    job.schedule();
  }

  private void paint(IDocument document, Lexed fresh) {
    lexing = false;
    ITextViewer shown = viewer;
    if (shown == null || shown.getDocument() == null) {
      return;
    }
    if (shown.getDocument() != document || stamp(document) != fresh.stamp) {
      lex(shown.getDocument());
      return;
    }
    widenToChangedTokens(fresh);
    lexed = fresh;
    lexedDocument = document;
    int from = head;
    int length = fresh.length - tail - head;
    head = Integer.MAX_VALUE;
    tail = Integer.MAX_VALUE;
    if (length > 0) {
      ((ITextViewerExtension2) shown).invalidateTextPresentation(from, length);
    }
  }

  /** One key can open a comment, and so change the colours far behind its own line. */
  private void widenToChangedTokens(Lexed fresh) {
    int shift = fresh.length - lexed.length;
    int now = fresh.tokens.size() - 1;
    for (int old = lexed.tokens.size() - 1; old >= 0 && now >= 0; old--, now--) {
      Token before = lexed.tokens.get(old);
      Token after = fresh.tokens.get(now);
      if (after.offset() != before.offset() + shift
          || after.length() != before.length()
          || after.kind() != before.kind()) {
        break;
      }
    }
    if (now >= 0) {
      Token last = fresh.tokens.get(now);
      tail = Math.min(tail, fresh.length - last.offset() - last.length());
    }
  }

  private static long stamp(IDocument document) {
    return ((IDocumentExtension4) document).getModificationStamp();
  }
}
