package dev.forecut.planning.feedback;

import dev.forecut.anticipation.annealing.Itinerary;
import dev.forecut.anticipation.annealing.JointSearch;
import dev.forecut.anticipation.annealing.Prospects;
import dev.forecut.anticipation.annealing.Router;
import dev.forecut.anticipation.annealing.Steering;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.core.rules.Clearing;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.VolumePlanner;
import dev.forecut.tactical.model.Crews;
import dev.forecut.tactical.model.Cut;
import dev.forecut.tactical.model.Stake;
import dev.forecut.tactical.model.TacticalModel;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Lets the two levels take turns. The joint search chooses routes and volumes at the wood's marginal values. The tactical model then
 * plans the volumes and flows again under exactly what those routes leave each machine, which gives a feasible plan, its true profit, and
 * new values. A turn is one search and one linear program.
 */
final class Turns {
    /** The values move this share of the way to those of each new plan. */
    private static final double LEARNING = 0.25;
    /** Trials for each target, in a search at full heat and in one that only warms its start. */
    private static final int HOT_TRIALS = 600;

    private static final int WARM_TRIALS = 300;
    /** A small plan counts as having up to three times its targets, but no more than so many. */
    private static final int FEW_TARGETS = 170;

    private static final double WARM = 0.5;
    /** Plans that lose more than this share of the stake call for hotter and longer searches, by up to so many times. */
    private static final double USUAL_LOSS = 0.012;

    private static final double MOST_ROUGHNESS = 20;
    /** Beyond this roughness a search may use stops without work. */
    private static final double CRAMPED = 2;
    /** Beyond this gap, a MIP of both levels that takes seconds is worth solving. */
    private static final double GRAVE_GAP = 0.05;
    /** Of the time that is left. The rest is for the linear program. */
    private static final double SEARCH_SHARE_OF_TIME = 0.4;

    private final Solver solver;
    private final Conditions own;
    private final Conditions expected;
    private final Conditions worked;
    private final Budget budget;
    private final List<Target> wished;
    private final double salesPerM3;
    private final Stake stake;
    private final double wishedProfit;
    private final double wishedBrokenM3;
    private final OnTime onTime;
    private final boolean hasHurriedStart;
    private WoodValues values;
    private int taken;
    /** Of any plan so far, as a share of the stake. */
    private double leastLoss = 1;

    /** The plans are made for the conditions {@code own}, with the hours and the lowbed of {@code worked}: at most the expected ones. */
    Turns(Conditions own, Conditions worked, TacticalResult solved, Budget budget) {
        this.own = own;
        this.worked = ByTheClock.onWorkingDays(worked);
        this.budget = budget;
        solver = budget.solver();
        hasHurriedStart = budget.wasCutShortByClock();
        expected = ScenarioGenerator.expected(own.forest()).from(own.start());
        onTime = new OnTime(this, new ByTheClock(own, this.worked, expected), budget);
        wished = solved.plan().targets();
        values = new TacticalPlanner(solver).woodValues(own, solved, budget.limitsLeft());
        double harvestM3 = Math.max(Target.TOKEN_M3, solved.plan().harvestM3());
        // A case without prices still has costs, or wood that spares a shortage.
        double cutMoney = wished.stream()
                .mapToDouble(target ->
                        target.m3() * Math.abs(own.cutCostPerM3(target.block(), target.system(), target.period())))
                .sum();
        stake = Stake.of(own, solved.plan());
        wishedProfit = solved.profit();
        wishedBrokenM3 = RuleAudit.brokenM3(own, solved.plan());
        salesPerM3 = Math.max(Math.max(stake.sales(), cutMoney), stake.amount(solved.profit())) / harvestM3;
    }

    /** Starts afresh, with the mix of products that the tactical model wished for. */
    Optional<Fitted> hot(Schedule start, double calmPerMove) {
        return take(
                start,
                new Steering(wished, salesPerM3, calmPerMove, 1, roughness(), roughness() > CRAMPED),
                HOT_TRIALS);
    }

    /** Looks near a plan. */
    Optional<Fitted> warm(Fitted start, double calmPerMove) {
        return take(
                start.schedule(),
                new Steering(
                        start.targets().isEmpty() ? wished : start.targets(),
                        salesPerM3,
                        calmPerMove,
                        WARM,
                        roughness(),
                        roughness() > CRAMPED
                                || start.schedule().steps().stream().anyMatch(step -> step.m3() == 0)),
                WARM_TRIALS);
    }

    /** 1, unless the turns so far have stayed far below the tactical plan, or missed more of the rules. After a start that the clock cut short that shows nothing, and heat would only waste what time is left. */
    double roughness() {
        return taken == 0 || hasHurriedStart ? 1 : Math.max(1, Math.min(MOST_ROUGHNESS, leastLoss / USUAL_LOSS));
    }

    /** Empty if no volumes fit the routes, or the time runs out. The first turn is finished all the same. */
    private Optional<Fitted> take(Schedule start, Steering steering, int trialsPerTarget) {
        long trials = (long) (Math.sqrt(steering.roughness())
                * trialsPerTarget
                * Math.max(wished.size(), Math.min(FEW_TARGETS, 3 * wished.size() + 3)));
        Itinerary itinerary = new JointSearch(new Prospects(own, worked, values), taken)
                .search(start, steering, trials, budget.part(SEARCH_SHARE_OF_TIME));
        return fit(itinerary, taken++ == 0 ? Limits.NONE : budget.limitsLeft());
    }

    /** The better of the previous plan's own routes with its own volumes, and with others. Empty if it has no routes, or they no longer fit. */
    Optional<Fitted> asPreviously(double calmPerMove) {
        ChangeCosts changes = new ChangeCosts(own);
        Schedule routes = changes.possibleRoutes();
        if (routes == null) {
            return Optional.empty();
        }
        Itinerary itinerary = Itinerary.of(worked, changes.possibleTargets(), routes);
        Optional<Fitted> unchanged = new VolumePlanner(solver)
                .keep(own, changes.possibleTargets(), new Crews(worked, itinerary.shifts()))
                .flatMap(planned -> fitted(planned, itinerary));
        return Optional.ofNullable(Feedback.better(
                unchanged.orElse(null), fit(itinerary, Limits.NONE).orElse(null), calmPerMove));
    }

    /** The best volumes for some routes. */
    Optional<Fitted> fit(Itinerary itinerary, Limits limits) {
        Optional<VolumePlanner.Valued> found = new VolumePlanner(solver)
                .resize(own, itinerary.targets(), new Crews(worked, itinerary.shifts()), limits.withThreads(1));
        found.ifPresent(valued -> values = values.towards(valued.values(), LEARNING, own.forest()));
        Optional<Fitted> plan = found.flatMap(valued -> fitted(valued.planned(), itinerary));
        plan.ifPresent(onTime::remember);

        plan.filter(each -> !each.missesMoreThan(wishedBrokenM3))
                .ifPresent(each -> leastLoss = Math.min(
                        leastLoss, stake.gap(wishedProfit, each.planned().profit())));
        return plan;
    }

    /**
     * Both levels as one MIP, which is empty unless the case is tiny. It knows what the search leaves out, such as machines that take turns
     * on a block within a period, and in a tiny case one such route can be most of the profit.
     */
    Optional<Fitted> solveOutright(Fitted known, double bound) {
        ForestCase forest = own.forest();
        List<Target> cuttable = IntStream.range(0, forest.blocks().size())
                .boxed()
                .flatMap(block -> IntStream.range(
                                own.start().period(), forest.periods().size())
                        .filter(period -> forest.block(block).isOpen(period) && own.standingM3(block) > 0)
                        .boxed()
                        .flatMap(period -> forest.block(block).harvesting().stream()
                                .map(way -> new Target(block, period, way.system(), own.standingM3(block)))))
                .toList();
        Router router = new Router(worked, budget);
        if (budget.isOutOfTime() || !router.canRouteJointly(cuttable, !isWithin(GRAVE_GAP, known, bound))) {
            return Optional.empty();
        }
        taken++;
        TacticalModel model = new TacticalModel(own, opening -> true);
        LinearModel linear = model.linear();
        linear.addToObjective(stake.shift(known.netProfit()) + model.misses().penaltyPerM3() * wishedBrokenM3);
        return router.routeJointly(
                        linear,
                        model.cuts().stream()
                                .map(cut -> new Target(
                                        cut.block(), cut.period(), cut.system(), own.standingM3(cut.block())))
                                .toList(),
                        model.cuts().stream().map(Cut::variable).toList())
                .flatMap(itinerary -> fit(itinerary, Limits.NONE));
    }

    /** Whether a plan is within a share of the stake of a bound, and misses no more of the rules than the tactical plan. */
    boolean isWithin(double gap, Fitted plan, double bound) {
        return !plan.missesMoreThan(wishedBrokenM3) && stake.gap(plan.netProfit(), bound) <= gap;
    }

    /** The same plan without slivers, where its routes allow that. */
    Fitted withoutSlivers(Fitted plan) {
        if (!new Clearing(own, plan.targets()).leavesAnySliver() || budget.isOutOfTime()) {
            return plan;
        }
        taken++;
        Itinerary itinerary = Itinerary.of(worked, plan.targets(), plan.schedule());
        return new VolumePlanner(solver)
                .resizeWithoutSlivers(
                        own,
                        plan.targets(),
                        new Crews(worked, itinerary.shifts()),
                        new Deadline(budget.limitsLeft().seconds()))
                .flatMap(planned -> fitted(planned, itinerary))
                .filter(finished -> !finished.missesMoreThan(plan.brokenM3()))
                .orElse(plan);
    }

    /** Empty if the rounds cannot be timed so that a start block is cleared before its machine leaves. */
    private Optional<Fitted> fitted(VolumePlanner.Planned planned, Itinerary itinerary) {
        List<Target> targets = planned.plan().targets();
        return Optional.of(itinerary.withoutIdleStops(targets))
                .filter(routes -> routes.scheduled(targets).isFeasible())
                .map(routes -> Fitted.of(own, planned, routes.scheduleIn(expected)));
    }

    /** What makes a plan of these turns hold by the clock. */
    OnTime onTime() {
        return onTime;
    }

    /** The plan that is always feasible. */
    Fitted cuttingNothing() {
        return Fitted.of(own, new VolumePlanner(solver).follow(own, List.of()), Schedule.IDLE);
    }

    /** How often the tactical model has been solved again. */
    int taken() {
        return taken;
    }
}
