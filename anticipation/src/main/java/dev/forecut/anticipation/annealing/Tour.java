package dev.forecut.anticipation.annealing;

import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Stops;

/** One machine's stops in one period, and what it cuts on each: 0 if it only moves there ahead of its work. The arrays are never changed. */
final class Tour {
    static final Tour IDLE = new Tour(Routes.NO_STOPS, new double[0]);

    final int[] blocks;
    final double[] m3;

    Tour(int[] blocks, double[] m3) {
        this.blocks = blocks;
        this.m3 = m3;
    }

    boolean cutsAny() {
        for (double each : m3) {
            if (each > 0) {
                return true;
            }
        }
        return false;
    }

    /** Its stops without work that the next tour does not cut on. A move must lead to work by then. */
    int straysBefore(Tour next) {
        int strays = 0;
        for (int stop = 0; stop < blocks.length; stop++) {
            if (m3[stop] == 0) {
                int place = Stops.indexOf(next.blocks, blocks[stop]);
                strays += place >= 0 && next.m3[place] > 0 ? 0 : 1;
            }
        }
        return strays;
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
