package jitworkbench.tables.internal.layout;

import java.util.List;

/** The tables that were found. There is at least one of products. */
public record Layout(List<Table> products, List<Table> setups) {}
