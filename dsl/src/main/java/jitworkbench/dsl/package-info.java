/**
 * The public API of the {@code .jit} language: {@link jitworkbench.dsl.JitFiles} reads a file into
 * a line and its problems. Values are immutable and safe to share between threads. Packages named
 * {@code internal} are not part of the API.
 */
@NullMarked
package jitworkbench.dsl;

import org.jspecify.annotations.NullMarked;
