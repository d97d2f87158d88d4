package dev.forecut.evaluation;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.plan.Trace;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * One comparing scenario that turned out badly, and what was done in it.
 *
 * @param number from 1, as in {@code outcomes.csv}
 * @param traces one for each plan
 */
public record BadYear(int number, Scenario scenario, List<Trace> traces) {
    private static final double LEAST_SHOWN = 0.01;

    /** How its uncertain values differ from the expected ones, on average, as a sentence. */
    public String description(Conditions expected) {
        ForestCase forest = expected.forest();
        List<String> changes = new ArrayList<>();
        for (Parameter parameter : Parameter.values()) {
            DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
            int first = parameter.seriesLength(forest) > 1 ? expected.start().period() : 0;
            int names = parameter.seriesNames(forest).size();
            for (int series = 0; series < names; series++) {
                for (int period = first; period < parameter.seriesLength(forest); period++) {
                    double usual = expected.scenario().factor(parameter, series, period);
                    double drawn = scenario.factor(parameter, series, period);
                    if (drawn != usual && usual > 0) {
                        ratios.accept(drawn / usual - 1);
                    }
                }
            }
            if (Math.abs(ratios.getAverage()) >= LEAST_SHOWN) {
                changes.add(Words.phrase(parameter) + " is " + Words.wholePercent(Math.abs(ratios.getAverage()))
                        + (ratios.getAverage() < 0 ? " lower" : " higher"));
            }
        }
        return changes.isEmpty()
                ? ""
                : "On average over the periods and items that are uncertain, " + Words.listing(changes)
                        + " than expected.";
    }
}
