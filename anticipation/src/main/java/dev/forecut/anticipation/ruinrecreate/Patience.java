package dev.forecut.anticipation.ruinrecreate;

/**
 * When a search gives up, in counts.
 *
 * @param trialsPerJob so many in a row that gain nothing end it, and so do {@value #TIMES_IN_ALL} times as many in all
 * @param mostTrials in all, however many jobs there are
 */
public record Patience(int trialsPerJob, long mostTrials) {
    private static final int TIMES_IN_ALL = 4;
    /** A small case counts as having so many jobs more. */
    private static final int EXTRA_JOBS = 10;

    boolean isSpent(int jobs, long trials, long trialsSinceGain) {
        long inARow = (long) trialsPerJob * (jobs + EXTRA_JOBS);
        return trialsSinceGain >= inARow || trials >= Math.min(mostTrials, TIMES_IN_ALL * inARow);
    }
}
