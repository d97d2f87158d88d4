package dev.forecut.planning.feedback;

import dev.forecut.anticipation.Anticipator;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.route.Itinerary;
import dev.forecut.anticipation.route.Router;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.rules.Clearing;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Schedule;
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
 * Turns a tactical plan into one that the machines can carry out. Routes are found for its visits, and its volumes are planned again
 * under exactly what those routes leave each machine, so every plan met is feasible. While the net profit is not within the gap of the
 * bound and still rises, the visits are chosen again too: by the tactical model with the moves priced around the last routes, by a search
 * on routes, or, in a small case, by one model of both levels. That is up to 8 dives or small MIPs with a short sequencing each, 2 route searches and 1 joint MIP.
 */
public final class Feedback {
    private static final int MOST_CHOICES = 8;
    private static final int MOST_SHORTENINGS = 3;
    private static final int MOST_ROUTE_SEARCHES = 2;
    private static final int FEW_TARGETS = 20;

    /** Beyond this gap, or when some are out of reach, the visits are taken to suit the machines badly, and routes are chosen first. */
    private static final double WIDE_GAP = 0.04;

    /** Beyond this one, a joint model that takes seconds is worth solving. */
    private static final double GRAVE_GAP = 0.15;

    /** Those routes value wood as if only this share of the plan's were cut. */
    private static final double SCARCE_SHARE = 0.85;

    /** A step that gains less than this share of the stake is no improvement. */
    private static final double LEAST_GAIN = 1e-4;

    /** A new choice of visits costs a whole solve, so it must also gain this share of the gap that was asked for. */
    private static final double GAIN_SHARE_OF_GAP = 0.1;

    /** A plan and routes that carry it out. */
    private record Fitted(VolumePlanner.Planned planned, Itinerary itinerary, Schedule schedule, Conditions own) {
        List<Target> targets() {
            return planned.plan().targets();
        }

        double netProfit() {
            return planned.profit() - schedule.moveCost();
        }

        boolean improvesOn(Fitted other, double share) {
            return netProfit() > other.netProfit() + share * other.stake();
        }

        double stake() {
            return Stake.of(own, planned.plan()).amount(netProfit());
        }

        double gap(double bound) {
            return Math.abs(bound - netProfit()) / stake();
        }
    }

    private final Solver solver;
    private final Conditions own;
    private final Conditions expected;
    private final Limits limits;
    private final Budget budget;
    private final Router router;

    private int solves;

    /** For one plan, made for the conditions {@code own}. The limits are those of a tactical solve, with a clock for the whole loop. */
    public Feedback(Solver solver, Conditions own, Limits limits) {
        this.solver = solver;
        this.own = own;
        this.limits = limits;
        expected = ScenarioGenerator.expected(own.forest()).from(own.start());
        budget = new Budget(solver, limits.withGap(0.02));
        router = new Router(expected, budget);
    }

    public WorkablePlan mend(TacticalResult solved) {
        return mend(solved, false);
    }

    /** The same, and then without slivers where its routes allow that. */
    public WorkablePlan mendAndFinish(TacticalResult solved) {
        return mend(solved, true);
    }

    private WorkablePlan mend(TacticalResult solved, boolean avoidsSlivers) {
        VolumePlanner.Planned before = new VolumePlanner.Planned(solved.plan(), solved.profit());
        List<Target> wished = before.plan().targets();
        Itinerary first = router.route(wished);
        Fitted best = fitAndShorten(first);
        if (first.fits(wished)) {
            Fitted asItWas = new Fitted(before, first, first.schedule(wished), own);
            best = best.improvesOn(asItWas, LEAST_GAIN) ? best : asItWas;
        }
        best = improve(best, wished, solved.bound());
        if (best.gap(solved.bound()) > limits.gap() && !budget.isOutOfTime()) {
            Fitted known = best;
            best = solveJointly(known, known.gap(solved.bound()) > GRAVE_GAP)
                    .filter(joint -> joint.improvesOn(known, LEAST_GAIN))
                    .orElse(known);
        }
        VolumePlanner.Planned after = best.planned();
        if (avoidsSlivers && new Clearing(own, best.targets()).leavesAnySliver()) {
            solves++;
            after = new VolumePlanner(solver)
                    .resizeWithoutSlivers(own, best.targets(), crews(best.itinerary()))
                    .orElse(after);
        }
        return conclude(before, first, after, best.itinerary());
    }

    /** Empty unless the case is small. */
    private Optional<Fitted> solveJointly(Fitted known, boolean muchIsAtStake) {
        ForestCase forest = own.forest();
        List<Target> cuttable = IntStream.range(0, forest.blocks().size())
                .boxed()
                .flatMap(block -> IntStream.range(0, forest.periods().size())
                        .filter(period -> forest.block(block).isOpen(period) && own.standingM3(block) > 0)
                        .boxed()
                        .flatMap(period -> forest.block(block).harvesting().stream()
                                .map(way -> new Target(block, period, way.system(), own.standingM3(block)))))
                .toList();
        if (!router.canRouteJointly(cuttable, muchIsAtStake)) {
            return Optional.empty();
        }
        solves++;
        TacticalModel model = new TacticalModel(own, opening -> true);
        LinearModel linear = model.linear();
        linear.addToObjective(known.stake() - known.netProfit());
        return router.routeJointly(
                        linear,
                        model.cuts().stream()
                                .map(cut -> new Target(
                                        cut.block(), cut.period(), cut.system(), own.standingM3(cut.block())))
                                .toList(),
                        model.cuts().stream().map(Cut::variable).toList())
                .map(this::fitAndShorten);
    }

    /** The routes of a workable plan, for another model to plan volumes on. */
    Itinerary routesOf(WorkablePlan start) {
        return router.follow(start.plan().targets(), start.anticipation().schedule());
    }

    /** Takes what that model plans without the routes, and for their {@link #crews}. */
    WorkablePlan onRoutes(Itinerary itinerary, VolumePlanner.Planned before, VolumePlanner.Planned after) {
        solves++;
        return conclude(before, itinerary, after, itinerary);
    }

    private Fitted improve(Fitted start, List<Target> first, double bound) {
        Fitted best = start;
        boolean lostVisits = best.targets().size() < first.size();
        if (!first.isEmpty() && best.gap(bound) > Math.max(limits.gap(), lostVisits ? 0 : WIDE_GAP)) {
            Fitted routed = routeFirst(best, first);
            // Choosing visits again seldom beats such routes, and only a small case can afford to find out.
            if (routed.improvesOn(best, LEAST_GAIN) && first.size() > FEW_TARGETS) {
                return routed;
            }
            best = routed;
        }
        Fitted last = best;
        List<Target> wished = first;
        int fruitless = 0;
        for (int choice = 0;
                choice < MOST_CHOICES && fruitless < patience(best, bound) && !budget.isOutOfTime();
                choice++) {
            solves++;
            wished = new TacticalPlanner(solver)
                    .chooseAgain(
                            own,
                            last.targets(),
                            last.itinerary().allowance(wished),
                            limits.withSeconds(budget.limitsLeft().seconds()));
            last = fitAndShorten(router.route(wished));
            fruitless =
                    last.improvesOn(best, Math.max(LEAST_GAIN, GAIN_SHARE_OF_GAP * limits.gap())) ? 0 : fruitless + 1;
            best = last.improvesOn(best, LEAST_GAIN) ? last : best;
        }
        return best;
    }

    /** Lets the routes choose the visits, for as long as that gains. */
    private Fitted routeFirst(Fitted known, List<Target> wished) {
        solves++;
        WoodValues values = new TacticalPlanner(solver)
                .woodValues(
                        own,
                        wished,
                        SCARCE_SHARE,
                        limits.withSeconds(budget.limitsLeft().seconds()));
        Fitted best = known;
        for (int seed = 0; seed < MOST_ROUTE_SEARCHES && !budget.isOutOfTime(); seed++) {
            Fitted found = fitAndShorten(router.routeForValue(wished, own, values, seed));
            best = found.improvesOn(best, LEAST_GAIN) ? found : best;
            if (!found.improvesOn(known, LEAST_GAIN) && wished.size() > FEW_TARGETS) {
                break;
            }
        }
        return best;
    }

    /** How many choices in a row may gain nothing: more where much is at stake. */
    private int patience(Fitted best, double bound) {
        double gap = best.gap(bound);
        return gap <= limits.gap() ? 0 : gap <= WIDE_GAP ? 1 : 2;
    }

    private Fitted fitAndShorten(Itinerary itinerary) {
        Fitted best = fit(itinerary);
        for (int turn = 0; turn < MOST_SHORTENINGS; turn++) {
            Itinerary shorter = router.shorten(best.itinerary(), best.targets());
            if (shorter.schedule(shorter.targets()).moveCost()
                    >= best.schedule().moveCost() - LEAST_GAIN * best.stake()) {
                break;
            }
            Fitted next = fit(shorter);
            if (!next.improvesOn(best, LEAST_GAIN)) {
                break;
            }
            best = next;
        }
        return best;
    }

    /** A visit that the volumes leave out changes the routes, so the two take turns until they agree. */
    private Fitted fit(Itinerary itinerary) {
        solves++;
        VolumePlanner.Planned planned = new VolumePlanner(solver).resize(own, itinerary.targets(), crews(itinerary));
        List<Target> targets = planned.plan().targets();
        if (targets.size() == itinerary.targets().size()) {
            return new Fitted(planned, itinerary, itinerary.schedule(targets), own);
        }
        Fitted narrowed = fit(router.narrow(itinerary, targets));
        Fitted withUncutStops = new Fitted(planned, itinerary, itinerary.schedule(itinerary.targets()), own);
        // The routes may have needed a block that is not worth cutting, to pass through or to wait on.
        return withUncutStops.improvesOn(narrowed, LEAST_GAIN)
                ? new VolumePlanner(solver)
                        .resizeKeepingAll(own, itinerary.targets(), crews(itinerary))
                        .map(kept -> new Fitted(
                                kept, itinerary, itinerary.schedule(kept.plan().targets()), own))
                        .filter(kept -> kept.improvesOn(narrowed, LEAST_GAIN))
                        .orElse(narrowed)
                : narrowed;
    }

    Crews crews(Itinerary itinerary) {
        return new Crews(expected, itinerary.shifts());
    }

    /** Takes each plan with the routes that were found for it. */
    private WorkablePlan conclude(
            VolumePlanner.Planned before, Itinerary first, VolumePlanner.Planned after, Itinerary itinerary) {
        List<Cause> causes = router.causes(first, before.plan().targets());
        List<Target> targets = after.plan().targets();
        Anticipation anticipation = new Anticipator(solver)
                .confirm(
                        expected,
                        targets,
                        itinerary.schedule(targets),
                        budget.limitsLeft().withGap(1e-3));
        return new WorkablePlan(
                after.plan(),
                after.profit(),
                anticipation.withClock(budget.isOutOfTime() || budget.wasCutShortByClock()),
                new FeedbackRecord(before.plan(), before.profit(), causes, solves));
    }
}
