package jitworkbench.report;

import java.util.List;
import java.util.Optional;

/**
 * A result in a planner's words, for a terminal or a view. All of it is plain text.
 *
 * @param headline the answer
 */
public record Page(Status status, String headline, List<Section> sections) {

  /**
   * A part of a page.
   *
   * @param title empty for what follows the headline directly
   * @param tip a sentence about flags, which only a terminal shows; else empty
   */
  public record Section(
      String title, Topic topic, List<String> paragraphs, String tip, Optional<Table> table) {
    public static Section of(String title, List<String> paragraphs) {
      return new Section(title, Topic.OTHER, List.copyOf(paragraphs), "", Optional.empty());
    }

    public static Section of(String title, List<String> paragraphs, Table table) {
      return new Section(title, Topic.OTHER, List.copyOf(paragraphs), "", Optional.of(table));
    }

    Section about(Topic other) {
      return new Section(title, other, paragraphs, tip, table);
    }

    Section withTip(String sentence) {
      return new Section(title, topic, paragraphs, sentence, table);
    }
  }

  /** What a section is about, for a view that shows some in a way of its own. */
  public enum Topic {
    REMEDIES,
    SEQUENCE,
    ARC_REGIONS,
    OTHER
  }

  /** Rows of cells, each as many as there are columns. */
  public record Table(List<Column> columns, List<List<String>> rows) {}

  /** A column; one of numbers is aligned to the right. */
  public record Column(String title, boolean numeric) {
    public static Column text(String title) {
      return new Column(title, false);
    }

    public static Column number(String title) {
      return new Column(title, true);
    }
  }
}
