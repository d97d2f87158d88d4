package dev.forecut.anticipation.contracts;

/**
 * The tuning of the search for whom to hire.
 *
 * @param searchShareOfTime The search may take this share of the time, and the rest is kept for the final schedule.
 * @param trialsTimesTargets Each of the search's three phases tries this many rosters, divided by the number of
 *     targets.
 * @param fewestTrials A phase may try at least this many rosters, however many targets there are.
 * @param mostTrials A phase tries at most this many rosters, however few targets there are.
 * @param mostNodes The MIP that proposes a roster may search this many nodes.
 * @param tieBreak The preferences for fewer contracts and stronger machines add up to less than this many
 *     machine-periods. It must be below 1.
 * @param leastAddedShare A team that falls short must gain at least this share of the hours of the weakest machine
 *     that it lacks.
 */
record ContractTuning(
        double searchShareOfTime,
        int trialsTimesTargets,
        int fewestTrials,
        int mostTrials,
        int mostNodes,
        double tieBreak,
        double leastAddedShare) {
    static final ContractTuning DEFAULT = new ContractTuning(
            /* searchShareOfTime= */ 0.8,
            /* trialsTimesTargets= */ 1_200,
            /* fewestTrials= */ 8,
            /* mostTrials= */ 200,
            /* mostNodes= */ 300,
            /* tieBreak= */ 0.4,
            /* leastAddedShare= */ 0.03);
}
