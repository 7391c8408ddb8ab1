/**
 * The editor services, over plain text and offsets, for the workbench and the language server
 * alike. {@link jitworkbench.dsl.editor.Document} has those that need the model; {@link
 * jitworkbench.dsl.editor.Highlighting} and {@link jitworkbench.dsl.editor.Typing} need no parse.
 */
@NullMarked
package jitworkbench.dsl.editor;

import org.jspecify.annotations.NullMarked;
