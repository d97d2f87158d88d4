package dev.forecut.anticipation.annealing;

import dev.forecut.anticipation.mip.JointModel;
import dev.forecut.anticipation.mip.Window;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.EasedLimits;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.ruinrecreate.Aim;
import dev.forecut.anticipation.ruinrecreate.Patience;
import dev.forecut.anticipation.ruinrecreate.RuinAndRecreate;
import dev.forecut.anticipation.shortfall.Causes;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Cause;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import java.util.List;
import java.util.Optional;

/** Takes a quick look at how targets would be routed as they are, and routes a tiny case together with its tactical model. */
public final class Router {

    private static final Patience GLANCE = new Patience(10, 10_000);
    private static final int MOST_JOINT_TARGETS = 100;
    private static final int MOST_JOINT_BINARIES = 1_200;
    private static final int FEW_JOINT_BINARIES = 200;
    private static final int MOST_JOINT_NODES = 30;
    private static final double JOINT_GAP = 0.005;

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

    /** Whether a model of all these targets and every route between them is solved in a moment or, if much is at stake, in seconds. */
    public boolean canRouteJointly(List<Target> possible, boolean muchIsAtStake) {
        if (possible.size() > MOST_JOINT_TARGETS) {
            return false;
        }
        Sequencing problem = new Sequencing(conditions, possible);
        return Window.whole(problem).size(problem) <= (muchIsAtStake ? MOST_JOINT_BINARIES : FEW_JOINT_BINARIES);
    }

    /** Solves a tactical model together with the routes. It takes every possible target at its largest, and the variable of each. */
    public Optional<Itinerary> routeJointly(LinearModel tactical, List<Target> possible, List<Integer> cutVariables) {
        Sequencing problem = new Sequencing(conditions, possible);
        JointModel joint = new JointModel(problem, tactical, cutVariables);
        Solution solution = budget.noting(budget.solver()
                .solve(joint.linear(), budget.limitsLeft().withGap(JOINT_GAP).withNodes(MOST_JOINT_NODES)));
        if (!solution.hasIncumbent()) {
            return Optional.empty();
        }
        Sequencing chosen = problem.with(joint.targets(solution));
        Scheduled found = Scheduled.of(chosen, joint.routes(solution).within(chosen));
        return found.keepsMoveLimits() && found.crowded().isEmpty()
                ? Optional.of(new Itinerary(chosen, found.routes()))
                : Optional.empty();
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
