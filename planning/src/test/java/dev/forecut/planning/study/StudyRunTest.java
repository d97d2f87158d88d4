package dev.forecut.planning.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Response;
import dev.forecut.core.model.Settings;
import dev.forecut.core.model.Simulations;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.io.CaseText;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Solvers;
import dev.forecut.tactical.scenarios.Purpose;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class StudyRunTest {
    private static final Solver SOLVER = Solvers.open(Solvers.Choice.HIGHS, note -> {});

    private static Study run(ForestCase forest, TaskRunner runner) {
        try (Workers workers = new Workers(2, runner)) {
            return new StudyRun(
                            new StudyBrief(
                                    forest,
                                    new Settings.Study(3, 1, Simulations.of(60), 40, 0.01, 0),
                                    StudyProcess.FULL,
                                    Response.DISPATCH,
                                    List.of(),
                                    1,
                                    SOLVER,
                                    900),
                            workers,
                            step -> {})
                    .run();
        }
    }

    /** Two machines start on A and B. The usual schedule has the first cut A alone, and only when it is short of hours does the second go to help. */
    @Test
    void machinesAreSequencedAgainInEachScenario() {
        ForestCase forest = CaseText.company()
                .yaml("uncertainty: [{parameter: machine_hours, distribution: uniform, min: 0.2, max: 1.8}]")
                .table("periods", "period,days|P1,10")
                .table("volumes", "block,product,volume_m3|A,logs,1000")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10.1|M2,ctl,B,3")
                .forest();
        List<Verdict> byHand = Sample.first(40, Purpose.COMPARING, 3)
                .of(forest)
                .map(drawn -> drawn.machineHours(0, 0) + drawn.machineHours(1, 0) - 3 >= 100
                        ? Verdict.FEASIBLE
                        : Verdict.INFEASIBLE)
                .toList();
        Score expected = run(forest, TaskRunner.HERE).comparison().scores().get(0);
        assertThat(expected.value(Criterion.MOVES)).isZero();
        assertThat(expected.candidate().robustness().verdicts()).isEqualTo(byHand);
        assertThat(expected.value(Criterion.FEASIBILITY_PROBABILITY))
                .isEqualTo(Collections.frequency(byHand, Verdict.FEASIBLE) / 40.0)
                .isGreaterThan(Sample.first(40, Purpose.COMPARING, 3)
                                .of(forest)
                                .filter(drawn -> drawn.machineHours(0, 0) >= 100)
                                .count()
                        / 40.0);
    }

    /** A m³ costs 40 and sells for 50 up to an uncertain demand, so cutting less than expected gains. */
    @Test
    void theGainIsMeasuredInFreshScenariosAndEveryTaskCanTravel() {
        ForestCase forest = CaseText.company()
                .yaml("uncertainty: [{parameter: demand, distribution: uniform, min: 0.5, max: 1.5}]")
                .table("periods", "period,days|P1,10")
                .table("harvesting", "block,system,m3_per_hour,cost_per_m3|A,ctl,10,40")
                .table("volumes", "block,product,volume_m3|A,logs,900")
                .table("markets", "mill,good,kind,quantity,price|Mill,logs,spot,500,50")
                .forest();
        Study.Recommendation chosen = run(forest, new TaskRunner() {
                    @Override
                    public <R> R run(Task<R> task) {
                        try {
                            return Packing.unpack(Packing.pack(
                                    Packing.<Task<R>>unpack(Packing.pack(task)).run()));
                        } catch (IOException refused) {
                            throw new UncheckedIOException(refused);
                        }
                    }
                })
                .recommendation();
        double m3 = chosen.candidate().plan().harvestM3();
        Function<Purpose, Double> byHand = purpose -> Sample.first(60, purpose, 3)
                .of(forest)
                .mapToDouble(drawn -> drawn.quantity(forest.markets().get(0)))
                .map(demand -> 50 * (Math.min(m3, demand) - Math.min(500, demand)) - 40 * (m3 - 500))
                .average()
                .orElseThrow();
        assertThat(chosen.gain().mean())
                .isCloseTo(byHand.apply(Purpose.MEASURING), within(1e-6))
                .isNotCloseTo(byHand.apply(Purpose.COMPARING), within(1.0));
        assertThat(chosen.gain().low()).isPositive();
        assertThat(chosen.replanSparedM3()).isZero();
        // Replanning cuts just what is demanded.
        assertThat(chosen.replanGain().scenarios()).isEqualTo(30);
        assertThat(chosen.replanGain().mean())
                .isCloseTo(
                        Sample.first(30, Purpose.MEASURING, 3)
                                .of(forest)
                                .mapToDouble(
                                        drawn -> drawn.quantity(forest.markets().get(0)))
                                .map(demand -> 10 * demand - (50 * Math.min(m3, demand) - 40 * m3))
                                .average()
                                .orElseThrow(),
                        within(1e-6));
    }

    /** Demand takes all of A's 500 m³ on average. A plan for a sampled volume or demand would ask for more, or leave a little. */
    @Test
    void noPlanAsksForMoreThanIsExpectedOrLeavesASliver() {
        ForestCase forest = CaseText.company()
                .yaml(
                        "uncertainty: [{parameter: standing_volume, distribution: normal, cv: 0.05}, {parameter: demand, distribution: normal, cv: 0.05}]")
                .table("periods", "period,days|P1,10")
                .table("harvesting", "block,system,m3_per_hour,cost_per_m3|A,ctl,10,40")
                .table("markets", "mill,good,kind,quantity,price|Mill,logs,spot,500,50")
                .forest();
        Function<StudyProcess, List<Long>> harvests = process -> {
            try (Workers workers = new Workers(2, TaskRunner.HERE)) {
                StudyBrief brief = new StudyBrief(
                        forest,
                        new Settings.Study(3, 12, Simulations.of(5), 0, 0.01, 0),
                        process,
                        process.response(),
                        List.of(),
                        1,
                        SOLVER,
                        900);
                return new StudyRun(brief, workers, step -> {})
                        .run().comparison().scores().stream()
                                .map(score ->
                                        Math.round(score.candidate().plan().harvestM3()))
                                .toList();
            }
        };
        assertThat(harvests.apply(StudyProcess.PAPER)).anyMatch(m3 -> m3 > 500).anyMatch(m3 -> m3 > 450 && m3 < 500);
        assertThat(harvests.apply(StudyProcess.FULL)).contains(500L).allMatch(m3 -> m3 == 500 || m3 <= 450);
    }
}
