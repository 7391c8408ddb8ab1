/** The benchmarks of docs/benchmarks.md. */
@NullMarked
package jitworkbench.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
