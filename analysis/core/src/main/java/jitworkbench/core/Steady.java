package jitworkbench.core;

import java.util.List;

/**
 * The safe states that also have an endless safe past, which is where a line ends up.
 *
 * @param sets for each refill node; empty unless the whole safe sets are known
 * @param exact whether the sets are the steady states, and not just a superset
 * @param depth the length of the safe past that every state of the sets has at least
 * @param cycles the shortest cycles; of a continuum of them, one
 */
public record Steady(
    List<Stability.SafeSet> sets,
    boolean exact,
    int depth,
    List<Stability.Cycle> cycles,
    boolean cutShort) {}
