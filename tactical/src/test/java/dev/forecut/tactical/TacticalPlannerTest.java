package dev.forecut.tactical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.CaseText;
import dev.forecut.io.RandomCases;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.read.CaseUse;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Status;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.dive.VisitSearch;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TacticalPlannerTest {
    private final TacticalPlanner planner = new TacticalPlanner(new HighsSolver());

    private static Conditions company(int blocks) {
        return ScenarioGenerator.expected(
                CaseReader.read(CaseText.ROOT.resolve("configs/synthetic/cases/company-" + blocks), CaseUse.PLAN)
                        .forest());
    }

    @Test
    @Tag("slow")
    void provesTheKnownOptimumOfCompany10() {
        TacticalResult result = planner.plan(company(10), TacticalMethod.AUTO, Limits.NONE);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.profit()).isCloseTo(7_318_427.02, within(0.02));
        assertThat(result.bound()).isCloseTo(result.profit(), within(0.02));
    }

    @Test
    void staysBetweenTheKnownPlanAndBoundOfCompany30() {
        TacticalResult result = planner.plan(company(30), TacticalMethod.AUTO, Limits.NONE.withGap(0.01));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.gap()).isLessThanOrEqualTo(0.01);
        assertThat(result.profit()).isLessThanOrEqualTo(10_211_156.80);
        assertThat(result.bound()).isGreaterThanOrEqualTo(10_208_691.83);
    }

    /** At a gap of 0 the search would otherwise go on for dozens of dives. */
    @Test
    void aSearchThatIsOutOfWorkStillHasVisitsAndATrueBound() {
        VisitSearch.Result found = VisitSearch.run(
                company(10), List.of(), 0, new HighsSolver(), Limits.NONE, new Deadline(Double.POSITIVE_INFINITY), 1);
        assertThat(found.isOutOfWork()).isTrue();
        assertThat(found.cutShortByClock()).isFalse();
        assertThat(found.visits()).isNotEmpty();
        assertThat(found.bound()).isBetween(7_318_427.02, 1.01 * 7_318_427.02);
    }

    @Test
    void generatesTheWholeRelaxationOfCompany30() {
        assertThat(VisitSearch.run(
                                company(30),
                                List.of(),
                                0,
                                new HighsSolver(),
                                Limits.NONE.withGap(1e-3),
                                new Deadline(Double.POSITIVE_INFINITY))
                        .bound())
                .isBetween(10_211_156.79, 10_211_156.80 * 1.0001);
    }

    @ParameterizedTest
    @EnumSource(TacticalMethod.class)
    void withNoTimeStillGivesAPlanAndSaysSo(TacticalMethod method) {
        TacticalResult result = planner.plan(company(30), method, Limits.NONE.withSeconds(0));
        assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(result.plan().shortages()).isNotEmpty();
        assertThat(result.bound()).isGreaterThanOrEqualTo(10_208_691.83);
    }

    @Test
    void aNodeLimitKeepsTheIncumbentAndShowsTheGap() {
        TacticalResult result = planner.plan(company(10), TacticalMethod.MIP, Limits.NONE.withNodes(1));
        assertThat(result.status()).isEqualTo(Status.NODE_LIMIT);
        assertThat(result.gap()).isBetween(1e-6, 0.1);
    }

    @Property(tries = 30, seed = "1")
    @net.jqwik.api.Tag("slow")
    void theTunedPathAgreesWithThePlainModel(@ForAll long seed) {
        Conditions conditions =
                ScenarioGenerator.expected(RandomCases.company(seed, 7, 9).forest());
        double optimum =
                planner.plan(conditions, TacticalMethod.MIP, Limits.NONE).profit();
        double slack = 1e-4 + 1e-7 * Math.abs(optimum);
        TacticalResult tuned = planner.plan(conditions, TacticalMethod.AUTO, Limits.NONE.withGap(0.02));
        assertThat(tuned.profit()).isLessThanOrEqualTo(optimum + slack);
        assertThat(tuned.bound()).isGreaterThanOrEqualTo(optimum - slack);
        assertThat(tuned.gap()).isLessThanOrEqualTo(0.02 + 1e-6);
        assertThat(VisitSearch.run(
                                conditions,
                                List.of(),
                                0,
                                new HighsSolver(),
                                Limits.NONE.withGap(1),
                                new Deadline(Double.POSITIVE_INFINITY))
                        .bound())
                .isGreaterThanOrEqualTo(optimum - slack);
    }
}
