package dev.forecut.tactical.dive;

import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.model.Hires;
import dev.forecut.tactical.model.Opening;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Finds a near-optimal set of visits. It solves the relaxation for a bound, dives for a first plan, and then frees a
 * few periods at a time and dives again. It stops when the gap is met, or after the dives or solves that {@link
 * DiveTuning} allows. The bound holds wherever it stops.
 */
public final class VisitSearch {

    /**
     * The best visits found.
     *
     * @param hired the offers of {@link Hires} that are taken for them
     * @param bound on the profit of any plan, less its penalties
     * @param leastMissingM3 no plan misses less of the rules that force work
     * @param openings how many there are
     * @param isOutOfWork whether it has used all the work that it was allowed
     */
    public record Result(
            Set<Opening> visits,
            BitSet hired,
            double bound,
            double leastMissingM3,
            int openings,
            boolean cutShortByClock,
            boolean isOutOfWork) {}

    private VisitSearch() {}

    /**
     * Starts from the targets of a known plan, if there are any. The first {@code missingM3} by which the rules are
     * missed carry no penalty.
     */
    public static Result run(
            Conditions conditions,
            List<Target> known,
            double missingM3,
            Solver solver,
            Limits limits,
            Deadline deadline) {
        return run(conditions, known, missingM3, solver, limits, deadline, Double.POSITIVE_INFINITY);
    }

    /** The same, but no further dive starts after some work. That is counted as the variables of all the linear solves together. */
    public static Result run(
            Conditions conditions,
            List<Target> known,
            double missingM3,
            Solver solver,
            Limits limits,
            Deadline deadline,
            double mostWork) {
        DiveTuning tuning = DiveTuning.of(conditions.forest());
        DiveTuning.Improvement improvement = tuning.improvement();
        try (Relaxation relaxation =
                new Relaxation(conditions, missingM3, solver, limits, deadline, tuning.columns())) {
            Decisions decisions = new Decisions(relaxation, conditions);
            Relaxation.Point root = solveRoot(relaxation, tuning.columns(), limits);
            SplittableRandom random = new SplittableRandom(tuning.seed());

            Dive first = new Dive(relaxation, decisions, conditions, () -> 1, tuning.batches());
            Dive.Found best = known.isEmpty()
                    ? first.from(root, Double.NEGATIVE_INFINITY)
                    : diveAround(known, relaxation, decisions, first, tuning.columns());
            Dive again = new Dive(
                    relaxation,
                    decisions,
                    conditions,
                    () -> 1 + improvement.noise() * random.nextDouble(),
                    tuning.batches());
            int fruitless = 0;
            while (!meetsGap(best, relaxation, limits)
                    && fruitless < improvement.mostFruitlessDives()
                    && relaxation.solves() < improvement.mostSolves()
                    && relaxation.work() < mostWork
                    && !deadline.hasPassed()) {
                freeSome(
                        relaxation,
                        decisions,
                        best,
                        conditions.forest().periods().size(),
                        random,
                        improvement);
                double toBeat = best.isComplete()
                        ? best.profit() + improvement.leastGain() * best.stake()
                        : Double.NEGATIVE_INFINITY;
                Dive.Found found = again.from(
                        relaxation.solve(improvement.rounds(), tuning.columns().plainGap(), Double.POSITIVE_INFINITY),
                        toBeat);
                // While more is missed than must be, a dive counts as fruitful only if it misses less.
                boolean missesMore = best.isComplete()
                        && found.missingM3()
                                > Math.max(
                                        relaxation.leastMissingM3() + Tolerance.FIT_M3,
                                        best.missingM3() - Tolerance.FIT_M3);
                fruitless = found.isComplete() && !missesMore
                        ? 0
                        : fruitless
                                + (best.missingM3() > relaxation.leastMissingM3() + Tolerance.FIT_M3
                                        ? improvement.fruitlessWhileMissing()
                                        : 1);

                best = found.isComplete() ? found : best;
            }
            return new Result(
                    best.visits().stream().mapToObj(relaxation.openings::get).collect(Collectors.toSet()),
                    best.hired(),
                    relaxation.bound(),
                    relaxation.leastMissingM3(),
                    relaxation.openings.size(),
                    deadline.hasPassed(),
                    relaxation.work() >= mostWork);
        }
    }

    /** With many machines for hire, a solve takes a fifth of the steps while all are taken. So most columns are generated then. */
    private static Relaxation.Point solveRoot(Relaxation relaxation, DiveTuning.Columns columns, Limits limits) {
        double tolerance = Math.max(1e-8, columns.boundShareOfGap() * limits.gap());
        if (columns.smoothing() == 0 || relaxation.hiring.offers.isEmpty()) {
            return relaxation.solve(columns.mostRootRounds(), tolerance, Double.POSITIVE_INFINITY);
        }
        relaxation.hiring.chooseAll(offer -> Decision.MADE);
        Relaxation.Point allHired = relaxation.solve(
                columns.mostRootRounds(), Math.max(tolerance, columns.allHiredGap()), Double.POSITIVE_INFINITY);
        relaxation.hiring.chooseAll(offer -> Decision.FREE);
        Relaxation.Point free = relaxation.solve(columns.mostRootRounds(), tolerance, Double.POSITIVE_INFINITY);
        // The clock may leave no time for the second solve.
        return Double.isFinite(free.profit) ? free : allHired;
    }

    /**
     * Dives twice and gives the better result. The first dive keeps all of a known plan's visits, and the second only
     * those to blocks that must be cleared.
     */
    private static Dive.Found diveAround(
            List<Target> known, Relaxation relaxation, Decisions decisions, Dive dive, DiveTuning.Columns columns) {
        Predicate<Opening> isMade = Opening.of(known);
        IntFunction<Decision> asKnown =
                index -> isMade.test(relaxation.openings.get(index)) ? Decision.MADE : Decision.BANNED;
        decisions.chooseAll(asKnown);
        BitSet hired = relaxation.hiring.hires.neededFor(known);
        relaxation.hiring.chooseAll(offer -> asIn(hired, offer));
        Dive.Found kept = dive.from(
                relaxation.solve(columns.mostRootRounds(), columns.plainGap(), Double.POSITIVE_INFINITY),
                Double.NEGATIVE_INFINITY);
        decisions.chooseAll(index ->
                decisions.isDue(relaxation.openings.get(index).block()) ? asKnown.apply(index) : Decision.FREE);
        relaxation.hiring.chooseAll(offer -> Decision.FREE);
        Dive.Found freed = dive.from(
                relaxation.solve(columns.mostRootRounds(), columns.plainGap(), Double.POSITIVE_INFINITY),
                kept.isComplete() ? kept.profit() : Double.NEGATIVE_INFINITY);
        return freed.isComplete() ? freed : kept;
    }

    private static boolean meetsGap(Dive.Found found, Relaxation relaxation, Limits limits) {
        return found.isComplete()
                && found.missingM3() <= relaxation.leastMissingM3() + Tolerance.FIT_M3
                && relaxation.bound() - found.profit() <= Math.max(1e-8, limits.gap()) * found.stake();
    }

    /**
     * Frees the visits in a few short runs of periods, so that wood can move between the runs, and fixes the rest as
     * they are. Where rules tie a block's visits together, a block that is visited in a freed period is freed in all
     * periods. Whom to hire is freed in the same periods, and for one machine in all.
     */
    private static void freeSome(
            Relaxation relaxation,
            Decisions decisions,
            Dive.Found best,
            int periods,
            SplittableRandom random,
            DiveTuning.Improvement improvement) {
        List<Opening> openings = relaxation.openings;
        BitSet visits = best.visits();
        BitSet free = new BitSet();
        for (int run = 0; run < improvement.freedRuns(); run++) {
            int first = random.nextInt(periods);
            free.set(first, first + 1 + random.nextInt(improvement.longestRun()));
        }
        Set<Integer> freed = visits.stream()
                .mapToObj(openings::get)
                .filter(visit -> decisions.tieVisits() && free.get(visit.period()))
                .map(Opening::block)
                .collect(Collectors.toSet());
        decisions.chooseAll(index -> free.get(openings.get(index).period())
                        || freed.contains(openings.get(index).block())
                ? Decision.FREE
                : asIn(visits, index));
        List<Hires.Offer> offers = relaxation.hiring.offers;
        int freedMachine = offers.isEmpty()
                ? -1
                : offers.get(random.nextInt(offers.size())).machine();
        relaxation.hiring.chooseAll(index ->
                free.get(offers.get(index).period()) || offers.get(index).machine() == freedMachine
                        ? Decision.FREE
                        : asIn(best.hired(), index));
    }

    private static Decision asIn(BitSet made, int index) {
        return made.get(index) ? Decision.MADE : Decision.BANNED;
    }
}
