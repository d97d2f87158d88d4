package dev.forecut.anticipation.beam;

import org.jspecify.annotations.Nullable;

/** Where a team's machines are between two periods, and the cheapest known way of getting there. */
final class State {
    final @Nullable State before;
    /** By member: its stops in the period just ended, and its block now. */
    final int[][] stops;

    final int[] blocks;
    final double cost;
    /** No whole schedule through this state costs less. */
    final double estimate;

    State(@Nullable State before, int[][] stops, int[] blocks, double cost, double estimate) {
        this.before = before;
        this.stops = stops;
        this.blocks = blocks;
        this.cost = cost;
        this.estimate = estimate;
    }
}
