package dev.forecut.planning.study;

import dev.forecut.anticipation.AnticipationMethod;
import dev.forecut.anticipation.Anticipator;
import dev.forecut.anticipation.contracts.ContractPlanner;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Response;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.Robustness;
import dev.forecut.planning.feedback.Feedback;
import dev.forecut.planning.feedback.FewMoves;
import dev.forecut.planning.feedback.Hedge;
import dev.forecut.planning.feedback.MarginSearch;
import dev.forecut.planning.feedback.PricedSequence;
import dev.forecut.planning.feedback.Roomy;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.planning.feedback.SequenceImprover;
import dev.forecut.planning.feedback.SequencePricer;
import dev.forecut.planning.feedback.Slack;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Status;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.VolumePlanner;
import dev.forecut.tactical.scenarios.Outlook;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A step of a study. It touches no file or console, and its result depends on its fields alone. One that is saved, or sent to a cluster, is
 * a record. One that makes a plan or a schedule works on a {@link SortedCase}.
 */
public interface Task<R> extends Serializable {
    /** What a task's time is counted under. */
    enum Stage {
        SOLVE,
        FEEDBACK,
        HEDGE,
        ANTICIPATE,
        REPLAY
    }

    R run();

    /** What a saved result is filed under. */
    default Object identity() {
        return this;
    }

    default Stage stage() {
        return Stage.SOLVE;
    }

    /** A task that searches for the crews' routes and volumes together. */
    interface Searching<R> extends Task<R> {
        @Override
        default Stage stage() {
            return Stage.FEEDBACK;
        }
    }

    /** A task that fits a workable plan to several scenarios. */
    interface Hedging<R> extends Task<R> {
        @Override
        default Stage stage() {
            return Stage.HEDGE;
        }
    }

    /** A task that routes the machines for fixed targets. */
    interface Anticipating<R> extends Task<R> {
        @Override
        default Stage stage() {
            return Stage.ANTICIPATE;
        }
    }

    /**
     * A task with the time that a study's total left it. That differs in every run, so its result is filed under the task without it, and
     * serves only a study with the same total.
     */
    record Timed<R>(Task<R> task, Task<R> unhurried, double totalSeconds) implements Task<R> {
        @Override
        public R run() {
            return task.run();
        }

        @Override
        public Object identity() {
            return List.of(unhurried, totalSeconds);
        }

        @Override
        public Stage stage() {
            return task.stage();
        }
    }

    /** Solves the tactical model for one scenario. See {@link TacticalPlanner#beforeFeedback} for what a start of feedback is spared. */
    record Solve(
            ForestCase forest,
            Outlook outlook,
            TacticalMethod method,
            boolean isBeforeFeedback,
            Solver solver,
            Limits limits)
            implements Task<TacticalResult> {
        @Override
        public TacticalResult run() {
            SortedCase sorted = SortedCase.of(forest);
            TacticalPlanner planner =
                    isBeforeFeedback ? TacticalPlanner.beforeFeedback(solver) : new TacticalPlanner(solver);
            return sorted.out().of(planner.plan(outlook.conditions(sorted.forest()), method, limits));
        }
    }

    /** Finds the best flows for a planner's own targets, in the expected scenario. */
    record Follow(ForestCase forest, List<Target> targets, Solver solver) implements Task<TacticalResult> {
        @Override
        public TacticalResult run() {
            SortedCase sorted = SortedCase.of(forest);
            VolumePlanner.Planned planned = new VolumePlanner(solver)
                    .followAsFarAsTheWoodGoes(sorted.expected(), sorted.in().of(targets));
            Plan plan = sorted.out().of(planned.plan()).withTargets(targets);
            return new TacticalResult(plan, Status.OPTIMAL, planned.profit(), planned.profit());
        }
    }

    /**
     * Applies feedback to a plan. One for a sampled future leaves no sliver, which only that future would call for.
     *
     * @param usual routes for a sampled future's search to start from, or null for routes of its own
     */
    record ApplyFeedback(
            ForestCase forest,
            Outlook outlook,
            TacticalResult solved,
            @Nullable Schedule usual,
            SearchEffort effort,
            Solver solver,
            Limits limits)
            implements Searching<WorkablePlan> {
        public ApplyFeedback(
                ForestCase forest,
                Outlook outlook,
                TacticalResult solved,
                SearchEffort effort,
                Solver solver,
                Limits limits) {
            this(forest, outlook, solved, null, effort, solver, limits);
        }

        @Override
        public WorkablePlan run() {
            SortedCase sorted = SortedCase.of(forest);
            Feedback feedback = new Feedback(solver, outlook.conditions(sorted.forest()), limits, effort);
            TacticalResult start = sorted.in().of(solved);
            Schedule routes = usual == null ? null : sorted.in().of(usual);
            return sorted.out()
                    .of(
                            outlook.equals(Outlook.EXPECTED)
                                    ? feedback.mend(start)
                                    : feedback.mendAndFinish(start, routes));
        }
    }

    /** Gives the plan of exactly a planner's sequence, in the expected scenario. */
    record PriceSequence(ForestCase forest, Sequence sequence, Solver solver, Limits limits)
            implements Task<PricedSequence> {
        @Override
        public PricedSequence run() {
            SortedCase sorted = SortedCase.of(forest);
            SequencePricer pricer = new SequencePricer(solver, sorted.expected());
            return sorted.out().of(pricer.price(sorted.in().of(sequence), limits));
        }
    }

    /** Searches from a planner's sequence. With any machines given, only their unlocked rows may change. */
    record ImproveSequence(
            ForestCase forest,
            Sequence sequence,
            Set<Integer> onlyMachines,
            TacticalResult solved,
            SearchEffort effort,
            Solver solver,
            Limits limits)
            implements Searching<PricedSequence> {
        @Override
        public PricedSequence run() {
            SortedCase sorted = SortedCase.of(forest);
            PlanRenumbering in = sorted.in();
            SequenceImprover improver = new SequenceImprover(solver, sorted.expected(), limits, effort);
            return sorted.out().of(improver.improve(in.of(sequence), in.ofMachines(onlyMachines), in.of(solved)));
        }
    }

    /** Optimises a workable plan's volumes over several scenarios. */
    record HedgeVolumes(ForestCase forest, long seed, Hedge hedge, WorkablePlan start, Solver solver, Limits limits)
            implements Hedging<WorkablePlan> {
        @Override
        public WorkablePlan run() {
            SortedCase sorted = SortedCase.of(forest);
            return sorted.out().of(hedge.plan(sorted.forest(), seed, sorted.in().of(start), solver, limits));
        }
    }

    /** Makes the buffered plan. */
    record FindMargins(
            ForestCase forest, long seed, Response response, WorkablePlan start, Solver solver, Limits limits)
            implements Hedging<MarginSearch.Found> {
        @Override
        public MarginSearch.Found run() {
            SortedCase sorted = SortedCase.of(forest);
            return sorted.out()
                    .of(MarginSearch.run(
                            sorted.forest(), seed, response, sorted.in().of(start), solver, limits));
        }
    }

    /** Gives a plan, which is made for some outlook, slack on the rules. It is the same plan if none is worth its price. */
    record AddSlack(
            ForestCase forest,
            long seed,
            Response response,
            Outlook outlook,
            WorkablePlan start,
            Solver solver,
            Limits limits)
            implements Hedging<WorkablePlan> {
        @Override
        public WorkablePlan run() {
            SortedCase sorted = SortedCase.of(forest);
            return Slack.add(
                            sorted.forest(),
                            seed,
                            response,
                            outlook,
                            sorted.in().of(start),
                            solver,
                            limits)
                    .map(sorted.out()::of)
                    .orElse(start);
        }
    }

    /** Makes the plan with few moves. */
    record SpareMoves(
            ForestCase forest, long seed, TacticalResult solved, WorkablePlan start, Solver solver, Limits limits)
            implements Searching<WorkablePlan> {
        @Override
        public WorkablePlan run() {
            SortedCase sorted = SortedCase.of(forest);
            PlanRenumbering in = sorted.in();
            return sorted.out().of(FewMoves.plan(sorted.forest(), seed, in.of(solved), in.of(start), solver, limits));
        }
    }

    /** Makes the roomy plan. */
    record LeaveRoom(
            ForestCase forest, long seed, TacticalResult solved, WorkablePlan start, Solver solver, Limits limits)
            implements Searching<WorkablePlan> {
        @Override
        public WorkablePlan run() {
            SortedCase sorted = SortedCase.of(forest);
            PlanRenumbering in = sorted.in();
            return sorted.out().of(Roomy.plan(sorted.forest(), seed, in.of(solved), in.of(start), solver, limits));
        }
    }

    /** Sequences the machines for a set of targets, in the expected scenario. */
    record Anticipate(ForestCase forest, List<Target> targets, AnticipationMethod method, Solver solver, Limits limits)
            implements Anticipating<Anticipation> {
        @Override
        public Anticipation run() {
            SortedCase sorted = SortedCase.of(forest);
            Anticipator anticipator = new Anticipator(solver);
            return sorted.out()
                    .of(anticipator.anticipate(sorted.expected(), sorted.in().of(targets), method, limits));
        }
    }

    /** Sequences them again in each of some scenarios. */
    record Resequence(
            ForestCase forest, List<Target> targets, Schedule usual, Sample sample, Solver solver, Limits limits)
            implements Anticipating<Robustness> {
        @Override
        public Robustness run() {
            SortedCase sorted = SortedCase.of(forest);
            List<Target> wished = sorted.in().of(targets);
            Schedule start = sorted.in().of(usual);
            Budget budget = new Budget(solver, limits);
            List<Verdict> verdicts = sample.of(sorted.forest())
                    .map(conditions -> new Anticipator(solver).verdict(conditions, wished, start, budget))
                    .toList();
            return new Robustness(verdicts, budget.wasCutShortByClock());
        }
    }

    /** Chooses the contracts for a set of targets. */
    record Hire(
            ForestCase forest,
            List<Target> targets,
            int leastPeriods,
            @Nullable Schedule known,
            Solver solver,
            Limits limits)
            implements Anticipating<Hiring> {
        @Override
        public Hiring run() {
            SortedCase sorted = SortedCase.of(forest);
            PlanRenumbering in = sorted.in();
            Schedule start = known == null ? null : in.of(known);
            ContractPlanner planner = new ContractPlanner(solver);
            return sorted.out().of(planner.hire(sorted.expected(), in.of(targets), leastPeriods, start, limits));
        }
    }
}
