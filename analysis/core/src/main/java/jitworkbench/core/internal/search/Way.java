package jitworkbench.core.internal.search;

import java.util.List;

/** Moves from some state into a set that is proved safe. */
record Way(List<Integer> moves, Haven haven) {}
