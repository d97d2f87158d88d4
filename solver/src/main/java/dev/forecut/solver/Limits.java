package dev.forecut.solver;

import java.io.Serializable;

/**
 * When a solve stops, and how many threads it has. The counts give the same result on every run; the clock does not.
 *
 * @param gap the relative distance between incumbent and bound that counts as optimal
 * @param nodes of branch and bound
 */
public record Limits(double gap, int nodes, double seconds, int threads) implements Serializable {
    /** To optimality, on one thread. */
    public static final Limits NONE = new Limits(0, Integer.MAX_VALUE, Double.POSITIVE_INFINITY, 1);

    public Limits withGap(double value) {
        return new Limits(value, nodes, seconds, threads);
    }

    public Limits withNodes(int value) {
        return new Limits(gap, value, seconds, threads);
    }

    public Limits withSeconds(double value) {
        return new Limits(gap, nodes, value, threads);
    }

    public Limits withThreads(int value) {
        return new Limits(gap, nodes, seconds, value);
    }
}
