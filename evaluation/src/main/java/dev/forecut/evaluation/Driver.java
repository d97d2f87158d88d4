package dev.forecut.evaluation;

import dev.forecut.core.model.Parameter;
import java.io.Serializable;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** How far one uncertain parameter alone moves a plan's profit: the mean change, and the changes that bound the middle eight tenths. */
public record Driver(Parameter parameter, double low, double mean, double high) implements Serializable {
    public static Driver of(Parameter parameter, double[] changes) {
        DescriptiveStatistics spread = new DescriptiveStatistics(changes);
        return new Driver(parameter, spread.getPercentile(10), spread.getMean(), spread.getPercentile(90));
    }
}
