package dev.forecut.anticipation.ruinrecreate;

import java.util.List;

/**
 * The tuning of {@link RuinAndRecreate}. How long it searches is up to each caller's {@link Patience}.
 *
 * @param seed The random numbers start from this seed.
 * @param sweeps These set the length of the sweeps over the year.
 * @param annealing These set the temperature and the weight of violations while a stretch of periods is annealed.
 * @param penalties These say how much each kind of violation counts.
 * @param trialMix These say how often each kind of trial is made.
 * @param ruin These set how many stops a trial removes.
 * @param recreate These set how removed jobs are put back.
 * @param idling These set how stops without work are added.
 */
record RuinRecreateTuning(
        long seed,
        Sweeps sweeps,
        Annealing annealing,
        Penalties penalties,
        TrialMix trialMix,
        Ruin ruin,
        Recreate recreate,
        Idling idling) {
    static final RuinRecreateTuning DEFAULT = new RuinRecreateTuning(
            /* seed= */ 1,
            new Sweeps(
                    /* firstTrialsPerJob= */ 30,
                    /* growth= */ 1.25,
                    /* mostTrialsPerJob= */ 2_000,
                    /* stretchPeriods= */ List.of(5, 3, 4, 2, 6, 3),
                    /* trialsBetweenClocks= */ 256,
                    /* patienceInAll= */ 4,
                    /* extraJobs= */ 10),
            new Annealing(
                    /* stages= */ 30,
                    /* broadStageEvery= */ 3,
                    /* leastHeat= */ 0.03,
                    /* mostHeat= */ 0.3,
                    /* cooling= */ 0.05,
                    /* mostFirstWeight= */ 15,
                    /* weightRise= */ 1.3,
                    /* weightFall= */ 0.85,
                    /* lastStages= */ 2,
                    /* lastRise= */ 100,
                    /* prohibitiveWeight= */ 1e5),
            new Penalties(
                    /* skippedJobHours= */ 3,
                    /* crowdHours= */ 5,
                    /* prohibitiveHours= */ 1e5,
                    /* leastOverrunCrowds= */ 100,
                    /* quotaShare= */ 0.1,
                    /* drivingWeight= */ 1e-6),
            new TrialMix(
                    /* nudgeShare= */ 0.1,
                    /* nudgesPerEarlier= */ 4,
                    /* handoverShare= */ 0.15,
                    /* handoverScale= */ 1.5,
                    /* handoverCeiling= */ 1.01,
                    /* twoPeriodShare= */ 0.2,
                    /* waiverShare= */ 0.3,
                    /* swapShare= */ 0.7,
                    /* mostSwaps= */ 3,
                    /* splitsPerHelper= */ 2),
            new Ruin(/* longestString= */ 10, /* moreThanAString= */ 2, /* splitShare= */ 0.5),
            new Recreate(
                    /* randomOrders= */ 4,
                    /* largestFirstOrders= */ 4,
                    /* furthestFirstOrders= */ 2,
                    /* nearestFirstOrders= */ 1,
                    /* placesPerBlink= */ 100,
                    /* fewJobs= */ 14,
                    /* openEndedShare= */ 0.3,
                    /* helpShare= */ 0.5,
                    /* leastHelpMoves= */ 0.2,
                    /* mostHelpMoves= */ 2),
            new Idling(
                    /* leftOutShare= */ 0.15,
                    /* cheaperPeriodShare= */ 0.5,
                    /* violatedShare= */ 0.3,
                    /* randomShare= */ 0.04));

    /**
     * These set the length of the sweeps over the year.
     *
     * @param firstTrialsPerJob The first sweep makes this many trials for each job.
     * @param growth Each later sweep makes this many times the trials of the one before.
     * @param mostTrialsPerJob No sweep makes more than this many trials for each job.
     * @param stretchPeriods Successive sweeps anneal this many periods at a time, in rotation.
     * @param trialsBetweenClocks The clock is read once in this many trials.
     * @param patienceInAll A search ends after this many times the trials that its patience allows without a gain.
     * @param extraJobs Patience counts this many jobs more than there are, so that a small case gets enough trials.
     */
    record Sweeps(
            int firstTrialsPerJob,
            double growth,
            int mostTrialsPerJob,
            List<Integer> stretchPeriods,
            int trialsBetweenClocks,
            int patienceInAll,
            int extraJobs) {}

    /**
     * These set the temperature and the weight of violations while a stretch of periods is annealed.
     *
     * @param stages The temperature falls in this many stages.
     * @param broadStageEvery While routes are infeasible, one stage in this many tries all jobs, and the rest only
     *     those in violated periods.
     * @param leastHeat The first temperature is at least this share of the mean cost of a move.
     * @param mostHeat The first temperature is at most this share of the mean cost of a move.
     * @param cooling The last temperature is this share of the first.
     * @param mostFirstWeight At first, a violation of a mean job's hours costs between one move and this many.
     * @param weightRise After a stage, the weight of a period that has a violation is multiplied by this.
     * @param weightFall After a stage, the weight of a period that has none is multiplied by this.
     * @param lastStages This many stages at the end drive out the violations that remain.
     * @param lastRise Before those stages, every weight is multiplied by this.
     * @param prohibitiveWeight Violations weigh this many times more outside the stretch, and this much while the
     *     first routes are built.
     */
    record Annealing(
            int stages,
            int broadStageEvery,
            double leastHeat,
            double mostHeat,
            double cooling,
            double mostFirstWeight,
            double weightRise,
            double weightFall,
            int lastStages,
            double lastRise,
            double prohibitiveWeight) {}

    /**
     * These say how much each kind of violation counts.
     *
     * @param skippedJobHours A job that no machine visits counts as this many more hours, so that a tiny one is not
     *     cheaper to skip than to reach.
     * @param crowdHours A crowded block counts as this many hours in a search for feasibility.
     * @param prohibitiveHours A crowded block counts as this many hours in the other searches, which may not leave
     *     one.
     * @param leastOverrunCrowds In those searches, an hour of moves over a limit counts as at least this many crowded
     *     blocks.
     * @param quotaShare In the search for the least uncut, a m³ below a quota counts as this share of an uncut m³.
     * @param drivingWeight An hour of moving costs this many lowbed hours, which breaks ties in favour of less
     *     driving.
     */
    record Penalties(
            double skippedJobHours,
            double crowdHours,
            double prohibitiveHours,
            int leastOverrunCrowds,
            double quotaShare,
            double drivingWeight) {}

    /**
     * These say how often each kind of trial is made.
     *
     * @param nudgeShare This share of the trials changes one route at random.
     * @param nudgesPerEarlier One in this many of those changes the period before the job's.
     * @param handoverShare This share of the trials has two machines trade routes.
     * @param handoverScale A trade that ends before the horizon lasts this many periods, divided by a random number.
     * @param handoverCeiling That random number is this value minus a uniform draw from 0 to 1, so the nearer this is
     *     to 1, the longer a trade can be.
     * @param twoPeriodShare This share of the trials ruins two periods at once.
     * @param waiverShare In the search for the least uncut, held machines may give up their blocks in this share of
     *     the trials.
     * @param swapShare This share of the changed periods is searched for swaps.
     * @param mostSwaps A trial makes at most this many swaps in a period.
     * @param splitsPerHelper A trial adds at most this many shared stops in a period for each machine beyond the
     *     first.
     */
    record TrialMix(
            double nudgeShare,
            int nudgesPerEarlier,
            double handoverShare,
            double handoverScale,
            double handoverCeiling,
            double twoPeriodShare,
            double waiverShare,
            double swapShare,
            int mostSwaps,
            int splitsPerHelper) {}

    /**
     * These set how many stops a trial removes.
     *
     * @param longestString At most this many stops are removed from one route.
     * @param moreThanAString A ruin removes about this many stops more than its longest string has.
     * @param splitShare This share of the strings keeps some stops in its middle.
     */
    record Ruin(int longestString, double moreThanAString, double splitShare) {}

    /**
     * These set how removed jobs are put back.
     *
     * @param randomOrders This is the relative frequency of inserting the jobs in random order.
     * @param largestFirstOrders This is the relative frequency of inserting the largest job first.
     * @param furthestFirstOrders This is the relative frequency of inserting first the job that is furthest from the
     *     ruin's centre.
     * @param nearestFirstOrders This is the relative frequency of inserting first the job that is nearest to it.
     * @param placesPerBlink About one place in this many is overlooked, so that the same jobs do not always give the
     *     same routes.
     * @param fewJobs Where targets may be left, half the trials insert fewer jobs than this, so that one that fits
     *     nowhere blocks no others.
     * @param openEndedShare This share of the trials ignores the move to the next period's work, which another machine
     *     may take over.
     * @param helpShare This share of the trials lets a machine take more than it has hours for, expecting another to
     *     help.
     * @param leastHelpMoves Such help is taken to cost at least this many mean moves.
     * @param mostHelpMoves Such help is taken to cost at most this many mean moves.
     */
    record Recreate(
            int randomOrders,
            int largestFirstOrders,
            int furthestFirstOrders,
            int nearestFirstOrders,
            int placesPerBlink,
            int fewJobs,
            double openEndedShare,
            double helpShare,
            double leastHelpMoves,
            double mostHelpMoves) {}

    /**
     * These set how stops without work are added.
     *
     * @param leftOutShare A stop that would save money is left out this often, since its hours or its round may be
     *     needed.
     * @param cheaperPeriodShare A move that would be cheaper in the neighbouring period is shifted there this often.
     * @param violatedShare Any other move is shifted this often if its period has a violation.
     * @param randomShare Any other move is shifted this often if its period has no violation.
     */
    record Idling(double leftOutShare, double cheaperPeriodShare, double violatedShare, double randomShare) {}
}
