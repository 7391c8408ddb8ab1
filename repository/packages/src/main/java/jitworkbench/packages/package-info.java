/** What the build of the archives needs. Nothing here is shipped. */
@NullMarked
package jitworkbench.packages;

import org.jspecify.annotations.NullMarked;
