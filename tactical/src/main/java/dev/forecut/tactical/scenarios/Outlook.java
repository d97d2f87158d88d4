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
 * @param samplesVolumes false if every block keeps its expected volume
 * @param margins further factors on whole parameters
 */
public record Outlook(long seed, int number, boolean samplesVolumes, Map<Parameter, Double> margins)
        implements Serializable {
    public static final Outlook EXPECTED = new Outlook(0, 0, true, Map.of());

    public Outlook {
        margins = Collections.unmodifiableMap(new TreeMap<>(margins));
    }

    public static Outlook sampled(long seed, int number) {
        return new Outlook(seed, number, true, Map.of());
    }

    /** A plan for a sampled volume would ask for wood that is not expected, or leave a sliver. */
    public Outlook withExpectedVolumes() {
        return new Outlook(seed, number, false, margins);
    }

    public double margin(Parameter parameter) {
        return margins.getOrDefault(parameter, 1.0);
    }

    public Outlook withMargin(Parameter parameter, double factor) {
        Map<Parameter, Double> more = new TreeMap<>(margins);
        more.put(parameter, factor);
        more.remove(parameter, 1.0);
        return new Outlook(seed, number, samplesVolumes, more);
    }

    public Conditions conditions(ForestCase forest) {
        Scenario expected = ScenarioGenerator.expected(forest).scenario();
        Scenario sampled = number == 0
                ? expected
                : new ScenarioGenerator(forest, seed)
                        .sample(Purpose.PLANNING, number)
                        .scenario();
        Scenario drawn = samplesVolumes ? sampled : sampled.with(Parameter.STANDING_VOLUME, expected);
        return new Conditions(
                forest,
                Scenario.of(
                        forest,
                        (parameter, series, period) -> margin(parameter) * drawn.factor(parameter, series, period)));
    }
}
