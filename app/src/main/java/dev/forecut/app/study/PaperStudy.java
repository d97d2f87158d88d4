package dev.forecut.app.study;

import dev.forecut.anticipation.AnticipationMethod;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Settings;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Comparison;
import dev.forecut.evaluation.Score;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Status;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalResult;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The process of Beaudoin, Frayret and LeBel: the expected-value plan and one plan for each sampled scenario, each replayed in the
 * same scenarios and anticipated. Nothing is fed back to the tactical model.
 *
 * @param study the case's study settings, as the command line has changed them
 */
public record PaperStudy(
        ForestCase forest, Settings.Study study, Solver solver, Limits tacticalLimits, Limits anticipationLimits) {
    public static final String EXPECTED = "expected";
    private static final int STEPS_PER_PLAN = 3;

    /** The number of times that {@link #run} reports progress. */
    public int steps() {
        return STEPS_PER_PLAN * (study.candidates() + 1);
    }

    /** Progress is reported from the workers' threads. */
    public Comparison run(Workers workers, Consumer<String> progress) {
        // Every solve is queued before any later step, so that the short tasks fill the cores at the end.
        List<CompletableFuture<TacticalResult>> solves = IntStream.rangeClosed(0, study.candidates())
                .mapToObj(scenario -> workers.submit(
                        new Task.Solve(forest, study.seed(), scenario, TacticalMethod.AUTO, solver, tacticalLimits)))
                .toList();
        List<CompletableFuture<Candidate>> candidates = IntStream.range(0, solves.size())
                .mapToObj(scenario ->
                        solves.get(scenario).thenCompose(solved -> assess(nameOf(scenario), solved, workers, progress)))
                .toList();
        return new Comparison(
                Score.of(workers.await(Workers.all(candidates))),
                forest.settings().weights());
    }

    private CompletableFuture<Candidate> assess(
            String name, TacticalResult solved, Workers workers, Consumer<String> progress) {
        progress.accept(name + " planned");
        Plan plan = solved.plan();
        Candidate.Proof proof = new Candidate.Proof(
                Keyword.of(solved.status()),
                solved.profit(),
                solved.bound(),
                solved.gap(),
                solved.status() == Status.TIME_LIMIT);
        return workers.submit(new Task.Anticipate(
                        forest, plan.targets(), AnticipationMethod.AUTO, solver, anticipationLimits))
                .thenCompose(anticipation -> {
                    progress.accept(name + " anticipated: " + Keyword.of(anticipation.verdict()));
                    Schedule moves = anticipation.schedule();
                    return workers.replay(forest, plan, Schedule.IDLE, study.seed(), study.simulations())
                            .thenCombine(
                                    workers.replay(forest, plan, moves, study.seed(), study.simulations()),
                                    (outcomes, withMoves) -> {
                                        progress.accept(name + " replayed");
                                        double moveCost = moves.moveCost();
                                        return new Candidate(
                                                name,
                                                plan,
                                                proof,
                                                anticipation,
                                                outcomes,
                                                withMoves.stream()
                                                        .map(outcome -> outcome.profit() - moveCost)
                                                        .toList());
                                    });
                });
    }

    /** Every plan folder that the study will write. */
    public List<String> planNames() {
        return IntStream.rangeClosed(0, study.candidates())
                .mapToObj(PaperStudy::nameOf)
                .toList();
    }

    private static String nameOf(int scenario) {
        return scenario == 0 ? EXPECTED : String.format(Locale.ROOT, "scenario-%02d", scenario);
    }
}
