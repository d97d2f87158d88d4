package dev.forecut.evaluation;

import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** How much more one plan earns than another in the same scenarios: the mean, with its 95% interval by Student's t. */
public record Gain(double mean, double low, double high, int scenarios) {
    /** Takes at least two profits of each, in the same order. */
    public static Gain of(List<Double> profits, List<Double> baseline) {
        SummaryStatistics differences = new SummaryStatistics();
        for (int scenario = 0; scenario < profits.size(); scenario++) {
            differences.addValue(profits.get(scenario) - baseline.get(scenario));
        }
        double margin = new TDistribution(null, profits.size() - 1.0).inverseCumulativeProbability(0.975)
                * differences.getStandardDeviation()
                / Math.sqrt(profits.size());
        return new Gain(
                differences.getMean(), differences.getMean() - margin, differences.getMean() + margin, profits.size());
    }

    public static double mean(List<Double> profits) {
        return profits.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    /** To within rounding. */
    public boolean includesZero() {
        return low <= 1e-4 && high >= -1e-4;
    }
}
