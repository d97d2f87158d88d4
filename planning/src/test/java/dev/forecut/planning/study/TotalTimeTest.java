package dev.forecut.planning.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Response;
import dev.forecut.core.model.Settings;
import dev.forecut.core.model.Simulations;
import dev.forecut.evaluation.CriteriaTable;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.io.CaseText;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Solvers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The clock moves only by what each task is said to cost. Every task travels as it would to a cluster. */
class TotalTimeTest {
    private static final Solver SOLVER = Solvers.open(Solvers.Choice.HIGHS, note -> {});
    private static final ForestCase FOREST = CaseText.company()
            .yaml("uncertainty: [{parameter: demand, distribution: uniform, min: 0.5, max: 1.5}]")
            .table("periods", "period,days|P1,10")
            .table("harvesting", "block,system,m3_per_hour,cost_per_m3|A,ctl,10,40")
            .table("volumes", "block,product,volume_m3|A,logs,900")
            .table("markets", "mill,good,kind,quantity,price|Mill,logs,spot,500,50")
            .forest();

    private final DoubleAdder clock = new DoubleAdder();
    private final List<Task<?>> tasks = new ArrayList<>();

    private Study run(double totalSeconds, ToDoubleFunction<Task<?>> cost) {
        TaskRunner runner = new TaskRunner() {
            @Override
            public <R> R run(Task<R> task) {
                Task<R> inner = task instanceof Task.Timed<R> timed ? timed.task() : task;
                tasks.add(inner);
                clock.add(cost.applyAsDouble(inner));
                try {
                    return Packing.<Task<R>>unpack(Packing.pack(task)).run();
                } catch (IOException refused) {
                    throw new UncheckedIOException(refused);
                }
            }
        };
        StudyBrief brief = new StudyBrief(
                FOREST,
                new Settings.Study(3, 6, Simulations.of(100), 20, 0.01, 0),
                StudyProcess.FULL,
                Response.DISPATCH,
                List.of(),
                1,
                1,
                SOLVER,
                900,
                totalSeconds,
                Map.of());
        try (Workers workers = new Workers(1, runner)) {
            return new StudyRun(brief, workers, step -> {}, clock::sum).run();
        }
    }

    @Test
    void aTotalThatIsLongEnoughChangesNothing() {
        Study free = run(Double.POSITIVE_INFINITY, task -> 1);
        Study timed = run(1e6, task -> 1);
        assertThat(timed.cutShortByClock()).isFalse();
        assertThat(CriteriaTable.csv(timed.forest(), timed.comparison()))
                .isEqualTo(CriteriaTable.csv(free.forest(), free.comparison()));
        assertThat(timed.recommendation()).isEqualTo(free.recommendation());
        assertThat(timed.drivers()).isNotEmpty().isEqualTo(free.drivers());
    }

    @Test
    void theNamedPlansComeFirstAndTheSampledOnesAsFarAsTheTimeGoes() {
        Study study =
                run(1000, task -> task.stage() == Task.Stage.REPLAY || task.stage() == Task.Stage.ANTICIPATE ? 0 : 45);
        List<String> made =
                study.comparison().scores().stream().map(Score::name).toList();
        assertThat(made)
                .contains("expected", "hedged", "cautious", "buffered", "few-moves", "roomy", "scenario-01")
                .doesNotContain("scenario-06");
        assertThat(study.omissions().plans()).endsWith("scenario-06").doesNotContainAnyElementsOf(made);
        assertThat(study.omissions().sentence().orElseThrow())
                .contains(study.omissions().plans());
        assertThat(study.simulations()).isEqualTo(100);
        assertThat(tasks.get(0))
                .isInstanceOfSatisfying(
                        Task.Solve.class,
                        solve -> assertThat(solve.limits().seconds()).isEqualTo(300));
    }

    @Test
    void everyPlanIsComparedInTheSameScenariosAndTimeIsKeptForTheGain() {
        Study study = run(
                400,
                task -> task instanceof ReplayTask.Replay replay
                        ? replay.sample().size()
                        : 0);
        assertThat(clock.sum()).isBetween(300.0, 400.0);
        assertThat(study.simulations()).isBetween(20, 32);
        assertThat(study.recommendation().gain().scenarios()).isBetween(10, 99);
        assertThat(study.recommendation().replanGain().scenarios()).isBetween(2, 29);
        assertThat(study.omissions().sentence().orElseThrow()).contains("what replanning is worth");
        assertThat(study.cutShortByClock()).isTrue();
        List<Score> whole =
                run(Double.POSITIVE_INFINITY, task -> 0).comparison().scores();
        assertThat(study.comparison().scores())
                .zipSatisfy(
                        whole,
                        (cut, full) -> assertThat(cut.candidate().netProfits())
                                .isEqualTo(full.candidate().netProfits().subList(0, study.simulations())));
    }

    @Test
    void aRoundThatSomePlanMissesCountsForNone() {
        Study study = run(
                1000,
                task -> task instanceof Task.Resequence fit && fit.sample().first() > 2 ? 300 : 0);
        assertThat(study.comparison().scores()).allSatisfy(score -> {
            assertThat(score.candidate().robustness().verdicts()).hasSize(2);
            assertThat(score.criteria()).containsKey(Criterion.FEASIBILITY_PROBABILITY);
        });
        assertThat(study.omissions().sentence().orElseThrow()).contains("their fit was tested in 2 of 20 scenarios");
    }
}
