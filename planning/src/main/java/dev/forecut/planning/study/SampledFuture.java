package dev.forecut.planning.study;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.evaluation.Words;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what sets the future of a sampled plan apart from the expected one. */
final class SampledFuture {
    /** A smaller difference would be shown as 0%. */
    private static final double LEAST_NAMED = 0.005;

    private SampledFuture() {}

    /** A sentence that names the value which is furthest from what is expected, over the whole year. */
    static String origin(Conditions future) {
        return "It is planned for one future that was drawn at random"
                + Stream.of(Parameter.values())
                        .filter(Parameter::variesByPeriod)
                        .map(parameter -> Map.entry(parameter, meanChange(future, parameter)))
                        .filter(change -> Math.abs(change.getValue()) >= LEAST_NAMED)
                        .max(Comparator.comparingDouble(change -> Math.abs(change.getValue())))
                        .map(change -> ", with " + Words.uncertain(change.getKey()) + " "
                                + Words.wholePercent(Math.abs(change.getValue()))
                                + (change.getValue() > 0 ? " above" : " below")
                                + " the forecast on average, where that is uncertain.")
                        .orElse(".");
    }

    /** Of the factors that are uncertain. */
    private static double meanChange(Conditions future, Parameter parameter) {
        ForestCase forest = future.forest();
        Scenario expected = Scenario.expected(forest);
        return IntStream.range(0, parameter.seriesNames(forest).size())
                .boxed()
                .flatMapToDouble(series -> IntStream.range(
                                forest.soFar().now(), forest.periods().size())
                        .mapToDouble(period -> future.scenario().factor(parameter, series, period)
                                        / expected.factor(parameter, series, period)
                                - 1))
                .filter(change -> Double.isFinite(change) && change != 0)
                .average()
                .orElse(0);
    }
}
