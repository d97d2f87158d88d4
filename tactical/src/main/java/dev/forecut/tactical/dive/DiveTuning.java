package dev.forecut.tactical.dive;

import dev.forecut.core.model.ForestCase;

/**
 * The tuning of {@link VisitSearch}. Losses and gaps are shares of the stake.
 *
 * @param seed The random numbers start from this seed.
 * @param columns These set how columns are generated.
 * @param batches These set how a dive decides its visits.
 * @param improvement These set the dives that follow the first.
 */
record DiveTuning(long seed, Columns columns, Batches batches, Improvement improvement) {
    static final DiveTuning DEFAULT = new DiveTuning(
            /* seed= */ 1,
            new Columns(
                    /* mostRootRounds= */ 1_000,
                    /* boundShareOfGap= */ 0.1,
                    /* plainGap= */ 1e-4,
                    /* newOpeningsPerBlock= */ 4,
                    /* spareColumns= */ 50,
                    /* mendingRounds= */ 10,
                    /* smoothing= */ 0,
                    /* allHiredGap= */ 1,
                    /* lastResorts= */ Integer.MAX_VALUE),
            new Batches(
                    /* rounds= */ 2,
                    /* slightLoss= */ 2e-4,
                    /* heavyLoss= */ 2e-3,
                    /* periodsPerVisit= */ 4,
                    /* precedence= */ 1e6),
            new Improvement(
                    /* mostFruitlessDives= */ 60,
                    /* fruitlessWhileMissing= */ 3,
                    /* mostSolves= */ 5_000,
                    /* freedRuns= */ 2,
                    /* longestRun= */ 2,
                    /* rounds= */ 5,
                    /* noise= */ 0.3,
                    /* leastGain= */ 1e-6));

    /** Where many machines are each a system of their own, the relaxation has many nearly equal solutions, and is slow to converge. */
    static final DiveTuning MANY_SYSTEMS = new DiveTuning(
            DEFAULT.seed,
            new Columns(
                    DEFAULT.columns.mostRootRounds,
                    /* boundShareOfGap= */ 0.5,
                    DEFAULT.columns.plainGap,
                    /* newOpeningsPerBlock= */ 2,
                    DEFAULT.columns.spareColumns,
                    DEFAULT.columns.mendingRounds,
                    /* smoothing= */ 0.75,
                    /* allHiredGap= */ 0.005,
                    /* lastResorts= */ 1),
            new Batches(
                    DEFAULT.batches.rounds,
                    /* slightLoss= */ 5e-4,
                    DEFAULT.batches.heavyLoss,
                    DEFAULT.batches.periodsPerVisit,
                    DEFAULT.batches.precedence),
            DEFAULT.improvement);

    /** A large case takes many rounds of new columns, and a little smoothing spares some. */
    private static final DiveTuning LARGE =
            new DiveTuning(DEFAULT.seed, DEFAULT.columns.withSmoothing(0.5), DEFAULT.batches, DEFAULT.improvement);

    /** A case is large from this number of blocks times periods. */
    private static final int LARGE_BLOCK_PERIODS = 4_000;

    /** Systems count as many from this number of them times the periods. */
    private static final int MANY_SYSTEM_PERIODS = 150;

    static DiveTuning of(ForestCase forest) {
        int periods = forest.periods().size();
        if (forest.hasOwnSystems() && forest.systems().size() * periods >= MANY_SYSTEM_PERIODS) {
            return MANY_SYSTEMS;
        }
        return forest.blocks().size() * periods >= LARGE_BLOCK_PERIODS ? LARGE : DEFAULT;
    }

    /**
     * These set how columns are generated.
     *
     * @param mostRootRounds A solve that starts from scratch has at most this many rounds of new columns.
     * @param boundShareOfGap The bound may use up this share of the gap that was asked for.
     * @param plainGap A solve for wood values, or for the start of a later dive, stops within this gap.
     * @param newOpeningsPerBlock A round adds columns for this many of each block's best openings, besides its visits
     *     that are made.
     * @param spareColumns Beyond one for each column in use, this many unused columns are kept.
     * @param mendingRounds A solve that misses more of the rules than it must gets this many more rounds, since it may
     *     only lack columns.
     * @param smoothing Before any visit is decided, columns are priced with this share of {@link DualSmoothing}.
     * @param allHiredGap With smoothing, the first columns are generated with every machine hired, to within this gap.
     * @param lastResorts A visit that is made keeps a column that hauls nothing for each of this many of its cheapest systems.
     */
    record Columns(
            int mostRootRounds,
            double boundShareOfGap,
            double plainGap,
            int newOpeningsPerBlock,
            int spareColumns,
            int mendingRounds,
            double smoothing,
            double allHiredGap,
            int lastResorts) {
        Columns withSmoothing(double share) {
            return new Columns(
                    mostRootRounds,
                    boundShareOfGap,
                    plainGap,
                    newOpeningsPerBlock,
                    spareColumns,
                    mendingRounds,
                    share,
                    allHiredGap,
                    lastResorts);
        }
    }

    /**
     * These set how a dive decides its visits.
     *
     * @param rounds The solve after each batch has at most this many rounds of new columns.
     * @param slightLoss A batch that loses no more than this needs no new columns.
     * @param heavyLoss A batch that loses more than this for each visit is halved, or is decided the other way if it
     *     has only one.
     * @param periodsPerVisit A batch has one visit, and one more for every this many periods of the year.
     * @param precedence In the order of visits, a volume is multiplied by this for each degree of its block's urgency.
     */
    record Batches(int rounds, double slightLoss, double heavyLoss, int periodsPerVisit, double precedence) {}

    /**
     * These set the dives that follow the first.
     *
     * @param mostFruitlessDives The search ends after this many dives in a row that find nothing better.
     * @param fruitlessWhileMissing While the best plan misses more of the rules than it must, a fruitless dive counts
     *     this many times.
     * @param mostSolves No further dive starts after this many linear solves.
     * @param freedRuns Each dive frees this many runs of periods.
     * @param longestRun A freed run has at most this many periods.
     * @param rounds The solve that starts a dive has at most this many rounds of new columns.
     * @param noise In the order of visits, each volume is raised at random by up to this share.
     * @param leastGain A dive must beat the best plan by more than this.
     */
    record Improvement(
            int mostFruitlessDives,
            int fruitlessWhileMissing,
            int mostSolves,
            int freedRuns,
            int longestRun,
            int rounds,
            double noise,
            double leastGain) {}
}
