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

    /** Of a plan that is compared with no other. */
    public static Map<Criterion, Double> of(List<Outcome> outcomes) {
        double[] profits = outcomes.stream().mapToDouble(Outcome::profit).toArray();
        return of(
                profits,
                profits,
                figure -> outcomes.stream().mapToDouble(figure).average().orElseThrow());
    }

    /**
     * Takes the plan's profit in each scenario, and the best of any plan's there.
     *
     * @param mean gives the plan's mean of a figure
     */
    static Map<Criterion, Double> of(
            double[] profits, double[] bestProfits, ToDoubleFunction<ToDoubleFunction<Outcome>> mean) {
        DescriptiveStatistics spread = new DescriptiveStatistics(profits);
        Map<Criterion, Double> criteria = new EnumMap<>(Criterion.class);
        criteria.put(Criterion.PROFIT_MEAN, mean.applyAsDouble(Outcome::profit));
        criteria.put(Criterion.PROFIT_SE, spread.getStandardDeviation() / Math.sqrt(profits.length));
        criteria.put(Criterion.PROFIT_SD, spread.getStandardDeviation());
        criteria.put(
                Criterion.PROFIT_CVAR10,
                DoubleStream.of(spread.getSortedValues())
                        .limit(worstTenthOf(profits.length))
                        .average()
                        .orElseThrow());
        criteria.put(
                Criterion.REGRET_MAX,
                IntStream.range(0, profits.length)
                        .mapToDouble(scenario -> bestProfits[scenario] - profits[scenario])
                        .max()
                        .orElseThrow());
        // A paired estimate may pass the bounds of what it estimates.
        ToDoubleFunction<ToDoubleFunction<Outcome>> amount = figure -> Math.max(0, mean.applyAsDouble(figure));
        criteria.put(Criterion.FILL_RATE, Math.min(1, amount.applyAsDouble(Outcome::fillRate)));
        criteria.put(Criterion.WOOD_AGE_DAYS, amount.applyAsDouble(Outcome::woodAgeDays));
        criteria.put(
                Criterion.WRITTEN_OFF_M3,
                amount.applyAsDouble(outcome -> outcome.totalM3(Outcome.WoodBalance::writtenOffM3)));
        criteria.put(Criterion.STOCK_MEAN_M3, amount.applyAsDouble(Outcome::stockMeanM3));
        criteria.put(Criterion.BROKEN_M3, amount.applyAsDouble(Outcome::brokenM3));
        return criteria;
    }

    /** How many scenarios that is. */
    static int worstTenthOf(int scenarios) {
        return (scenarios + 9) / 10;
    }
}
