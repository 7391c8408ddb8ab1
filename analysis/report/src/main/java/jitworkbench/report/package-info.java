/**
 * Results in words and as data. This serves the product's own front ends, and is not public API.
 */
@NullMarked
package jitworkbench.report;

import org.jspecify.annotations.NullMarked;
