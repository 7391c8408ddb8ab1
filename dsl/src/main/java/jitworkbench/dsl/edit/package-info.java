/**
 * The one gateway through which tools change a {@code .jit} text: {@link
 * jitworkbench.dsl.edit.Edits}.
 */
@NullMarked
package jitworkbench.dsl.edit;

import org.jspecify.annotations.NullMarked;
