/**
 * The public API: a {@link jitworkbench.core.Line} and the analyses of it. Values are immutable and
 * safe to share between threads. Packages named {@code internal} are not part of the API.
 */
@NullMarked
package jitworkbench.core;

import org.jspecify.annotations.NullMarked;
