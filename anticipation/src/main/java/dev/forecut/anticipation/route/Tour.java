package dev.forecut.anticipation.route;

import dev.forecut.anticipation.problem.Routes;

/** One machine's stops in one period, and what it cuts on each. The arrays are never changed. */
final class Tour {
    static final Tour IDLE = new Tour(Routes.NO_STOPS, new double[0]);

    final int[] blocks;
    final double[] m3;

    Tour(int[] blocks, double[] m3) {
        this.blocks = blocks;
        this.m3 = m3;
    }

    /** Whether it has these stops and volumes, which fill only the start of their arrays. */
    boolean isLike(int[] otherBlocks, double[] otherM3, int count) {
        boolean isLike = count == blocks.length;
        for (int stop = 0; isLike && stop < count; stop++) {
            isLike = blocks[stop] == otherBlocks[stop] && Math.abs(m3[stop] - otherM3[stop]) < 1e-6;
        }
        return isLike;
    }
}
