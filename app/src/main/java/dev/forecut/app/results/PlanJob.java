package dev.forecut.app.results;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.planning.feedback.PricedSequence;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.planning.study.Task;
import dev.forecut.planning.study.TaskRunner;
import dev.forecut.planning.study.Workers;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.scenarios.Outlook;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * One plan for the expected scenario. The command line and the API both make it this way.
 *
 * @param limits with the threads of the search, or of the solve if there is no search
 */
public record PlanJob(
        ForestCase forest, Source source, TacticalMethod method, SearchEffort effort, Solver solver, Limits limits) {
    public static final String COMMAND = "plan";

    /** What the plan is made from. */
    public sealed interface Source {}

    /** The case alone, with or without feedback from the machines' moves. */
    public record TheCase(boolean anticipates) implements Source {}

    /** A planner's own targets, which stay as they are. */
    public record OwnTargets(List<Target> targets) implements Source {}

    /**
     * A planner's own sequence.
     *
     * @param onlyMachines those whose rows a search may change; empty for all
     */
    public record OwnSequence(Sequence sequence, boolean isImproved, List<Integer> onlyMachines) implements Source {}

    public boolean hasSchedule() {
        return source instanceof OwnSequence || source.equals(new TheCase(true));
    }

    /** It solves on threads of its own, and waits for them. */
    public MadePlan run() {
        Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
        // A solver may find another plan with more threads, and the search must not depend on their number.
        Limits ofSolve = hasSchedule() ? limits.withThreads(1) : limits;
        TacticalResult solved;
        PricedSequence priced = null;
        if (source instanceof OwnTargets own) {
            solved = Workers.runAlone(new Task.Follow(forest, own.targets(), solver));
        } else if (source instanceof OwnSequence own) {
            try (Workers workers = new Workers(Math.min(2, limits.threads()), TaskRunner.HERE)) {
                ForestCase alone =
                        ScenarioGenerator.expected(forest).withoutPrevious().forest();
                CompletableFuture<TacticalResult> best =
                        workers.submit(new Task.Solve(alone, Outlook.EXPECTED, method, true, solver, ofSolve));
                priced = workers.await(
                        own.isImproved()
                                ? best.thenCompose(found -> workers.submit(new Task.ImproveSequence(
                                        forest,
                                        own.sequence(),
                                        Set.copyOf(own.onlyMachines()),
                                        found,
                                        effort,
                                        solver,
                                        limits)))
                                : workers.submit(new Task.PriceSequence(forest, own.sequence(), solver, ofSolve)));
                solved = workers.await(best);
            }
        } else {
            solved = Workers.runAlone(new Task.Solve(forest, Outlook.EXPECTED, method, hasSchedule(), solver, ofSolve));
            if (hasSchedule()) {
                priced = PricedSequence.of(
                        ScenarioGenerator.expected(forest),
                        Workers.runAlone(
                                new Task.ApplyFeedback(forest, Outlook.EXPECTED, solved, effort, solver, limits)));
            }
        }
        return MadePlan.of(this, solved, priced, clock.secondsUsed());
    }
}
