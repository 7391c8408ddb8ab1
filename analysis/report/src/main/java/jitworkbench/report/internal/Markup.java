package jitworkbench.report.internal;

/** Keeps users' text as text in HTML and SVG. */
public final class Markup {
  private Markup() {}

  /**
   * For an element or a quoted attribute. XML cannot hold control characters in any form, and a
   * change of direction in a name would turn the words and figures after it round.
   */
  public static String text(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;")
        .replaceAll("[\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]", "")
        .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }
}
