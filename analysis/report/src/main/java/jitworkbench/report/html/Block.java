package jitworkbench.report.html;

import java.util.List;
import jitworkbench.report.Page;

/** A part of a chapter. All words in it are plain text; only {@link Figure#svg} is markup. */
interface Block {

  record Heading(String words) implements Block {}

  /** A paragraph; a lead gives a chapter's answer. */
  record Text(String words, boolean lead) implements Block {}

  record Items(List<String> items) implements Block {}

  record Grid(String caption, Page.Table table) implements Block {}

  record Figure(String svg, String caption) implements Block {}

  /** Lines that are shown as they are, on request. */
  record Listing(String title, List<String> lines) implements Block {}
}
