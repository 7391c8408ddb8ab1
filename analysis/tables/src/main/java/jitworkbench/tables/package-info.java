/**
 * Turns the spreadsheets of a plant into a {@code .jit} text, for the command line and the
 * workbench. {@link jitworkbench.tables.Importer} is the way in; docs/tables.md is the manual.
 */
@NullMarked
package jitworkbench.tables;

import org.jspecify.annotations.NullMarked;
