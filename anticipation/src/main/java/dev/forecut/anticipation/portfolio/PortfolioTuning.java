package dev.forecut.anticipation.portfolio;

/**
 * The tuning of {@link PortfolioMethod} that is the same at every {@link Effort}.
 *
 * @param shareOfTimeForBeam One exact search may take this share of the time that is left.
 * @param shareOfTimeToFit The search for feasible routes may take this share of the time that is left.
 * @param shareOfTimeForBound One pass of one system's bound may take this share of the time that is left.
 * @param sweepsForAPass After the first turn, ruin and recreate makes this many sweeps for each pass of the bound.
 * @param trialsBeforeABound It makes this many trials before the first pass, since with little time good routes matter
 *     more than a proof.
 * @param fewJobsInATour First routes are rounded from the flow bound where a tour has at most this many jobs on
 *     average.
 * @param wholeMipNodes The MIP of the whole problem may search this many nodes.
 * @param mostWindowBinaries The MIP tries to prove a window of periods infeasible only if it has at most this many
 *     binaries.
 * @param windowNodes The MIP of one window may search this many nodes.
 */
record PortfolioTuning(
        double shareOfTimeForBeam,
        double shareOfTimeToFit,
        double shareOfTimeForBound,
        int sweepsForAPass,
        int trialsBeforeABound,
        int fewJobsInATour,
        int wholeMipNodes,
        int mostWindowBinaries,
        int windowNodes) {
    static final PortfolioTuning DEFAULT = new PortfolioTuning(
            /* shareOfTimeForBeam= */ 0.4,
            /* shareOfTimeToFit= */ 0.9,
            /* shareOfTimeForBound= */ 0.7,
            /* sweepsForAPass= */ 2,
            /* trialsBeforeABound= */ 25_000,
            /* fewJobsInATour= */ 3,
            /* wholeMipNodes= */ 5_000,
            /* mostWindowBinaries= */ 8_000,
            /* windowNodes= */ 200);
}
