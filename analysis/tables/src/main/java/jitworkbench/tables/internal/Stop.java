package jitworkbench.tables.internal;

import java.util.List;
import jitworkbench.tables.Note;
import jitworkbench.tables.Setting;
import org.jspecify.annotations.Nullable;

/** Ends an import at something that is wrong, missing or ambiguous. */
public final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Note note;

  /** For what only a change to the table can mend. */
  public Stop(String text) {
    this(text, null);
  }

  public Stop(String text, @Nullable Setting setting, String... values) {
    super(text, null, false, false);
    note = new Note(Note.Kind.OBSTACLE, text, setting, List.of(values));
  }

  public Note note() {
    return note;
  }
}
