/**
 * The report: one self-contained page. Java decides what it says, as {@link
 * jitworkbench.report.html.Chapter}s of plain text, and the Xtend templates how that looks.
 */
@NullMarked
package jitworkbench.report.html;

import org.jspecify.annotations.NullMarked;
