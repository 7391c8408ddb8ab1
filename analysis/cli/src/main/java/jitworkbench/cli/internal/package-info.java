/** The {@code jit} command: one class for each subcommand, and the options that they share. */
@NullMarked
package jitworkbench.cli.internal;

import org.jspecify.annotations.NullMarked;
