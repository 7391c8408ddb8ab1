package jitworkbench.analysis.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import jitworkbench.report.Page;
import jitworkbench.report.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** Wrapped text that can be selected and copied, with headlines in the colour of their status. */
public final class Prose {
  /** A stretch of text. */
  public record Phrase(String text, @Nullable Status status, boolean bold) {
    public static Phrase plain(String text) {
      return new Phrase(text, null, false);
    }

    public static Phrase title(String text) {
      return new Phrase(text, null, true);
    }

    public static Phrase answer(String text, Status status) {
      return new Phrase(text, status, true);
    }
  }

  private final StyledText text;
  private List<Phrase> phrases = List.of();
  private boolean faded;

  /** As high as its text, in a grid layout. */
  public Prose(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
    text.setAlwaysShowScrollBars(false);
    text.setCaret(null);
    // The theme would make it look like a field. It is to look like the page, in any theme.
    text.setData(Controls.UNTHEMED, true);
    text.setBackground(parent.getBackground());
    text.addPaintListener(
        event -> {
          if (!text.getBackground().equals(parent.getBackground())) {
            text.setBackground(parent.getBackground());
          }
        });
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
    text.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    IPropertyChangeListener recolour = change -> paint();
    Palette.colours().addListener(recolour);
    text.addDisposeListener(event -> Palette.colours().removeListener(recolour));
  }

  /** A page's headline and what follows it directly. */
  public static List<Phrase> lead(Page page) {
    List<Phrase> lead = new ArrayList<>(List.of(Phrase.answer(page.headline(), page.status())));
    page.sections().stream()
        .filter(section -> section.title().isEmpty())
        .flatMap(section -> section.paragraphs().stream())
        .forEach(paragraph -> lead.add(Phrase.plain("\n" + paragraph)));
    return lead;
  }

  /** A section's title and paragraphs. */
  public static List<Phrase> of(Page.Section section) {
    List<Phrase> all = new ArrayList<>(List.of(Phrase.title(section.title())));
    section.paragraphs().forEach(paragraph -> all.add(Phrase.plain("\n" + paragraph)));
    return all;
  }

  public StyledText control() {
    return text;
  }

  public void show(List<Phrase> content, boolean outdated) {
    if (!content.equals(phrases) || outdated != faded) {
      phrases = content;
      faded = outdated;
      paint();
      text.requestLayout();
    }
  }

  private void paint() {
    StringBuilder all = new StringBuilder();
    List<StyleRange> styles = new ArrayList<>();
    for (Phrase phrase : phrases) {
      String words = all.isEmpty() ? phrase.text.stripLeading() : phrase.text;
      Color colour = Palette.of(phrase.status, faded);
      styles.add(
          new StyleRange(
              all.length(),
              words.length(),
              colour,
              Palette.ground(phrase.status, faded),
              phrase.bold ? SWT.BOLD : SWT.NORMAL));
      all.append(words);
    }
    text.setText(all.toString());
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
  }
}
