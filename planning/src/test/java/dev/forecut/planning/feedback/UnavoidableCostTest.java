package dev.forecut.planning.feedback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.CaseText;
import dev.forecut.io.RandomCases;
import dev.forecut.solver.Limits;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.model.Stake;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A contract for a good that its mill cannot make costs every plan the same. */
class UnavoidableCostTest {
    private static final double PENALTY = 1e8;
    private static final Limits LIMITS = Limits.NONE.withGap(0.01);

    private static ForestCase company(long seed, double penalty) {
        CaseText text = RandomCases.company(seed, 8, 6);
        return text.file(
                        "markets.csv",
                        text.files().get("markets.csv").stripTrailing() + "\nMill1,boards,P0,contract,1,0,"
                                + (long) penalty + ",\n")
                .forest();
    }

    /** The profits of the tuned and the plain solve, and the net profit after feedback. */
    private static double[] profits(ForestCase forest) {
        Conditions expected = ScenarioGenerator.expected(forest);
        TacticalPlanner planner = new TacticalPlanner(FeedbackTest.SOLVER);
        TacticalResult tuned = planner.plan(expected, TacticalMethod.AUTO, LIMITS);
        return new double[] {
            tuned.profit(),
            planner.plan(expected, TacticalMethod.MIP, LIMITS).profit(),
            new Feedback(FeedbackTest.SOLVER, expected, LIMITS).mend(tuned).netProfit()
        };
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    @Tag("slow")
    void itLeavesThePlansAsGoodAsTheyWere(long seed) {
        ForestCase forest = company(seed, 0);
        Conditions expected = ScenarioGenerator.expected(forest);
        TacticalResult best = new TacticalPlanner(FeedbackTest.SOLVER).plan(expected, TacticalMethod.AUTO, LIMITS);
        double stake = Stake.of(expected, best.plan()).amount(best.profit());
        double constant = PENALTY
                * expected.quantity(forest.markets().stream()
                        .filter(line -> line.price() == 0)
                        .findFirst()
                        .orElseThrow());
        assertThat(DoubleStream.of(profits(company(seed, PENALTY)))
                        .map(profit -> profit + constant)
                        .toArray())
                .containsExactly(profits(forest), within(0.0125 * stake));
    }

    @Test
    void aProfitNearZeroIsNotWhatTheGapIsAShareOf() {
        assertThat(new Stake(0, 1_000_000, 0).gap(2, 402)).isEqualTo(0.008);
        assertThat(new Stake(1e8, 1_000_000, 0).amount(300_000 - 1e8)).isEqualTo(300_000);
        assertThat(new Stake(1_000, 1_000_000, 0).gap(300_000, 303_000)).isEqualTo(0.01);
    }

    @Test
    void aCaseThatOnlyCountsCostsHasAStake() {
        assertThat(new Stake(0, 0, 4_000_000).amount(-1_000_000)).isEqualTo(50_000);
        assertThat(new Stake(0, 1_000_000, 0).amount(-1e9)).isEqualTo(50_000);
    }
}
