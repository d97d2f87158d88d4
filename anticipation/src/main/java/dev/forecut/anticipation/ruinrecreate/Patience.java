package dev.forecut.anticipation.ruinrecreate;

/**
 * Says after how many trials a search gives up.
 *
 * @param trialsPerJob The search ends after this many trials for each job without a gain, or a few times as many in
 *     all.
 * @param mostTrials The search ends after this many trials, however many jobs there are.
 */
public record Patience(int trialsPerJob, long mostTrials) {

    boolean isSpent(RuinRecreateTuning.Sweeps sweeps, int jobs, long trials, long trialsSinceGain) {
        long inARow = (long) trialsPerJob * (jobs + sweeps.extraJobs());
        return trialsSinceGain >= inARow || trials >= Math.min(mostTrials, sweeps.patienceInAll() * inARow);
    }
}
