package dev.forecut.core.scenario;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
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
