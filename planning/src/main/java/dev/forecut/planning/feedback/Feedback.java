package dev.forecut.planning.feedback;

import dev.forecut.anticipation.Anticipator;
import dev.forecut.anticipation.annealing.Itinerary;
import dev.forecut.anticipation.annealing.Router;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.VolumePlanner;
import dev.forecut.tactical.model.Crews;
import dev.forecut.tactical.model.Stake;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns a tactical plan into a calm one that the machines can carry out. Its visits are routed as they are, for a start, and then routes and
 * volumes are chosen together in {@link Turns}. Every plan met is feasible and only a better one replaces it, so the clock may stop it at
 * any time. Only its distance from the tactical bound is proved.
 */
public final class Feedback {
    /** The calm price of as many moves as the plan has blocks is this share of the gap, which counts as no less and no more than these. */
    private static final double CALM_SHARE_OF_GAP = 0.13;

    private static final double LEAST_GAP = 1e-4;
    private static final double MOST_GAP = 0.01;
    /** Few blocks make each choice weigh more and the estimates rougher, so the turns are this over the blocks, within two limits. */
    private static final int TURNS_TIMES_BLOCKS = 320;

    private static final int FEWEST_TURNS = 2;

    /** Rules that force work leave the search fewer ways from plan to plan. */
    private static final int FEWEST_RULED_TURNS = 4;

    private static final int MOST_TURNS = 12;
    private static final int TURNS_FOR_A_START = 4;
    /** Beyond this roughness it takes the most turns, and every other one is hot. */
    private static final double ROUGH = 3;
    /** Of the time that is left. A glance that is stopped leaves wood unrouted, which costs the search more than the glance would have. */
    private static final double GLANCE_SHARE_OF_TIME = 0.4;

    private final Conditions own;
    private final Conditions expected;
    private final double gap;
    private final Budget budget;

    /** For one plan, made for the conditions {@code own}. The limits are those of a tactical solve, with a clock for the whole of it. */
    public Feedback(Solver solver, Conditions own, Limits limits) {
        this.own = own;
        gap = limits.gap();
        expected = ScenarioGenerator.expected(own.forest()).from(own.start());
        budget = new Budget(solver, limits);
    }

    /** It leaves a sliver only where finishing the block or leaving more costs over the calm price of a move. */
    public WorkablePlan mend(TacticalResult solved) {
        return mend(solved, false);
    }

    /** For a sampled future, of which a study has many: with one start, and without slivers where its routes allow that. */
    public WorkablePlan mendAndFinish(TacticalResult solved) {
        return mend(solved, true);
    }

    private WorkablePlan mend(TacticalResult solved, boolean isSampled) {
        VolumePlanner.Planned before = new VolumePlanner.Planned(solved.plan(), solved.profit());
        List<Target> wished = solved.plan().targets();
        Router router = new Router(expected, budget.part(GLANCE_SHARE_OF_TIME));
        Scheduled first = router.route(wished);
        List<Cause> causes = router.causes(first, wished);
        Fitted asItIs = first.isFeasible() && !(isSampled && new VisitLimits(own).forceWork())
                ? Fitted.of(own, before, first.schedule())
                : null;
        if (asItIs != null
                && asItIs.unrest() == 0
                && asItIs.changeCost() == 0
                && ByTheClock.holds(expected, asItIs.schedule())) {
            return conclude(before, causes, asItIs, 0);
        }
        Turns turns = turns(solved, expected);
        double calm = calmPerMove(solved);
        int count = Math.max(
                new VisitLimits(own).forceWork() ? FEWEST_RULED_TURNS : FEWEST_TURNS,
                Math.min(isSampled ? TURNS_FOR_A_START : MOST_TURNS, TURNS_TIMES_BLOCKS / blocksOf(solved)));
        Schedule start = Objects.requireNonNullElse(new ChangeCosts(own).possibleRoutes(), first.schedule());
        Fitted searched =
                takeTurns(turns, count, start, better(turns.asPreviously(calm).orElse(null), asItIs, calm), calm);
        Fitted chosen = turns.isWithin(gap, searched, solved.bound())
                ? searched
                : Objects.requireNonNull(better(
                        searched, turns.solveOutright(searched, solved.bound()).orElse(null), calm));
        Fitted finished = turns.withoutSlivers(chosen);
        boolean mustFinish = isSampled && finished.changeCost() <= chosen.changeCost() + calm;
        Fitted onPaper =
                finished.beats(chosen, calm, mustFinish ? Double.NEGATIVE_INFINITY : -calm) ? finished : chosen;
        Fitted onTime = turns.onTime().best(onPaper, calm, plan -> true).orElseGet(turns::cuttingNothing);
        return conclude(before, causes, onTime, turns.taken());
    }

    /** Each start is one hot turn, and warm ones from the best of that start. */
    private Fitted takeTurns(Turns turns, int count, Schedule first, @Nullable Fitted known, double calm) {
        Fitted best = known;
        Fitted ofStart = null;
        for (int turn = 0;
                turn == 0 || (turn < (turns.roughness() > ROUGH ? MOST_TURNS : count) && !budget.isOutOfTime());
                turn++) {
            boolean isRough = turns.roughness() > ROUGH;
            boolean startsAfresh = isRough ? turn % 2 == 1 : turn % TURNS_FOR_A_START == 0 && turn + 1 < count;
            ofStart = startsAfresh ? null : ofStart;
            Optional<Fitted> found = ofStart == null
                    ? turns.hot(isRough && best != null ? best.schedule() : first, calm)
                    : turns.warm(ofStart, calm);
            ofStart = better(ofStart, found.orElse(null), calm);
            best = better(best, ofStart, calm);
        }
        return best != null && turns.roughness() <= ROUGH
                ? best
                : Objects.requireNonNull(better(best, turns.cuttingNothing(), calm));
    }

    /** A rival must gain more than rounding. */
    static @Nullable Fitted better(@Nullable Fitted known, @Nullable Fitted rival, double calmPerMove) {
        return known == null || (rival != null && rival.beats(known, calmPerMove, calmPerMove / 100)) ? rival : known;
    }

    /** What a plan may give up for each move that it spares, beyond the move's own cost. */
    double calmPerMove(TacticalResult solved) {
        return CALM_SHARE_OF_GAP
                * Math.max(LEAST_GAP, Math.min(MOST_GAP, gap))
                * Stake.of(own, solved.plan()).amount(solved.profit())
                / blocksOf(solved);
    }

    private static int blocksOf(TacticalResult solved) {
        return (int) Math.max(
                1,
                solved.plan().targets().stream()
                        .mapToInt(Target::block)
                        .distinct()
                        .count());
    }

    Turns turns(TacticalResult solved, Conditions worked) {
        return new Turns(own, worked, solved, budget);
    }

    boolean isOutOfTime() {
        return budget.isOutOfTime();
    }

    /** The routes of a workable plan, for another model to plan volumes on. */
    Itinerary routesOf(WorkablePlan start) {
        return Itinerary.of(
                expected, start.plan().targets(), start.anticipation().schedule());
    }

    Crews crews(Itinerary itinerary) {
        return new Crews(ByTheClock.onWorkingDays(expected), itinerary.shifts());
    }

    /** Takes what that model plans without the routes, and for their {@link #crews}. Empty if that cannot be made to hold by the clock. */
    Optional<WorkablePlan> onRoutes(
            Itinerary itinerary, VolumePlanner.Planned before, VolumePlanner.Planned after, ByTheClock.Refit refit) {
        List<Target> wished = before.plan().targets();
        List<Cause> causes = new Router(expected, budget).causes(itinerary.scheduled(wished), wished);
        return new ByTheClock(own, ByTheClock.onWorkingDays(expected), expected)
                .mend(
                        Fitted.of(
                                own,
                                after,
                                itinerary
                                        .withoutIdleStops(after.plan().targets())
                                        .scheduleIn(expected)),
                        refit)
                .map(fitted -> conclude(before, causes, fitted, 1));
    }

    WorkablePlan conclude(VolumePlanner.Planned before, List<Cause> causes, Fitted after, int solves) {
        Anticipation anticipation = new Anticipator(budget.solver())
                .vouchFor(expected, after.targets(), after.schedule(), budget.limitsLeft());
        return new WorkablePlan(
                after.planned().plan(),
                after.planned().profit(),
                anticipation.withClock(budget.isOutOfTime() || budget.wasCutShortByClock()),
                new FeedbackRecord(before.plan(), before.profit(), causes, solves));
    }
}
