package dev.forecut.core.scenario;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Uncertainty;
import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** One possible future: factors that multiply a case's values. A factor that was never set is 1. */
public final class Scenario implements Serializable {
    /** The case's values as they are written. */
    public static final Scenario AS_STATED = new Scenario(Map.of());

    /** By parameter, series and period. */
    private final double[][][] factors = new double[Parameter.values().length][0][];

    /** Copies each parameter's factors, by {@link Parameter#seriesNames series} and period. */
    public Scenario(Map<Parameter, double[][]> byParameter) {
        byParameter.forEach((parameter, series) -> factors[slot(parameter)] =
                Arrays.stream(series).map(double[]::clone).toArray(double[][]::new));
    }

    /** Gives each factor of a scenario. */
    public interface Factors {
        double of(Parameter parameter, int series, int period);
    }

    public static Scenario of(ForestCase forest, Factors factors) {
        Map<Parameter, double[][]> byParameter = new EnumMap<>(Parameter.class);
        for (Parameter parameter : Parameter.values()) {
            double[][] drawn = new double[parameter.seriesNames(forest).size()][parameter.seriesLength(forest)];
            for (int series = 0; series < drawn.length; series++) {
                int which = series;
                Arrays.setAll(drawn[series], period -> factors.of(parameter, which, period));
            }
            byParameter.put(parameter, drawn);
        }
        return new Scenario(byParameter);
    }

    /** Every factor at its mean. */
    public static Scenario expected(ForestCase forest) {
        return ofUncertain(forest, (entry, number, series) -> {
            double[] means = new double[entry.parameter().seriesLength(forest)];
            Arrays.fill(means, entry.distribution().mean());
            return means;
        });
    }

    /** Gives what an entry of the uncertainty multiplies a series by, in each period. */
    public interface Draws {
        /** The entry has this number among those of its parameter, from 1. */
        double[] of(Uncertainty entry, int number, String seriesName);
    }

    /** The product of each entry's factors, where it applies. */
    public static Scenario ofUncertain(ForestCase forest, Draws draws) {
        Map<Parameter, double[][]> factors = new EnumMap<>(Parameter.class);
        Map<Parameter, Integer> entriesSeen = new EnumMap<>(Parameter.class);
        for (Uncertainty entry : forest.settings().uncertainty()) {
            Parameter parameter = entry.parameter();
            List<String> names = parameter.seriesNames(forest);
            int length = parameter.seriesLength(forest);
            double[][] product = factors.computeIfAbsent(parameter, key -> ones(names.size(), length));
            int number = entriesSeen.merge(parameter, 1, Integer::sum);
            for (int series = 0; series < names.size(); series++) {
                double[] drawn = draws.of(entry, number, names.get(series));
                for (int period = 0; period < length; period++) {
                    if (entry.only().isEmpty()
                            || entry.appliesTo(parameter.selector(forest, names.get(series), period))) {
                        product[series][period] *= drawn[period];
                    }
                }
            }
        }
        return new Scenario(factors);
    }

    private static double[][] ones(int series, int length) {
        double[][] ones = new double[series][length];
        Arrays.stream(ones).forEach(row -> Arrays.fill(row, 1));
        return ones;
    }

    /** This scenario, with one parameter's factors from another. */
    public Scenario with(Parameter parameter, Scenario other) {
        Scenario mixed = new Scenario(Map.of());
        Arrays.setAll(mixed.factors, slot -> (slot == slot(parameter) ? other : this).factors[slot]);
        return mixed;
    }

    /** What is known of this scenario in a period: its factors up to then. Later ones, and those of blocks, are the forecast's. */
    public Scenario knownIn(int period, Scenario forecast) {
        Scenario known = new Scenario(Map.of());
        for (Parameter parameter : Parameter.values()) {
            double[][] guessed = forecast.factors[slot(parameter)];
            double[][] shape = guessed.length > 0 || !parameter.variesByPeriod() ? guessed : factors[slot(parameter)];
            double[][] mixed = new double[shape.length][];
            for (int series = 0; series < shape.length; series++) {
                mixed[series] = new double[shape[series].length];
                for (int then = 0; then < mixed[series].length; then++) {
                    mixed[series][then] = (parameter.variesByPeriod() && then <= period ? this : forecast)
                            .factor(parameter, series, then);
                }
            }
            known.factors[slot(parameter)] = mixed;
        }
        return known;
    }

    /** The series is 0 for a parameter of the period alone, and the period is 0 for a block's. */
    public double factor(Parameter parameter, int series, int period) {
        double[][] drawn = factors[slot(parameter)];
        return drawn.length == 0 ? 1 : drawn[series][period];
    }

    @SuppressWarnings("EnumOrdinal") // Replays look factors up in their inner loops.
    private static int slot(Parameter parameter) {
        return parameter.ordinal();
    }
}
