package dev.forecut.anticipation.route;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.EasedLimits;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.routing.Aim;
import dev.forecut.anticipation.routing.Patience;
import dev.forecut.anticipation.routing.RuinAndRecreate;
import dev.forecut.anticipation.shortfall.Causes;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Cause;
import java.util.List;

/** Takes a quick look at how targets would be routed as they are. */
public final class Router {

    private static final Patience GLANCE = new Patience(10, 10_000);

    private final Conditions conditions;
    private final Budget budget;

    public Router(Conditions conditions, Budget budget) {
        this.conditions = conditions;
        this.budget = budget;
    }

    /** Within the limits on moves, and as near to the targets as one sweep of the search comes. */
    public Scheduled route(List<Target> targets) {
        Sequencing problem = new Sequencing(conditions, targets);
        return Scheduled.of(
                problem, new RuinAndRecreate(problem, Aim.WORKABLE, new Routes(problem)).makeFeasible(GLANCE, budget));
    }

    /** Why the wished targets do not fit on the routes that were found for them. */
    public List<Cause> causes(Scheduled first, List<Target> wished) {
        Sequencing problem = new Sequencing(conditions, wished);
        return Causes.of(
                problem,
                Scheduled.of(problem.with(EasedLimits.NO_WORKLOAD), first.routes()),
                Scheduled.of(problem, first.routes()),
                budget);
    }
}
