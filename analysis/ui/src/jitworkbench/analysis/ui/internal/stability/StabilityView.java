package jitworkbench.analysis.ui.internal.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jitworkbench.analysis.ui.internal.results.OpenLine;
import jitworkbench.analysis.ui.internal.results.Slot;
import jitworkbench.analysis.ui.internal.results.Verdicts;
import jitworkbench.analysis.ui.internal.views.ResultView;
import jitworkbench.analysis.ui.internal.widgets.Controls;
import jitworkbench.analysis.ui.internal.widgets.Prose;
import jitworkbench.core.Stability;
import jitworkbench.dsl.edit.Part;
import jitworkbench.report.Conclusion;
import jitworkbench.report.Page;
import jitworkbench.report.Status;
import org.eclipse.swt.widgets.Composite;

/** The two verdicts and their reason; then the remedies; then the regions. */
@SuppressWarnings("NullAway.Init") // The controls are set in createContent.
public final class StabilityView extends ResultView<Verdicts> {
  public static final String ID = "jitworkbench.analysis.ui.stability";

  private Composite page;
  private Prose lead;
  private RemedyList remedies;
  private Prose rest;
  private RegionTables regions;

  @Override
  protected Slot<Verdicts> slot(OpenLine line) {
    return line.verdicts();
  }

  @Override
  protected void start(OpenLine line) {
    line.analyze();
  }

  @Override
  protected void createContent(Composite parent) {
    page = Controls.scrolledColumn(parent);
    lead = new Prose(page);
    remedies = new RemedyList(page, fix -> edit(edits -> fix.edits()));
    rest = new Prose(page);
    regions = new RegionTables(page, this::select, () -> line().ifPresent(OpenLine::findRegions));
  }

  @Override
  protected void show(Verdicts verdicts, boolean outdated) {
    Page words = verdicts.analysis().page();
    List<Prose.Phrase> first = new ArrayList<>(verdictLine(verdicts.analysis().conclusion()));
    first.addAll(Prose.lead(words));
    lead.show(first, outdated);
    List<Page.Section> titled =
        words.sections().stream().filter(section -> !section.title().isEmpty()).toList();
    Optional<Page.Section> changes =
        titled.stream().filter(section -> section.topic() == Page.Topic.REMEDIES).findFirst();
    remedies.show(
        changes.filter(unused -> verdicts.remediesSought()), verdicts.remedies(), outdated);
    List<Prose.Phrase> more = new ArrayList<>();
    for (Page.Section section : titled) {
      // The sequence has a view of its own.
      if (section.topic() != Page.Topic.REMEDIES && section.topic() != Page.Topic.SEQUENCE) {
        more.add(Prose.Phrase.plain(more.isEmpty() ? "" : "\n\n"));
        more.addAll(Prose.of(section));
      }
    }
    rest.show(more, outdated);
    Controls.reveal(rest.control(), !more.isEmpty());
    regions.show(verdicts, outdated);
    Controls.reflow(page);
  }

  private static List<Prose.Phrase> verdictLine(Conclusion conclusion) {
    Stability stability = conclusion.stability();
    Status start =
        switch (stability.start()) {
          case SAFE -> conclusion.isBarelySafe() ? Status.CAUTION : conclusion.assumed().status();
          case DOOMED -> Status.FINDING;
          case UNDECIDED -> Status.UNDECIDED;
        };
    Status verdict =
        switch (stability.verdict()) {
          case STABLE -> Status.GOOD;
          case KNIFE_EDGE, UNSTABLE -> Status.FINDING;
          case UNDECIDED -> Status.UNDECIDED;
        };
    return List.of(
        Prose.Phrase.plain(conclusion.startLabel() + ": "),
        Prose.Phrase.answer(conclusion.start(), start),
        Prose.Phrase.plain("      The line: "),
        Prose.Phrase.answer(stability.verdict().keyword() + "\n", verdict));
  }

  @Override
  protected void selected(Part part) {
    regions.select(part);
  }
}
