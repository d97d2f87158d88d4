package dev.forecut.planning.feedback;

import dev.forecut.anticipation.annealing.Calm;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.rules.Clearing;
import dev.forecut.core.rules.Tokens;
import dev.forecut.scoring.Measure;
import dev.forecut.scoring.Scorer;
import dev.forecut.scoring.Tour;
import dev.forecut.scoring.Tours;
import dev.forecut.solver.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Removes two things that a linear program tends to produce and a planner does not want: stops with almost no work,
 * and slivers of wood left on a block. Each of the two steps may cost up to the {@link Calm} penalty of one move.
 *
 * @param leavesNoSliver whether slivers are removed at any cost. This suits a plan made for a sampled future, whose
 *     slivers would pay only in that one future.
 */
record Tidying(Calm calm, boolean leavesNoSliver, Budget budget) {
    private static final double TRIFLING_HOURS = 0.25;

    Fitted of(Fitted plan, Fitter fitter) {
        Fitted tidy = plan;
        if (plan.total(Measure.SHORT_STOPS) > 0 || plan.missedM3() > 0) {
            Tours fewer = withoutShortStops(plan, fitter);
            List<Supplier<Optional<Fitted>>> ways = new ArrayList<>();
            if (!isLarge(plan)) {
                ways.add(() -> fitter.exactly(fewer, stop -> worthwhileM3(stop, fitter.operations)));
            }
            if (!fewer.hasRoutesOf(plan.tours())) {
                ways.add(() -> fitter.exactly(fewer, Fitter::tokenM3));
            }
            if (plan.missedM3() > 0) {
                ways.add(() -> fitter.exactly(plan.tours(), Fitter::tokenM3));
            }
            tidy = ways.stream()
                    .flatMap(way -> way.get().filter(found -> found.beats(plan, calm, -calm.perMove())).stream())
                    .findFirst()
                    .orElse(plan);
        }
        return withoutSlivers(tidy, fitter);
    }

    /**
     * In a large plan, a step that changes every stop or block at once takes seconds and is almost always rejected as
     * too costly.
     */
    private static boolean isLarge(Fitted plan) {
        return plan.routed().variables() > SearchTuning.DEFAULT.largeProgram();
    }

    /** Drops each stop with only a token or a few minutes of work, unless the routes need it. */
    private static Tours withoutShortStops(Fitted plan, Fitter fitter) {
        Scorer scorer = fitter.scorer(plan.tours());
        for (Tours.Stop stop : plan.tours().stops()) {
            if (stop.row() == Tour.NO_ROW
                    && !fitter.heldMachines.contains(stop.machine())
                    && stop.m3() < worthwhileM3(stop, fitter.operations) / 2 + Tolerance.FIT_M3
                    && stop.m3()
                            <= Math.max(
                                    2 * Target.TOKEN_M3,
                                    TRIFLING_HOURS * fitter.operations.m3PerHour(stop.machine(), stop.block()))) {
                int before = scorer.routeBreaches();
                Tour tour = scorer.tour(stop.machine(), stop.period());
                scorer.set(stop.machine(), stop.period(), tour.keeping(each -> tour.round(each) != stop.round()));
                if (scorer.routeBreaches() > before) {
                    scorer.undo();
                }
                scorer.keep();
            }
        }
        return scorer.tours();
    }

    /**
     * The least volume that makes a stop worthwhile: about a shift's work, capped at the larger of the stop's current
     * volume and a quarter of the block.
     */
    private static double worthwhileM3(Tours.Stop stop, Operations operations) {
        return Math.min(
                Tokens.WORTHWHILE_HOURS * operations.m3PerHour(stop.machine(), stop.block()),
                Math.max(stop.m3(), operations.standingM3(stop.block()) / 4));
    }

    private Fitted withoutSlivers(Fitted plan, Fitter fitter) {
        if ((isLarge(plan) && !leavesNoSliver)
                || !new Clearing(fitter.operations.conditions(), plan.targets()).leavesAnySliver()
                || budget.isOutOfTime()) {
            return plan;
        }
        return fitter.withoutSlivers(
                        plan.tours(),
                        stop -> Math.min(stop.m3(), worthwhileM3(stop, fitter.operations)),
                        new Deadline(budget.limitsLeft().seconds()))
                .filter(found -> found.beats(
                        plan,
                        calm,
                        leavesNoSliver && found.changeCost() <= plan.changeCost() + calm.perMove()
                                ? Double.NEGATIVE_INFINITY
                                : -calm.perMove()))
                .orElse(plan);
    }
}
