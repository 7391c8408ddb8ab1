package jitworkbench.tables;

import java.util.List;
import java.util.Optional;

/**
 * What an import came to. It has either a text or an obstacle.
 *
 * @param text the formatted {@code .jit} text, which has no errors
 * @param notes what was read, assumed and left out, as far as the import came
 * @param sheets the names of all sheets in the workbooks
 */
public record Outcome(
    Optional<String> text,
    Optional<Note> obstacle,
    List<Note> notes,
    List<Preview> tables,
    List<String> sheets) {}
