package dev.forecut.core.model;

import java.io.Serializable;
import java.util.List;

/**
 * One source of uncertainty: random factors that multiply a parameter.
 *
 * @param only the names that it applies to; empty for all
 * @param autocorrelation of the normal scores behind the draws of successive periods
 * @param correlation between the normal scores of its names
 */
public record Uncertainty(
        Parameter parameter, Distribution distribution, List<String> only, double autocorrelation, double correlation)
        implements Serializable {
    public Uncertainty {
        only = List.copyOf(only);
    }

    public boolean appliesTo(String name) {
        return only.isEmpty() || only.contains(name);
    }
}
