package dev.forecut.planning.feedback;

import dev.forecut.anticipation.Anticipator;
import dev.forecut.anticipation.annealing.FirstTours;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Watch;
import dev.forecut.anticipation.shortfall.Glance;
import dev.forecut.core.model.Target;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.plan.Loss;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.scoring.Tours;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.VolumePlanner;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns a tactical plan into a calm one that the machines can carry out. Its targets are routed quickly for a start, and a {@link Search}
 * then chooses routes and volumes together. It ends with a workable plan whenever the clock stops it.
 * Only its distance from the tactical bound is proved.
 */
public final class Feedback {
    private static final SearchTuning TUNING = SearchTuning.DEFAULT;

    private final Conditions plannedFor;
    private final Conditions expected;
    private final SearchEffort effort;
    private final double gap;
    private final int threads;
    private final Budget budget;

    /** For one plan. The limits are those of a tactical solve, with a clock for the whole of it. */
    public Feedback(Solver solver, Conditions plannedFor, Limits limits, SearchEffort effort) {
        this(solver, plannedFor, limits, effort, new Watch());
    }

    /** The same, for a search that someone follows. */
    public Feedback(Solver solver, Conditions plannedFor, Limits limits, SearchEffort effort, Watch watch) {
        this.plannedFor = plannedFor;
        this.effort = effort;
        gap = limits.gap();
        expected = ScenarioGenerator.expected(plannedFor.forest()).from(plannedFor.start());
        threads = limits.threads();
        budget = new Budget(solver, limits.withThreads(1), watch);
    }

    /** With the usual effort. */
    public Feedback(Solver solver, Conditions plannedFor, Limits limits) {
        this(solver, plannedFor, limits, SearchEffort.usualFor(plannedFor.forest()));
    }

    /** It leaves a sliver only where finishing the block or leaving more costs over the calm price of a move. */
    public WorkablePlan mend(TacticalResult solved) {
        return mend(solved, 1);
    }

    /** The same, with a share of the usual work in each round. */
    WorkablePlan mend(TacticalResult solved, double size) {
        Brief brief = brief(solved);
        return mend(solved, brief, size, null, plan -> new Losses(this, brief).of(plan, solved));
    }

    /** For a sampled future, of which a study has many: with less work, and without slivers where its routes allow that. */
    public WorkablePlan mendAndFinish(TacticalResult solved) {
        return mendAndFinish(solved, null);
    }

    /** Whether {@link #mendAndFinish} has too little work to make calm routes of its own for such a plan. It should then be given some. */
    public static boolean needsRoutes(TacticalResult solved) {
        return solved.plan().targets().size() >= TUNING.stopsInHaste();
    }

    /** The same, from the routes of another plan if they are given. A previous plan's routes come first. */
    public WorkablePlan mendAndFinish(TacticalResult solved, @Nullable Schedule usual) {
        return mend(solved, brief(solved).withoutSlivers(), TUNING.sampledShareOfWork(), usual, plan -> List.of());
    }

    private WorkablePlan mend(
            TacticalResult solved,
            Brief brief,
            double size,
            @Nullable Schedule usual,
            Function<Fitted, List<Loss>> losses) {
        List<Target> wished = solved.plan().targets();
        Fitter fitter = brief.fitter(budget.solver());
        Tours first = FirstTours.of(fitter.operations, wished);
        // A plan that starts from other routes never tries these, so their faults would explain nothing.
        List<Cause> causes = usual != null
                ? List.of()
                : Glance.improvingOn(
                        first.schedule(fitter.operations),
                        expected,
                        wished,
                        budget.part(TUNING.preparingShareOfTime()));
        Search search = size <= TUNING.sampledShareOfWork() ? quickSearch(brief) : search(brief);
        ChangeCosts changes = new ChangeCosts(plannedFor);
        Schedule previous = changes.possibleRoutes();
        Tours routes = previous != null
                ? Tours.of(fitter.operations, previous).withinRounds(fitter.operations)
                : usual != null
                        ? fitter.possible(usual)
                        : withinRoom(wished, fitter.operations).orElse(first);
        Fitted start = fitter.loosely(
                        routes, TUNING.firstWorkloadPrice() * brief.scale().salesPerM3(), Limits.NONE)
                .orElseThrow(Fitter::noFlows);
        Fitted known = fitter.cuttingNothing();
        if (changes.apply()) {
            known = orFinished(known, fitter.keepingTargets(routes, changes.possibleTargets()), search, brief);
            known = orFinished(known, fitter.keeping(routes, List.of()), search, brief);
        }
        Fitted found = search.begin(known, start, size, solved);
        Fitted best = search.goOn(orExact(found, brief, search, size), 1, effort.rounds(), size).stream()
                .map(plan -> orOnReserve(plan, fitter, brief))
                .reduce((earlier, later) -> later.isNoWorseThan(earlier) ? later : earlier)
                .orElseThrow();
        return conclude(
                new FeedbackRecord(solved.plan(), solved.profit(), causes, search.solves(), losses.apply(best)), best);
    }

    /**
     * For a variant of a case. It takes the routes of the base's plan and improves them briefly, and gives that in place of the variant's own
     * plan unless its own is clearly better. So a small change of the case is not lost in the luck of two searches.
     */
    public WorkablePlan orFromBase(WorkablePlan own, Schedule ofBase, TacticalResult solved, boolean isSampled) {
        Brief brief = isSampled ? brief(solved).withoutSlivers() : brief(solved);
        Fitter fitter = brief.fitter(budget.solver());
        Tours routes = fitter.possible(ofBase);
        if (routes.hasRoutesOf(own.tours(fitter))) {
            return own;
        }
        Search search = isSampled ? quickSearch(brief) : search(brief);
        Fitted start = fitter.loosely(routes, Limits.NONE).orElseThrow(Fitter::noFlows);
        Fitted known = orFinished(fitter.cuttingNothing(), start, search, brief);
        Fitted carried = search.improve(
                known, start, TUNING.coldShareOfWork() * (isSampled ? TUNING.sampledShareOfWork() : 1), 0);
        return carried.beats(own.fitted(fitter), brief.calm(), -AnswerTuning.DEFAULT.luckShare() * brief.stake())
                ? own.replacedBy(carried, this, search.solves())
                : own;
    }

    /** Routes for the targets of a second tactical solve, if many of the first's need more machines than their blocks have room for. */
    private Optional<Tours> withinRoom(List<Target> wished, Operations operations) {
        BlockRoom room = new BlockRoom(operations);
        if (room.shareBeyond(wished) < TUNING.mostShareBeyondRoom()) {
            return Optional.empty();
        }
        Conditions limited = new Conditions(room.asLimits(), plannedFor.scenario(), plannedFor.start());
        Budget part = budget.part(TUNING.preparingShareOfTime());
        List<Target> targets = new TacticalPlanner(budget.solver())
                .quickTargets(limited.withoutPrevious(), part.limitsLeft().withGap(TUNING.gapWithinRoom()));
        return part.isOutOfTime() ? Optional.empty() : Optional.of(FirstTours.of(operations, targets));
    }

    /** Each crew keeps its own part of the capacity reserve, unless the plan then misses more of the rules that force work. */
    private Fitted orOnReserve(Fitted plan, Fitter fitter, Brief brief) {
        if (!plan.missesMoreThan(brief.unavoidableM3())) {
            return plan;
        }
        Fitter sharing = fitter.sharingTheReserve();
        Finisher finisher = new Finisher(brief, sharing, new SplittableRandom(effort.seed()));
        return sharing.loosely(plan.tours(), Limits.NONE)
                .filter(shared -> shared.compareRules(plan) < 0)
                .flatMap(shared -> finisher.finish(shared, budget))
                .filter(shared -> shared.compareRules(plan) < 0)
                .orElse(plan);
    }

    /** For a tiny case, a short search also starts from the routes of one MIP of both levels. */
    private Fitted orExact(Fitted found, Brief brief, Search search, double size) {
        Fitter fitter = brief.fitter(budget.solver());
        if (fitter.operations.blocks() * fitter.operations.periods() > TUNING.mostJointVisits()
                || budget.isOutOfTime()) {
            return found;
        }
        BothLevels both = new BothLevels(plannedFor, expected);
        if (both.binaries() > TUNING.mostJointBinaries()) {
            return found;
        }
        BothLevels.Solved joint = both.solve(
                budget.solver(), budget.limitsLeft().withGap(TUNING.jointGap()).withNodes(TUNING.jointNodes()));
        if (!budget.noting(joint.solution()).hasIncumbent()) {
            return found;
        }
        Fitted start = fitter.sharingTheReserve().keeping(Tours.of(fitter.operations, joint.schedule()), List.of());
        return search.improve(orFinished(found, start, search, brief), start, size * TUNING.coldShareOfWork(), 0);
    }

    private static Fitted orFinished(Fitted known, Fitted rival, Search search, Brief brief) {
        return brief.better(known, rival).equals(known)
                ? known
                : search.finish(rival).map(plan -> brief.better(known, plan)).orElse(known);
    }

    Brief brief(TacticalResult solved) {
        return Brief.of(plannedFor, solved.plan(), solved.profit(), gap);
    }

    Search search(Brief brief) {
        return new Search(brief, effort.seed(), threads, budget);
    }

    /** For one of a study's further plans, of which there are many. */
    Search quickSearch(Brief brief) {
        return new Search(brief, effort.seed(), threads, budget, TUNING.needsHaste(brief.scale()));
    }

    Budget budget() {
        return budget;
    }

    /** Takes what another model plans without any routes, and what it plans on those of a workable plan. */
    WorkablePlan onRoutes(VolumePlanner.Planned before, Fitted after) {
        List<Cause> causes = Glance.at(after.schedule(), expected, before.plan().targets(), budget);
        return conclude(new FeedbackRecord(before.plan(), before.profit(), causes, 1), after);
    }

    WorkablePlan conclude(FeedbackRecord feedback, Fitted after) {
        Anticipation anticipation = new Anticipator(budget.solver())
                .vouchFor(expected, after.targets(), after.schedule(), budget.limitsLeft());
        return new WorkablePlan(after.planned().plan(), after.planned().profit(), anticipation, feedback)
                .withClock(wasCutShort());
    }

    /** Whether the clock has ended any of this feedback's work. */
    boolean wasCutShort() {
        return budget.isOutOfTime() || budget.wasCutShortByClock();
    }
}
