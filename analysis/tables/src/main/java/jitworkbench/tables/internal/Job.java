package jitworkbench.tables.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import jitworkbench.tables.Choices;
import jitworkbench.tables.Note;
import jitworkbench.tables.Setting;

/** One import: what its user has said, and what it has to tell. */
public final class Job {
  private static final int MOST_OF_A_KIND = 25;

  private final Choices choices;
  private final Set<Note> notes = new LinkedHashSet<>();

  public Job(Choices choices) {
    this.choices = choices;
  }

  public Choices choices() {
    return choices;
  }

  /** The value of a setting that takes only its usual values; empty if it is not set. */
  public String word(Setting setting) {
    String word = choices.get(setting).orElse("").toLowerCase(Locale.ROOT);
    if (!word.isEmpty() && !setting.usualValues().contains(word)) {
      throw misset(setting);
    }
    return word;
  }

  public Stop misset(Setting setting) {
    String typed = Words.quoted(choices.get(setting).orElse(""));
    return new Stop(
        typed + " is no value for this setting.",
        setting,
        setting.usualValues().toArray(String[]::new));
  }

  public void tell(Note.Kind kind, String text) {
    notes.add(new Note(kind, text, null, List.of()));
  }

  public void leaveOut(String text) {
    tell(Note.Kind.LEFT_OUT, text);
  }

  public void assume(String text) {
    tell(Note.Kind.ASSUMED, text);
  }

  public void assume(String text, Setting setting, String... values) {
    notes.add(new Note(Note.Kind.ASSUMED, text, setting, List.of(values)));
  }

  /** By kind. Assumptions are all told; long runs of the other kinds are cut short. */
  public List<Note> notes() {
    List<Note> shown = new ArrayList<>();
    for (Note.Kind kind : Note.Kind.values()) {
      List<Note> all = notes.stream().filter(note -> note.kind() == kind).toList();
      int most = kind == Note.Kind.ASSUMED ? all.size() : Math.min(all.size(), MOST_OF_A_KIND);
      shown.addAll(all.subList(0, most));
      if (most < all.size()) {
        shown.add(new Note(kind, "And " + (all.size() - most) + " more.", null, List.of()));
      }
    }
    return List.copyOf(shown);
  }
}
