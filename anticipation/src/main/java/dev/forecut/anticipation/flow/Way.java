package dev.forecut.anticipation.flow;

/**
 * A pool's way to a stop: from another stop in the same period, or from the last that it made in an earlier one.
 *
 * @param fromPeriod -1 from a start block
 */
record Way(int pool, int fromPeriod, int fromBlock, int period, int block) {
    /** Whether it begins a machine's tour of the period. */
    boolean begins() {
        return fromPeriod < period;
    }
}
