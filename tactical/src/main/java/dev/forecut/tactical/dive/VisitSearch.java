package dev.forecut.tactical.dive;

import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.model.Opening;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Finds a near-optimal set of visits. It solves the relaxation for a bound, dives for a first plan, and then frees a few periods at a
 * time and dives again, until the gap is met or a count of dives or solves is spent. The bound holds wherever it stops. After the first
 * dive, it starts none beyond 5,000 linear solves.
 */
public final class VisitSearch {
    private static final int MOST_ROOT_ROUNDS = 1_000;
    private static final int MOST_FRUITLESS_DIVES = 60;
    private static final int MOST_SOLVES = 5_000;

    /** The bound may use up this share of the gap that was asked for. */
    private static final double BOUND_SHARE_OF_GAP = 0.1;

    private static final double NOISE = 0.3;

    /**
     * The best visits found, and the relaxation's marginal values.
     *
     * @param bound on the profit of any plan, less its penalties
     * @param leastMissingM3 no plan misses less of the rules that force work
     * @param openings how many there are
     */
    public record Result(
            Set<Opening> visits,
            double bound,
            double leastMissingM3,
            WoodValues values,
            int openings,
            boolean cutShortByClock) {}

    private VisitSearch() {}

    /** Starts from the targets of a known plan, if there are any. So many m³ of what the rules miss are forgiven. */
    public static Result run(
            Conditions conditions,
            List<Target> known,
            double missingM3,
            Solver solver,
            Limits limits,
            Deadline deadline) {
        try (Relaxation relaxation = new Relaxation(conditions, missingM3, solver, limits, deadline)) {
            Decisions decisions = new Decisions(relaxation, conditions);
            Relaxation.Point root = relaxation.solve(
                    MOST_ROOT_ROUNDS, Math.max(1e-8, BOUND_SHARE_OF_GAP * limits.gap()), Double.POSITIVE_INFINITY);
            WoodValues values = relaxation.woodValues();
            SplittableRandom random = new SplittableRandom(1);

            Dive first = new Dive(relaxation, decisions, conditions, () -> 1);
            Dive.Found best = known.isEmpty()
                    ? first.from(root, Double.NEGATIVE_INFINITY)
                    : diveAround(known, relaxation, decisions, first);
            Dive again = new Dive(relaxation, decisions, conditions, () -> 1 + NOISE * random.nextDouble());
            int fruitless = 0;
            while (!meetsGap(best, relaxation, limits)
                    && fruitless < MOST_FRUITLESS_DIVES
                    && relaxation.solves() < MOST_SOLVES
                    && !deadline.hasPassed()) {
                freeSome(
                        relaxation.openings,
                        decisions,
                        best.visits(),
                        conditions.forest().periods().size(),
                        random);
                double toBeat = best.isComplete() ? best.profit() + 1e-6 * best.stake() : Double.NEGATIVE_INFINITY;
                Dive.Found found = again.from(relaxation.solve(5, 1e-4, Double.POSITIVE_INFINITY), toBeat);
                // Beside a miss that may be mended, a gain in profit is not worth more time.
                boolean missesMore = best.isComplete()
                        && found.missingM3()
                                > Math.max(
                                        relaxation.leastMissingM3() + Tolerance.FIT_M3,
                                        best.missingM3() - Tolerance.FIT_M3);
                fruitless = found.isComplete() && !missesMore
                        ? 0
                        : fruitless + (best.missingM3() > relaxation.leastMissingM3() + Tolerance.FIT_M3 ? 3 : 1);

                best = found.isComplete() ? found : best;
            }
            return new Result(
                    best.visits().stream().mapToObj(relaxation.openings::get).collect(Collectors.toSet()),
                    relaxation.bound(),
                    relaxation.leastMissingM3(),
                    values,
                    relaxation.openings.size(),
                    deadline.hasPassed());
        }
    }

    /** The marginal values of wood in the relaxation. */
    public static WoodValues woodValues(Conditions conditions, Solver solver, Limits limits) {
        try (Relaxation relaxation = new Relaxation(conditions, 0, solver, limits, new Deadline(limits.seconds()))) {
            relaxation.solve(MOST_ROOT_ROUNDS, 1e-4, Double.POSITIVE_INFINITY);
            return relaxation.woodValues();
        }
    }

    /** The better of a plan's own visits, and of a dive that keeps only those to the blocks that must be cleared. */
    private static Dive.Found diveAround(List<Target> known, Relaxation relaxation, Decisions decisions, Dive dive) {
        Predicate<Opening> isMade = Opening.of(known);
        IntFunction<Relaxation.Decision> asKnown = index ->
                isMade.test(relaxation.openings.get(index)) ? Relaxation.Decision.MADE : Relaxation.Decision.BANNED;
        decisions.chooseAll(asKnown);
        Dive.Found own =
                dive.from(relaxation.solve(MOST_ROOT_ROUNDS, 1e-4, Double.POSITIVE_INFINITY), Double.NEGATIVE_INFINITY);
        decisions.chooseAll(
                index -> decisions.isDue(relaxation.openings.get(index).block())
                        ? asKnown.apply(index)
                        : Relaxation.Decision.FREE);
        Dive.Found freed = dive.from(
                relaxation.solve(MOST_ROOT_ROUNDS, 1e-4, Double.POSITIVE_INFINITY),
                own.isComplete() ? own.profit() : Double.NEGATIVE_INFINITY);
        return freed.isComplete() ? freed : own;
    }

    private static boolean meetsGap(Dive.Found found, Relaxation relaxation, Limits limits) {
        return found.isComplete()
                && found.missingM3() <= relaxation.leastMissingM3() + Tolerance.FIT_M3
                && relaxation.bound() - found.profit() <= Math.max(1e-8, limits.gap()) * found.stake();
    }

    /** Keeps the visits as they are outside two short runs of periods. Wood can move between the two. Where a block's visits are tied together, one that
     * is visited then is freed whole.
     */
    private static void freeSome(
            List<Opening> openings, Decisions decisions, BitSet visits, int periods, SplittableRandom random) {
        BitSet free = new BitSet();
        for (int run = 0; run < 2; run++) {
            int first = random.nextInt(periods);
            free.set(first, first + 1 + random.nextInt(2));
        }
        Set<Integer> freed = visits.stream()
                .mapToObj(openings::get)
                .filter(visit -> decisions.tieVisits() && free.get(visit.period()))
                .map(Opening::block)
                .collect(Collectors.toSet());
        decisions.chooseAll(index -> free.get(openings.get(index).period())
                        || freed.contains(openings.get(index).block())
                ? Relaxation.Decision.FREE
                : visits.get(index) ? Relaxation.Decision.MADE : Relaxation.Decision.BANNED);
    }
}
