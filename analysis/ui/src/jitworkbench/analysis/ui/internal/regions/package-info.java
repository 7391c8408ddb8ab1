/** The Regions view. */
@NullMarked
package jitworkbench.analysis.ui.internal.regions;

import org.jspecify.annotations.NullMarked;
