package dev.forecut.anticipation.shortfall;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.EasedLimits;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.ruinrecreate.Aim;
import dev.forecut.anticipation.ruinrecreate.Patience;
import dev.forecut.anticipation.ruinrecreate.RuinAndRecreate;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Schedule;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives a quick, heuristic explanation of why targets that were chosen without regard to moves do not fit the
 * machines.
 */
public final class Glance {
    private static final Patience PATIENCE = new Patience(10, 10_000);

    /** A trial's time grows with the square of a system's machines, so the search is skipped for larger fleets. */
    private static final int LARGEST_SEARCHED_FLEET = 8;

    private Glance() {}

    /** Improves some first routes with a short search, and explains what they still have no room for. */
    public static List<Cause> improvingOn(Schedule first, Conditions conditions, List<Target> targets, Budget budget) {
        Sequencing problem = new Sequencing(conditions, targets);
        Routes routes = Routes.of(problem, first);
        return causes(
                problem,
                isSearched(problem)
                        ? new RuinAndRecreate(problem, Aim.WORKABLE, routes).makeFeasible(PATIENCE, budget)
                        : routes,
                budget);
    }

    /** Explains what the routes of a schedule have no room for. */
    public static List<Cause> at(Schedule routes, Conditions conditions, List<Target> targets, Budget budget) {
        Sequencing problem = new Sequencing(conditions, targets);
        return causes(problem, Routes.of(problem, routes), budget);
    }

    private static boolean isSearched(Sequencing problem) {
        return IntStream.of(problem.allSystems())
                .allMatch(system -> problem.fleet(system).length <= LARGEST_SEARCHED_FLEET);
    }

    private static List<Cause> causes(Sequencing problem, Routes routes, Budget budget) {
        Scheduled anyWorkload = Scheduled.of(problem.with(EasedLimits.NO_WORKLOAD), routes);
        return isSearched(problem)
                ? Causes.of(problem, anyWorkload, Scheduled.of(problem, routes), budget)
                : Causes.ofHours(problem, anyWorkload, budget);
    }

    /**
     * Whether the machines could cut the targets on the routes of a schedule, if they shared the work as best they
     * can.
     */
    public static boolean fits(Conditions conditions, List<Target> targets, Schedule routes) {
        Sequencing problem = new Sequencing(conditions, targets);
        return Scheduled.of(problem, Routes.of(problem, routes)).isFeasible();
    }
}
