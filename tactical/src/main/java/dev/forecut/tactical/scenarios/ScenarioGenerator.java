package dev.forecut.tactical.scenarios;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.Uncertainty;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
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
        double[] of(Uncertainty entry, RandomStreams stream, int length);
    }

    private final ForestCase forest;
    private final long seed;

    public ScenarioGenerator(ForestCase forest, long seed) {
        this.forest = forest;
        this.seed = seed;
    }

    /** Every factor at its mean. */
    public static Conditions expected(ForestCase forest) {
        return combine(
                forest,
                new RandomStreams(0),
                (entry, stream, length) -> DoubleStream.generate(entry.distribution()::mean)
                        .limit(length)
                        .toArray());
    }

    /** The scenario with this number, from 1. */
    public Conditions sample(Purpose purpose, int number) {
        return combine(
                forest,
                new RandomStreams(seed).child(purpose.name()).child(number),
                (entry, stream, length) -> draw(entry, stream.generator(), length));
    }

    /**
     * A Latin hypercube of the planning stream: each factor takes the middle of each of {@code count} equally likely ranges once, in the
     * order of a random draw. So a few scenarios favour no block or period by chance.
     */
    public List<Conditions> latinHypercube(int count) {
        Map<RandomStreams, double[][]> drawn = new HashMap<>();
        return IntStream.range(0, count)
                .mapToObj(number -> combine(
                        forest,
                        new RandomStreams(seed).child(Purpose.PLANNING.name()).child("spread"),
                        (entry, stream, length) -> drawn.computeIfAbsent(
                                        stream, key -> stratify(entry, stream.generator(), length, count))[number]))
                .toList();
    }

    private static double[][] stratify(Uncertainty entry, RandomGenerator random, int length, int count) {
        DoubleUnaryOperator factorAt = Quantiles.byNormalScore(entry.distribution());
        double[] strata = IntStream.range(0, count)
                .mapToDouble(rank -> factorAt.applyAsDouble(Quantiles.normalScore((rank + 0.5) / count)))
                .toArray();
        double[][] scores = Stream.generate(() -> scores(entry, random, length))
                .limit(count)
                .toArray(double[][]::new);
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
    private static double[] draw(Uncertainty entry, RandomGenerator random, int length) {
        DoubleUnaryOperator factorAt = Quantiles.byNormalScore(entry.distribution());
        double[] factors = scores(entry, random, length);
        for (int period = 0; period < length; period++) {
            factors[period] = factorAt.applyAsDouble(factors[period]);
        }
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
        Map<Parameter, double[][]> factors = new EnumMap<>(Parameter.class);
        Map<Parameter, Integer> entriesSeen = new EnumMap<>(Parameter.class);
        for (Uncertainty entry : forest.settings().uncertainty()) {
            Parameter parameter = entry.parameter();
            List<String> names = parameter.seriesNames(forest);
            int length = parameter.seriesLength(forest);
            int[] places = parameter.variesByPeriod()
                    ? forest.periods().stream().mapToInt(Period::drawPlace).toArray()
                    : new int[1];
            int drawnLength = 1 + Arrays.stream(places).max().orElse(0);
            double[][] product = factors.computeIfAbsent(parameter, key -> ones(names.size(), length));
            RandomStreams stream = streams.child(parameter.name()).child(entriesSeen.merge(parameter, 1, Integer::sum));
            for (int series = 0; series < names.size(); series++) {
                double[] drawn = draws.of(entry, stream.child(names.get(series)), drawnLength);
                for (int period = 0; period < length; period++) {
                    if (entry.only().isEmpty()
                            || entry.appliesTo(parameter.selector(forest, names.get(series), period))) {
                        product[series][period] *= drawn[places[period]];
                    }
                }
            }
        }
        return new Conditions(forest, new Scenario(factors));
    }

    private static double[][] ones(int series, int length) {
        double[][] ones = new double[series][length];
        Arrays.stream(ones).forEach(row -> Arrays.fill(row, 1));
        return ones;
    }
}
