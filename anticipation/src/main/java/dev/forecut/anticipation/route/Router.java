package dev.forecut.anticipation.route;

import dev.forecut.anticipation.fast.Effort;
import dev.forecut.anticipation.fast.FastMethod;
import dev.forecut.anticipation.mip.JointModel;
import dev.forecut.anticipation.mip.Window;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.EasedLimits;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Stops;
import dev.forecut.anticipation.routing.Aim;
import dev.forecut.anticipation.routing.RuinAndRecreate;
import dev.forecut.anticipation.shortfall.Causes;
import dev.forecut.anticipation.work.RoundTiming;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds routes for targets whose volumes may still change. It always gives an itinerary, leaving out what no machine can reach. */
public final class Router {
    /** Targets are tried as they are, and then with room for so many times their likely moves. */
    private static final double[] CAUTIONS = {1, 3};

    private static final int MOST_JOINT_TARGETS = 40;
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

    public Itinerary route(List<Target> targets) {
        Sequencing problem = new Sequencing(conditions, targets);
        Sequencing roomy = problem;
        Routes routes =
                new FastMethod(Effort.QUICK, null).sequence(problem, budget).routes();
        for (int step = 0; step < CAUTIONS.length && routes == null; step++) {
            roomy = problem.with(SpareHours.shrink(problem, CAUTIONS[step]));
            routes = new FastMethod(Effort.QUICK, null).sequence(roomy, budget).routes();
        }
        return settle(
                problem,
                routes == null ? nearest(roomy, new Routes(problem), budget).routes() : routes);
    }

    /** Routes that are chosen for the value of the wood along them, with about the wished work in each period, and targets to match. */
    public Itinerary routeForValue(List<Target> wished, Conditions own, WoodValues values, long seed) {
        Sequencing problem = new Sequencing(conditions, wished);
        RouteValue value = new RouteValue(problem, own, values);
        double earnings = wished.stream()
                .mapToDouble(target -> target.m3()
                        * Math.abs(values.perM3(target.block(), target.period())
                                - own.cutCostPerM3(target.block(), target.system(), target.period())))
                .sum();
        Routes routes = new RouteSearch(problem, value, seed).run(earnings, budget);
        return settle(problem.with(value.targets(routes)), routes);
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
        return solution.hasIncumbent()
                ? Optional.of(settle(problem.with(joint.targets(solution)), joint.routes(solution)))
                : Optional.empty();
    }

    /** The routes of a feasible schedule. */
    public Itinerary follow(List<Target> targets, Schedule schedule) {
        Sequencing problem = new Sequencing(conditions, targets);
        return new Itinerary(problem, withFreeStops(problem, Routes.of(problem, schedule)));
    }

    /** The itinerary for some of its targets, with any volumes. */
    public Itinerary narrow(Itinerary itinerary, List<Target> targets) {
        return settle(itinerary.problem.with(targets), itinerary.routes);
    }

    /** The cheapest routes found for targets that fit the itinerary. */
    public Itinerary shorten(Itinerary itinerary, List<Target> targets) {
        Sequencing problem = itinerary.problem.with(targets);
        Routes routes = new FastMethod(Effort.QUICK, itinerary.routes)
                .sequence(problem, budget)
                .routes();
        return settle(problem, routes == null ? itinerary.routes : routes);
    }

    /** Why the wished targets do not fit on the routes that were found for them. */
    public List<Cause> causes(Itinerary itinerary, List<Target> wished) {
        Sequencing problem = itinerary.problem.with(wished);
        return Causes.of(
                problem,
                Scheduled.of(problem.with(EasedLimits.NO_WORKLOAD), itinerary.routes),
                Scheduled.of(problem, itinerary.routes),
                budget);
    }

    /** Routes within the limits on moves that come as near to the targets and quotas as a short search can. */
    public static Scheduled nearest(Sequencing problem, Routes start, Budget budget) {
        Scheduled found = Scheduled.of(
                problem, new RuinAndRecreate(problem, Aim.WORKABLE, start).makeFeasible(Effort.QUICK.toFit(), budget));
        return found.keepsMoveLimits()
                ? found
                : Scheduled.of(problem, new RuinAndRecreate(problem, Aim.WORKABLE, new Routes(problem)).routes());
    }

    /** Dropping a target bars the moves to it, which can put another out of reach. Each turn drops some, so it ends. */
    private Itinerary settle(Sequencing problem, Routes given) {
        Scheduled scheduled = Scheduled.of(problem, given.within(problem));
        if (!scheduled.keepsMoveLimits() || !scheduled.crowded().isEmpty()) {
            scheduled = nearest(problem, scheduled.routes(), budget);
        }
        Scheduled found = Scheduled.of(problem, withFreeStops(problem, scheduled.routes()));
        List<Target> reached = problem.targets().stream()
                .filter(target -> reaches(problem, found, target))
                .toList();
        return reached.size() == problem.targets().size()
                ? new Itinerary(problem, found.routes())
                : settle(problem.with(reached), found.routes());
    }

    private static boolean reaches(Sequencing problem, Scheduled scheduled, Target target) {
        return scheduled.crowded().stream()
                        .noneMatch(crowd -> crowd.period() == target.period() && crowd.block() == target.block())
                && IntStream.of(problem.cutters(target.period(), target.system()))
                        .flatMap(machine -> IntStream.of(scheduled.routes().stops(machine, target.period())))
                        .anyMatch(block -> block == target.block());
    }

    /** A machine with a round to spare may as well be able to work on the target that it starts the period on. */
    private static Routes withFreeStops(Sequencing problem, Routes given) {
        Routes routes = given.copy();
        int[] starts = problem.startBlocks();
        for (int period = 0; period < problem.periods(); period++) {
            for (int machine = 0; machine < starts.length; machine++) {
                int start = starts[machine];
                int[] stops = routes.stops(machine, period);
                if (stops.length < problem.rounds(period)
                        && problem.crowds(machine, period, start)
                        && Stops.indexOf(stops, start) < 0) {
                    routes.set(machine, period, Stops.insert(stops, 0, start));
                    if (!new RoundTiming(problem, period, starts, routes.in(period)).exists()) {
                        routes.set(machine, period, stops);
                    }
                }
            }
            starts = routes.after(period, starts);
        }
        return routes;
    }
}
