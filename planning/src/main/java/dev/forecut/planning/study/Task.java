package dev.forecut.planning.study;

import dev.forecut.anticipation.AnticipationMethod;
import dev.forecut.anticipation.Anticipator;
import dev.forecut.anticipation.contracts.ContractPlanner;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.Driver;
import dev.forecut.evaluation.Robustness;
import dev.forecut.planning.feedback.Feedback;
import dev.forecut.planning.feedback.Hedge;
import dev.forecut.planning.feedback.MarginSearch;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.simulator.Simulator;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.scenarios.Outlook;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step of a study. It touches no file or console, and its result depends on its fields alone. One that is saved, or sent to a cluster, is a record. */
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

    default Stage stage() {
        if (this instanceof Replay || this instanceof MeasureDriver) {
            return Stage.REPLAY;
        }
        if (this instanceof Anticipate || this instanceof Resequence || this instanceof Hire) {
            return Stage.ANTICIPATE;
        }
        if (this instanceof HedgeVolumes || this instanceof FindMargins) {
            return Stage.HEDGE;
        }
        return this instanceof ApplyFeedback ? Stage.FEEDBACK : Stage.SOLVE;
    }

    /** Solves the tactical model for one scenario. */
    record Solve(ForestCase forest, Outlook outlook, TacticalMethod method, Solver solver, Limits limits)
            implements Task<TacticalResult> {
        @Override
        public TacticalResult run() {
            return new TacticalPlanner(solver).plan(outlook.conditions(forest), method, limits);
        }
    }

    /** Applies feedback to a plan. */
    record ApplyFeedback(ForestCase forest, Outlook outlook, TacticalResult solved, Solver solver, Limits limits)
            implements Task<WorkablePlan> {
        @Override
        public WorkablePlan run() {
            return new Feedback(solver, outlook.conditions(forest), limits).mend(solved);
        }
    }

    /** Optimises a workable plan's volumes over several scenarios. */
    record HedgeVolumes(ForestCase forest, long seed, Hedge hedge, WorkablePlan start, Solver solver, Limits limits)
            implements Task<WorkablePlan> {
        @Override
        public WorkablePlan run() {
            return hedge.plan(forest, seed, start, solver, limits);
        }
    }

    /** Finds the margins that the buffered plan is made with. */
    record FindMargins(ForestCase forest, long seed, List<Target> visits, Solver solver, double seconds)
            implements Task<MarginSearch.Found> {
        @Override
        public MarginSearch.Found run() {
            return MarginSearch.run(forest, seed, visits, solver, new Deadline(seconds));
        }
    }

    /** Sequences the machines for a set of targets, in the expected scenario. */
    record Anticipate(ForestCase forest, List<Target> targets, AnticipationMethod method, Solver solver, Limits limits)
            implements Task<Anticipation> {
        @Override
        public Anticipation run() {
            return new Anticipator(solver).anticipate(ScenarioGenerator.expected(forest), targets, method, limits);
        }
    }

    /** Sequences them again in each of some scenarios. */
    record Resequence(
            ForestCase forest, List<Target> targets, Schedule usual, Sample sample, Solver solver, Limits limits)
            implements Task<Robustness> {
        @Override
        public Robustness run() {
            Budget budget = new Budget(solver, limits);
            List<Verdict> verdicts = sample.of(forest)
                    .map(conditions -> new Anticipator(solver).verdict(conditions, targets, usual, budget))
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
            implements Task<Hiring> {
        @Override
        public Hiring run() {
            return new ContractPlanner(solver)
                    .hire(ScenarioGenerator.expected(forest), targets, leastPeriods, known, limits);
        }
    }

    /** Replays a plan in some scenarios: as it stands, with the hours and cost of a schedule's moves taken off, or both. */
    record Replay(
            ForestCase forest,
            Plan plan,
            boolean beforeMoves,
            @Nullable Schedule moves,
            Sample sample) implements Task<Replays> {
        @Override
        public Replays run() {
            Simulator simulator = new Simulator(forest, plan);
            double moveCost = moves == null ? 0 : moves.moveCost();
            List<Outcome> outcomes = new ArrayList<>();
            List<Double> netProfits = new ArrayList<>();
            sample.of(forest).forEachOrdered(conditions -> {
                if (beforeMoves) {
                    outcomes.add(simulator.replay(conditions));
                }
                if (moves != null) {
                    netProfits.add(simulator.replay(conditions, moves).profit() - moveCost);
                }
            });
            return new Replays(outcomes, netProfits);
        }
    }

    /** Replays a plan with one parameter as it was drawn, and all others as expected. */
    record MeasureDriver(ForestCase forest, Plan plan, Parameter parameter, Sample sample) implements Task<Driver> {
        @Override
        public Driver run() {
            Simulator simulator = new Simulator(forest, plan);
            Conditions expected = ScenarioGenerator.expected(forest);
            double usual = simulator.replay(expected).profit();
            return Driver.of(
                    parameter,
                    sample.of(forest)
                            .map(drawn -> expected.in(expected.scenario().with(parameter, drawn.scenario())))
                            .mapToDouble(
                                    conditions -> simulator.replay(conditions).profit() - usual)
                            .toArray());
        }
    }
}
