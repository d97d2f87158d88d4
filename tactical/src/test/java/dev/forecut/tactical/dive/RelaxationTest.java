package dev.forecut.tactical.dive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.RandomContractors;
import dev.forecut.io.RandomRules;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.highs.HighsSolver;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RelaxationTest {
    static LongStream seeds() {
        return LongStream.range(RandomContractors.FIRST_SEED, RandomContractors.FIRST_SEED + 20);
    }

    private static double bound(Conditions conditions, DiveTuning tuning, int rounds) {
        try (Relaxation relaxation = new Relaxation(
                conditions,
                0,
                new HighsSolver(),
                Limits.NONE,
                new Deadline(Double.POSITIVE_INFINITY),
                tuning.columns())) {
            relaxation.solve(rounds, 1e-9, Double.POSITIVE_INFINITY);
            return relaxation.bound();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void smoothedDualsGiveATrueBoundInEveryRoundAndEndAtTheOptimum(long seed) {
        Conditions conditions = RandomRules.company(seed, 6, 8).asStated();
        double optimum = bound(conditions, DiveTuning.DEFAULT, 1_000);
        double rounding = 1e-6 * Math.abs(optimum) + 1e-3;
        for (int rounds = 2; rounds <= 8; rounds += 3) {
            assertThat(bound(conditions, DiveTuning.MANY_SYSTEMS, rounds)).isGreaterThan(optimum - rounding);
        }
        assertThat(bound(conditions, DiveTuning.MANY_SYSTEMS, 1_000)).isCloseTo(optimum, within(rounding));
    }
}
