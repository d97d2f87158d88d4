package dev.forecut.tactical.scenarios;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Names the scenario that a plan is made for.
 *
 * @param number in the planning stream, or 0 for the expected scenario
 * @param margins further factors on whole parameters
 */
public record Outlook(long seed, int number, Map<Parameter, Double> margins) implements Serializable {
    public static final Outlook EXPECTED = new Outlook(0, 0, Map.of());

    public Outlook {
        margins = Collections.unmodifiableMap(new TreeMap<>(margins));
    }

    public static Outlook sampled(long seed, int number) {
        return new Outlook(seed, number, Map.of());
    }

    public double margin(Parameter parameter) {
        return margins.getOrDefault(parameter, 1.0);
    }

    public Outlook withMargin(Parameter parameter, double factor) {
        Map<Parameter, Double> more = new TreeMap<>(margins);
        more.put(parameter, factor);
        more.remove(parameter, 1.0);
        return new Outlook(seed, number, more);
    }

    public Conditions conditions(ForestCase forest) {
        Scenario drawn = (number == 0
                        ? ScenarioGenerator.expected(forest)
                        : new ScenarioGenerator(forest, seed).sample(Purpose.PLANNING, number))
                .scenario();
        return new Conditions(
                forest,
                Scenario.of(
                        forest,
                        (parameter, series, period) -> margin(parameter) * drawn.factor(parameter, series, period)));
    }
}
