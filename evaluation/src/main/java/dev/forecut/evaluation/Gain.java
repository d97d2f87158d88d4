package dev.forecut.evaluation;

import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** How much more one plan earns than another in the same scenarios: the mean, with its 95% interval by Student's t. */
public record Gain(double mean, double low, double high, int scenarios) {
    /** Takes at least two profits of each, in the same order. Only the scenarios that both have count. */
    public static Gain of(List<Double> profits, List<Double> baseline) {
        SummaryStatistics differences = new SummaryStatistics();
        int scenarios = Math.min(profits.size(), baseline.size());
        for (int scenario = 0; scenario < scenarios; scenario++) {
            differences.addValue(profits.get(scenario) - baseline.get(scenario));
        }
        double margin = new TDistribution(null, scenarios - 1.0).inverseCumulativeProbability(0.975)
                * differences.getStandardDeviation()
                / Math.sqrt(scenarios);
        return new Gain(
                differences.getMean(), differences.getMean() - margin, differences.getMean() + margin, scenarios);
    }

    public static double mean(List<Double> profits) {
        return profits.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    /** About how many scenarios would bring the interval within so much of the mean. */
    public double scenariosFor(double margin) {
        return scenarios * Math.pow((high - mean) / margin, 2);
    }

    /** To within rounding. */
    public boolean includesZero() {
        return low <= 1e-4 && high >= -1e-4;
    }
}
