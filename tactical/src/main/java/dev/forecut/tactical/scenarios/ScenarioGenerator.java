package dev.forecut.tactical.scenarios;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.Uncertainty;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Draws scenarios. Each series of draws has a random stream of its own, named by the seed, the purpose, the scenario's
 * number, the parameter and the block, machine, mill or good. So a scenario does not depend on those drawn before it, and
 * adding a block or an entry for another parameter leaves all other draws as they were.
 */
public final class ScenarioGenerator {
    /** Gives the factors of one entry for one series. */
    private interface Draws {
        double[] of(Uncertainty entry, Source source, int length);
    }

    /** The stream of one series, and that which all the series of its entry share. */
    private record Source(RandomStreams own, RandomStreams shared) {
        /** Each call gives the normal scores of another scenario. */
        Supplier<double[]> scores(Uncertainty entry, int length) {
            RandomGenerator mine = own.generator();
            if (entry.correlation() == 0) {
                return () -> ScenarioGenerator.scores(entry, mine, length);
            }
            RandomGenerator common = shared.generator();
            return () -> {
                double[] apart = ScenarioGenerator.scores(entry, mine, length);
                double[] together = ScenarioGenerator.scores(entry, common, length);
                Arrays.setAll(
                        apart,
                        period -> Math.sqrt(entry.correlation()) * together[period]
                                + Math.sqrt(1 - entry.correlation()) * apart[period]);
                return apart;
            };
        }
    }

    private final ForestCase forest;
    private final long seed;

    public ScenarioGenerator(ForestCase forest, long seed) {
        this.forest = forest;
        this.seed = seed;
    }

    /** Every factor at its mean. */
    public static Conditions expected(ForestCase forest) {
        return new Conditions(forest, Scenario.expected(forest));
    }

    /** The scenario with this number, from 1. */
    public Conditions sample(Purpose purpose, int number) {
        return combine(
                forest,
                new RandomStreams(seed).child(purpose.name()).child(number),
                (entry, source, length) ->
                        draw(entry, source.scores(entry, length).get()));
    }

    /**
     * A Latin hypercube of the planning stream: each factor takes the middle of each of {@code count} equally likely ranges once, in the
     * order of a random draw. So a few scenarios favour no block or period by chance.
     */
    public List<Conditions> latinHypercube(int count) {
        Map<Source, double[][]> drawn = new HashMap<>();
        return IntStream.range(0, count)
                .mapToObj(number -> combine(
                        forest,
                        new RandomStreams(seed).child(Purpose.PLANNING.name()).child("spread"),
                        (entry, source, length) -> drawn.computeIfAbsent(
                                        source, key -> stratify(entry, source.scores(entry, length), length, count))[
                                number]))
                .toList();
    }

    private static double[][] stratify(Uncertainty entry, Supplier<double[]> nextScores, int length, int count) {
        DoubleUnaryOperator factorAt = Quantiles.byNormalScore(entry.distribution());
        double[] strata = IntStream.range(0, count)
                .mapToDouble(rank -> factorAt.applyAsDouble(Quantiles.normalScore((rank + 0.5) / count)))
                .toArray();
        double[][] scores = Stream.generate(nextScores).limit(count).toArray(double[][]::new);
        double[][] factors = new double[count][length];
        for (int period = 0; period < length; period++) {
            int now = period;
            List<Integer> order = IntStream.range(0, count)
                    .boxed()
                    .sorted(Comparator.comparingDouble(number -> scores[number][now]))
                    .toList();
            for (int rank = 0; rank < count; rank++) {
                factors[order.get(rank)][period] = strata[rank];
            }
        }
        return factors;
    }

    /** A Gaussian copula: each normal score is mapped to the distribution. */
    private static double[] draw(Uncertainty entry, double[] scores) {
        DoubleUnaryOperator factorAt = Quantiles.byNormalScore(entry.distribution());
        double[] factors = new double[scores.length];
        Arrays.setAll(factors, period -> factorAt.applyAsDouble(scores[period]));
        return factors;
    }

    /** A stationary AR(1) process. */
    private static double[] scores(Uncertainty entry, RandomGenerator random, int length) {
        double rho = entry.autocorrelation();
        double[] scores = new double[length];
        for (int period = 0; period < length; period++) {
            scores[period] = period == 0
                    ? random.nextGaussian()
                    : rho * scores[period - 1] + Math.sqrt(1 - rho * rho) * random.nextGaussian();
        }
        return scores;
    }

    private static Conditions combine(ForestCase forest, RandomStreams streams, Draws draws) {
        int[] periodPlaces =
                forest.periods().stream().mapToInt(Period::drawPlace).toArray();
        int periodDraws = 1 + Arrays.stream(periodPlaces).max().orElse(0);
        return new Conditions(forest, Scenario.ofUncertain(forest, (entry, number, name) -> {
            RandomStreams stream = streams.child(entry.parameter().name()).child(number);
            Source source = new Source(stream.child(name), stream);
            if (!entry.parameter().variesByPeriod()) {
                return draws.of(entry, source, 1);
            }
            double[] drawn = draws.of(entry, source, periodDraws);
            double[] placed = new double[periodPlaces.length];
            Arrays.setAll(placed, period -> drawn[periodPlaces[period]]);
            return placed;
        }));
    }
}
