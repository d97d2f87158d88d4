package dev.forecut.core.sequence;

import java.io.Serializable;

/**
 * One crew on one block, from its arrival until it has cut the volume.
 *
 * @param m3 0 for a stop without work
 * @param fromPeriod the crew does not start there sooner; or {@link #UNSTATED}
 * @param toPeriod the work may be spread up to the end of this period; or {@link #UNSTATED} for full pace
 * @param isLocked whether a search must keep it
 */
public record Stay(int block, double m3, int fromPeriod, int toPeriod, boolean isLocked) implements Serializable {
    public static final int UNSTATED = -1;

    /** Begun at once, and cut at full pace. */
    public Stay(int block, double m3) {
        this(block, m3, UNSTATED, UNSTATED, false);
    }

    public Stay between(int first, int last) {
        return new Stay(block, m3, first, last, isLocked);
    }

    /** With these periods in place of those that it does not state. It never begins later than it is to end. */
    public Stay orBetween(int first, int last) {
        int end = toPeriod == UNSTATED ? last : toPeriod;
        return between(fromPeriod == UNSTATED ? Math.min(first, end) : fromPeriod, end);
    }

    public Stay withM3(double volume) {
        return new Stay(block, volume, fromPeriod, toPeriod, isLocked);
    }

    public Stay locked(boolean isKept) {
        return new Stay(block, m3, fromPeriod, toPeriod, isKept);
    }
}
