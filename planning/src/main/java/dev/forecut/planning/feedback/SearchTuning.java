package dev.forecut.planning.feedback;

import dev.forecut.anticipation.annealing.Scale;
import dev.forecut.core.operations.Operations;
import dev.forecut.tactical.model.WarmRoutes;

/**
 * The settings of a {@link Search}. Good plans differ by little, so few of these can be shown to matter by more than the luck of a seed.
 * Work is counted in periods laid out, and one trial takes about ten. A temperature
 * is a share of the sales of a mean stop. A cooling is one annealing run (see {@link Cooling}).
 *
 * @param chains the number of parallel chains in each round
 * @param mostRoundsAtOnce the largest wave of rounds
 * @param workPerPlace one chain's work in a round, for each stop times each block of the plan
 * @param mostWorkPerStop the cap on that work for each stop
 * @param mostWork the cap on that work in total
 * @param manyStops a plan with more stops than this spends half its time in linear programs
 * @param mostWorkForMany the cap on the total work for a plan with more than {@code manyStops} stops
 * @param coolingWork the least work of one cooling is this times the cube of the number of stops
 * @param leastStops in that formula, a smaller plan counts as having this many stops
 * @param sampledShareOfWork the share of the work that a plan for a sampled future gets, since a study has many
 * @param hot the first temperature of a long cooling, and the least first one of a short cooling
 * @param hotStops in a plan with fewer stops than this, a long cooling starts at a proportionally lower temperature
 * @param hottest the highest first temperature of a short cooling
 * @param cold the temperature that a cooling falls to
 * @param reheat how far a search from a good plan may stray from it, from 0 to 1
 * @param leastShareKept a cooling has failed if repairing its broken rules leaves less than this share of the harvest
 * @param mostCoolingsToSucceed the most coolings that a chain runs in the attempt to get one that succeeds
 * @param temperatures the least number of steps from hot to cold
 * @param workPerVariable the work between two linear programs, for each of their variables
 * @param leastFits the least number of linear programs in a cooling
 * @param largeProgram from so many variables on, a linear program counts as large
 * @param slowProgram beyond so many variables, the time of a linear program grows about with their square
 * @param stopsInHaste with at least this many stops, a quick search for one of a study's further plans is "in haste":
 *     it would spend most of its time in linear programs, so it runs only one chain
 * @param fitsInHaste the number of linear programs in a cooling of a search in haste
 * @param thoroughWorkPerStop a long cooling with less work than this for each stop is kept cooler
 * @param mostPolishedSize a case is polished if the size of its {@code WarmRoutes} is no more than this
 * @param coolingsPerPolish the best plan of so many coolings is polished
 * @param polishSolvesPerStop the number of solves in a polish, for each stop
 * @param hardLossShare a small case is hard if a round leaves it this share of the stake below its tactical plan, or
 *     missing more of the rules
 * @param hardRounds the number of extra rounds that a hard case gets from the same start
 * @param repairWorkPerStop the work of mending a plan that breaks a rule once waits have taken some of its hours
 * @param firstWorkloadPrice the penalty in the first fit for each m³ short of a crew's workload, as a share of the
 *     sales per m³
 * @param mostShareBeyondRoom the tactical model is solved again if more of its volume than this has no
 *     {@link BlockRoom}
 * @param gapWithinRoom the gap of that solve
 * @param mostJointVisits a case with more blocks times periods is never solved as {@link BothLevels}
 * @param mostJointBinaries a case with more binaries than this is never solved as {@link BothLevels}
 * @param jointNodes the node limit of that MIP
 * @param jointGap the optimality gap of that MIP
 * @param coldShareOfWork the share of the usual work for a search that stays near its start, such as that MIP's routes
 * @param preparingShareOfTime under a time limit, the share of what is left that each step before the search may take
 * @param searchShareOfTime the share that a chain's coolings may take, which leaves the rest for finishing their plan
 * @param leastCoolingShareOfTime one of many coolings may take at least this share, so that a pause of the computer
 *     does not cut it short
 * @param annealingShareOfTime the share of a cooling's time that its trials may take, which leaves the rest for linear
 *     programs
 */
record SearchTuning(
        int chains,
        int mostRoundsAtOnce,
        double workPerPlace,
        double mostWorkPerStop,
        double mostWork,
        int manyStops,
        double mostWorkForMany,
        double coolingWork,
        int leastStops,
        double sampledShareOfWork,
        double hot,
        double hotStops,
        double hottest,
        double cold,
        double reheat,
        double leastShareKept,
        int mostCoolingsToSucceed,
        int temperatures,
        double workPerVariable,
        int leastFits,
        int largeProgram,
        int slowProgram,
        int stopsInHaste,
        int fitsInHaste,
        double thoroughWorkPerStop,
        int mostPolishedSize,
        int coolingsPerPolish,
        double polishSolvesPerStop,
        double hardLossShare,
        int hardRounds,
        int repairWorkPerStop,
        double firstWorkloadPrice,
        double mostShareBeyondRoom,
        double gapWithinRoom,
        int mostJointVisits,
        int mostJointBinaries,
        int jointNodes,
        double jointGap,
        double coldShareOfWork,
        double preparingShareOfTime,
        double searchShareOfTime,
        double leastCoolingShareOfTime,
        double annealingShareOfTime) {
    static final SearchTuning DEFAULT = new SearchTuning(
            /* chains= */ 2,
            /* mostRoundsAtOnce= */ 8,
            /* workPerPlace= */ 15_000,
            /* mostWorkPerStop= */ 180_000,
            /* mostWork= */ 25e6,
            /* manyStops= */ 800,
            /* mostWorkForMany= */ 16e6,
            /* coolingWork= */ 10,
            /* leastStops= */ 13,
            /* sampledShareOfWork= */ 0.05,
            /* hot= */ 0.025,
            /* hotStops= */ 120,
            /* hottest= */ 0.1,
            /* cold= */ 0.0008,
            /* reheat= */ 0.8,
            /* leastShareKept= */ 0.97,
            /* mostCoolingsToSucceed= */ 6,
            /* temperatures= */ 40,
            /* workPerVariable= */ 100,
            /* leastFits= */ 4,
            /* largeProgram= */ 16_000,
            /* slowProgram= */ 5_000,
            /* stopsInHaste= */ 200,
            /* fitsInHaste= */ 2,
            /* thoroughWorkPerStop= */ 90_000,
            /* mostPolishedSize= */ 400,
            /* coolingsPerPolish= */ 7,
            /* polishSolvesPerStop= */ 20,
            /* hardLossShare= */ 0.02,
            /* hardRounds= */ 2,
            /* repairWorkPerStop= */ 2_000,
            /* firstWorkloadPrice= */ 0.3,
            /* mostShareBeyondRoom= */ 0.1,
            /* gapWithinRoom= */ 0.05,
            /* mostJointVisits= */ 100,
            /* mostJointBinaries= */ 200,
            /* jointNodes= */ 30,
            /* jointGap= */ 0.005,
            /* coldShareOfWork= */ 0.1,
            /* preparingShareOfTime= */ 0.2,
            /* searchShareOfTime= */ 0.8,
            /* leastCoolingShareOfTime= */ 0.3,
            /* annealingShareOfTime= */ 0.5);

    /** Whether a case is small enough to be polished. */
    boolean isSmall(Operations operations) {
        return WarmRoutes.size(operations) <= mostPolishedSize;
    }

    /** The work of one chain in one round. */
    double workFor(Scale scale) {
        return Math.min(
                scale.stops() > manyStops ? mostWorkForMany : mostWork,
                scale.stops() * Math.min(mostWorkPerStop, workPerPlace * scale.blocks()));
    }

    /** The least work of one cooling. */
    double workOfCooling(Scale scale) {
        return coolingWork * StrictMath.pow(Math.max(leastStops, scale.stops()), 3);
    }

    /**
     * How many coolings a chain may run while they all fail. Each has {@code share} of the usual work, and together
     * they may have at most twice the usual work.
     */
    int coolingsToSucceed(double share) {
        return (int) Math.min(mostCoolingsToSucceed, 2 / share);
    }

    boolean needsHaste(Scale scale) {
        return scale.stops() >= stopsInHaste;
    }

    /**
     * How many linear programs a cooling solves. A large program takes seconds, so its minimum is lower by one. But it gets only a handful, and
     * each of those gains much, so they are not thinned out as those of a slow program are.
     */
    int fits(long work, int variables) {
        double fits = work / (workPerVariable * variables);
        return (int)
                (variables > largeProgram
                        ? Math.max(leastFits - 1, fits)
                        : Math.max(leastFits, fits / Math.max(1, (double) variables / slowProgram)));
    }

    /**
     * The factor, at most 1, for a cooling's temperatures. A cooling with little work for the plan's size stays
     * cooler, because it could not rebuild the routes that a high temperature breaks up.
     */
    double coolness(long work, Scale scale) {
        return Math.sqrt(Math.min(1, work / Math.min(workOfCooling(scale), thoroughWorkPerStop * scale.stops())));
    }

    /**
     * The first temperature of a long cooling, for a heat from 0 to 1. A plan with few stops starts cooler, because
     * each of its stops sells for much more than a move costs.
     */
    double firstOfLongCooling(Scale scale, double heat) {
        return cold * StrictMath.pow(Math.max(1, hot / cold * Math.min(1, scale.stops() / hotStops)), heat);
    }

    /** The temperature of a geometric schedule that starts at {@code first}, at a progress from 0 to 1. */
    double temperature(double first, double progress) {
        return first * StrictMath.pow(cold / first, progress);
    }
}
