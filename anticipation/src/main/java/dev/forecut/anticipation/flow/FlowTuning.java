package dev.forecut.anticipation.flow;

/**
 * The tuning of {@link FlowBound} and {@link EntryBound}. It changes how tight and how quick they are, but never their
 * validity.
 *
 * @param mostStopsInARun A run of periods that is bounded together has two periods, or more as long as its stops,
 *     counted once for each pool, number at most this.
 * @param nearestNow A linear program starts with arcs into each job from this many of the nearest jobs of the same
 *     period.
 * @param nearestBefore It also starts with arcs from this many of the nearest jobs of the period before.
 * @param moreRoundsOfCuts The first pass has one round of cuts, and each later pass has this many more.
 * @param fewJobs Rounds of cuts are quick in a case with fewer jobs than this, so their number is multiplied by this
 *     divided by the number of jobs.
 * @param leastGain A pass that raises the bound by less than this share is the last.
 * @param escapeMovesPerJob The variable that keeps a period feasible costs this many mean moves for each job.
 * @param mostPools A system's machines are grouped into at most this many pools.
 * @param alike Machines that differ by at most this share are pooled. It is doubled until the pools are few enough.
 * @param hoursDiscount A difference in hours counts this many times less than one in move costs or bans.
 * @param leastBreach A cut is added only if the flows break it by more than this many machines.
 * @param largestSet A cut covers at most this many stops.
 * @param leastFlow Rounding to routes ignores the arcs that carry no more than this many machines.
 * @param movesWithoutClock The entry bound looks at this many moves before the clock may stop it.
 */
record FlowTuning(
        int mostStopsInARun,
        int nearestNow,
        int nearestBefore,
        int moreRoundsOfCuts,
        int fewJobs,
        double leastGain,
        double escapeMovesPerJob,
        int mostPools,
        double alike,
        double hoursDiscount,
        double leastBreach,
        int largestSet,
        double leastFlow,
        long movesWithoutClock) {
    static final FlowTuning DEFAULT = new FlowTuning(
            /* mostStopsInARun= */ 300,
            /* nearestNow= */ 5,
            /* nearestBefore= */ 2,
            /* moreRoundsOfCuts= */ 3,
            /* fewJobs= */ 300,
            /* leastGain= */ 3e-4,
            /* escapeMovesPerJob= */ 1_000,
            /* mostPools= */ 4,
            /* alike= */ 0.02,
            /* hoursDiscount= */ 10,
            /* leastBreach= */ 0.02,
            /* largestSet= */ 100,
            /* leastFlow= */ 0.01,
            /* movesWithoutClock= */ 1_000_000);

    FlowTuning withMostStopsInARun(int stops) {
        return new FlowTuning(
                stops,
                nearestNow,
                nearestBefore,
                moreRoundsOfCuts,
                fewJobs,
                leastGain,
                escapeMovesPerJob,
                mostPools,
                alike,
                hoursDiscount,
                leastBreach,
                largestSet,
                leastFlow,
                movesWithoutClock);
    }
}
