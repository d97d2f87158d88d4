package dev.forecut.evaluation;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.plan.Outcome;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** The top level's own criteria, C^TT, from a plan's replays. */
public final class ReplayCriteria {
    private ReplayCriteria() {}

    /** Takes the plan's outcomes, and those of every plan that it is compared with, itself included, in the same scenarios. */
    public static Map<Criterion, Double> of(List<Outcome> outcomes, List<List<Outcome>> rivals) {
        DescriptiveStatistics profits = new DescriptiveStatistics(
                outcomes.stream().mapToDouble(Outcome::profit).toArray());
        int worstTenth = (outcomes.size() + 9) / 10;
        Map<Criterion, Double> criteria = new EnumMap<>(Criterion.class);
        criteria.put(Criterion.PROFIT_MEAN, profits.getMean());
        criteria.put(Criterion.PROFIT_SE, profits.getStandardDeviation() / Math.sqrt(outcomes.size()));
        criteria.put(Criterion.PROFIT_SD, profits.getStandardDeviation());
        criteria.put(
                Criterion.PROFIT_CVAR10,
                DoubleStream.of(profits.getSortedValues())
                        .limit(worstTenth)
                        .average()
                        .orElseThrow());
        criteria.put(
                Criterion.REGRET_MAX,
                IntStream.range(0, outcomes.size())
                        .mapToDouble(scenario -> rivals.stream()
                                        .mapToDouble(
                                                rival -> rival.get(scenario).profit())
                                        .max()
                                        .orElseThrow()
                                - outcomes.get(scenario).profit())
                        .max()
                        .orElseThrow());
        criteria.put(Criterion.FILL_RATE, mean(outcomes, Outcome::fillRate));
        criteria.put(Criterion.WOOD_AGE_DAYS, mean(outcomes, Outcome::woodAgeDays));
        criteria.put(
                Criterion.WRITTEN_OFF_M3,
                mean(outcomes, outcome -> outcome.totalM3(Outcome.WoodBalance::writtenOffM3)));
        criteria.put(Criterion.STOCK_MEAN_M3, mean(outcomes, Outcome::stockMeanM3));
        criteria.put(Criterion.BROKEN_M3, mean(outcomes, Outcome::brokenM3));
        return criteria;
    }

    private static double mean(List<Outcome> outcomes, ToDoubleFunction<Outcome> value) {
        return outcomes.stream().mapToDouble(value).average().orElseThrow();
    }
}
