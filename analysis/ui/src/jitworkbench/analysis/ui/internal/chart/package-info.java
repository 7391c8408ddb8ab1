/** Shows any chart in a window, and exports it. */
@NullMarked
package jitworkbench.analysis.ui.internal.chart;

import org.jspecify.annotations.NullMarked;
