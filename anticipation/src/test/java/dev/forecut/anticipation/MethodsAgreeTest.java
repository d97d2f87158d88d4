package dev.forecut.anticipation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.anticipation.beam.BeamSearch;
import dev.forecut.anticipation.bound.Legs;
import dev.forecut.anticipation.bound.PatternBound;
import dev.forecut.anticipation.flow.EntryBound;
import dev.forecut.anticipation.flow.FlowBound;
import dev.forecut.anticipation.portfolio.Counting;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.ruinrecreate.Aim;
import dev.forecut.anticipation.ruinrecreate.Patience;
import dev.forecut.anticipation.ruinrecreate.RuinAndRecreate;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.io.CaseText;
import dev.forecut.io.RandomCases;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.read.CaseUse;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.solver.highs.HighsSolver;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

/** The methods and bounds against the paper's literal MIP, on small random cases of which many are tight. */
class MethodsAgreeTest {
    private static final int TRIES = 80;

    private final Solver solver = new HighsSolver();
    private final Anticipator anticipator = new Anticipator(solver);

    private Budget budget() {
        return new Budget(solver, Limits.NONE);
    }

    @Property(tries = TRIES, seed = "1")
    void thePortfolioMethodFindsTheVerdictAndOptimumOfTheLiteralMip(@ForAll long seed) {
        CaseReading reading = RandomCases.sequencing(seed, 3, 4, 3).read(CaseUse.ANTICIPATE);
        Conditions conditions = new Conditions(reading.forest(), Scenario.AS_STATED);
        Anticipator.Sequenced literal =
                anticipator.sequence(conditions, reading.targets(), AnticipationMethod.MIP, Limits.NONE);
        Anticipation fast = anticipator.anticipate(conditions, reading.targets(), AnticipationMethod.AUTO, Limits.NONE);
        Statistics.collect(fast.verdict());
        Statistics.coverage(seen -> Stream.of(Verdict.FEASIBLE, Verdict.INFEASIBLE)
                .forEach(verdict -> seen.check(verdict).percentage(share -> share > 20)));
        if (Double.isInfinite(literal.lowerBound())) {
            assertThat(fast.verdict()).isEqualTo(Verdict.INFEASIBLE);
            assertThat(fast.causes()).isNotEmpty();
            assertThat(fast.shortfallM3())
                    .isCloseTo(
                            reading.targets().stream().mapToDouble(Target::m3).sum()
                                    - fast.schedule().cutM3(),
                            within(1e-3));
            return;
        }
        assertThat(fast.verdict()).isEqualTo(Verdict.FEASIBLE);
        assertThat(fast.schedule().moveCost()).isCloseTo(literal.cost(), within(1e-3));
        assertThat(fast.lowerBound()).isCloseTo(literal.cost(), within(1e-3));
    }

    /** The anticipator itself verifies each schedule, and refuses a bound above its cost. */
    @Property(tries = 60, seed = "4")
    void anAwkwardCaseGetsAVerdict(@ForAll long seed) {
        Sequencing problem = SyntheticCases.awkward(seed, 3, 4, 3, 2);
        assertThat(anticipator
                        .anticipate(problem.conditions(), problem.targets(), AnticipationMethod.AUTO, Limits.NONE)
                        .verdict())
                .isNotEqualTo(Verdict.UNKNOWN);
    }

    @Test
    void aQuotaThatAMachineCannotCutLaterIsInfeasible() {
        Sequencing problem = SyntheticCases.problem(CaseText.woods()
                .yaml("moves: {workload_tolerance: 0.5}")
                .table(
                        "machines",
                        "machine,system,start_block,hours_per_day,productivity_factor|M1,ctl,A,10,1|M2,ctl,B,10,0")
                .table("targets", "block,period,volume_m3|A,P2,100"));
        assertThat(anticipator
                        .anticipate(problem.conditions(), problem.targets(), AnticipationMethod.AUTO, Limits.NONE)
                        .verdict())
                .isEqualTo(Verdict.INFEASIBLE);
    }

    @Test
    void aSolveThatHighsFirstRejectsIsTriedAgain() {
        CaseReading reading = RandomCases.sequencing(100_241, 3, 4, 3).read(CaseUse.ANTICIPATE);
        assertThat(anticipator
                        .anticipate(
                                new Conditions(reading.forest(), Scenario.AS_STATED),
                                reading.targets(),
                                AnticipationMethod.AUTO,
                                Limits.NONE)
                        .shortfallM3())
                .isCloseTo(68.41719, within(1e-4));
    }

    @Property(tries = 300, seed = "2")
    @Tag("slow")
    void noBoundIsAboveAKnownSchedule(@ForAll long seed) {
        CaseReading reading = RandomCases.sequencing(seed, 5, 6, 4).read(CaseUse.ANTICIPATE);
        Sequencing problem = new Sequencing(new Conditions(reading.forest(), Scenario.AS_STATED), reading.targets());
        int[] machines = IntStream.range(0, problem.machines()).toArray();
        Scheduled known = Scheduled.of(
                problem,
                new RuinAndRecreate(problem, Aim.FEASIBILITY, new Routes(problem))
                        .improve(new Patience(100, 10_000), budget()));
        if (known.keepsMoveLimits()) {
            assertThat(Counting.leastUncutM3(problem)).isLessThanOrEqualTo(known.uncutM3() + 1e-3);
        }
        if (known.isFeasible()) {
            List<Legs> legs = Legs.ofEachSystem(problem);
            double most = known.cost() + 1e-3;
            PatternBound patterns =
                    PatternBound.of(problem, machines, legs, budget()).orElseThrow();
            assertThat(patterns.lowerBound()).isLessThanOrEqualTo(most);
            assertThat(new BeamSearch(problem, machines, patterns, budget(), 3_000_000)
                            .searchBelow(Double.POSITIVE_INFINITY)
                            .lowerBound())
                    .isLessThanOrEqualTo(most);
            assertThat(IntStream.range(0, problem.systems())
                            .mapToDouble(system ->
                                    Math.max(EntryBound.of(problem, system, budget()), flowBound(problem, system)))
                            .sum())
                    .isLessThanOrEqualTo(most);
        }
    }

    private double flowBound(Sequencing problem, int system) {
        FlowBound flow = new FlowBound(problem, system, new Routes(problem));
        flow.tighten(budget());
        return flow.tighten(budget());
    }

    @Test
    void aSearchThatRunsOutOfWorkStillGivesAValidBound() {
        CaseReading reading = RandomCases.sequencing(-316, 5, 6, 4).read(CaseUse.ANTICIPATE);
        Sequencing problem = new Sequencing(new Conditions(reading.forest(), Scenario.AS_STATED), reading.targets());
        int[] team = {0, 1, 2, 3};
        PatternBound patterns = PatternBound.of(problem, team, Legs.ofEachSystem(problem), budget())
                .orElseThrow();
        assertThat(LongStream.iterate(1000, work -> work < 3e7, work -> 2 * work)
                        .mapToDouble(work -> new BeamSearch(problem, team, patterns, budget(), work)
                                .searchBelow(Double.POSITIVE_INFINITY)
                                .lowerBound()))
                .allSatisfy(bound -> assertThat(bound).isBetween(3388.63, 4094.126));
    }

    @Property(tries = 40, seed = "3")
    void thePapersHeuristicAndBoundLieEitherSideOfTheOptimum(@ForAll long seed) {
        CaseReading reading = RandomCases.sequencing(seed, 4, 4, 2).read(CaseUse.ANTICIPATE);
        Conditions conditions = new Conditions(reading.forest(), Scenario.AS_STATED);
        double optimum = anticipator
                .sequence(conditions, reading.targets(), AnticipationMethod.AUTO, Limits.NONE)
                .cost();
        Anticipator.Sequenced rolling =
                anticipator.sequence(conditions, reading.targets(), AnticipationMethod.ROLLING, Limits.NONE);
        assertThat(rolling.lowerBound()).isFinite();
        if (Double.isNaN(optimum)) {
            assertThat(rolling.cost()).isNaN();
        } else {
            assertThat(rolling.cost() < optimum - 1e-3).isFalse();
            assertThat(rolling.lowerBound()).isLessThanOrEqualTo(optimum + 1e-3);
            assertThat(anticipator
                            .lagrangeanBound(conditions, reading.targets(), optimum + 200, 8, Limits.NONE.withNodes(1))
                            .bound())
                    .isLessThanOrEqualTo(optimum + 1e-3);
        }
    }
}
