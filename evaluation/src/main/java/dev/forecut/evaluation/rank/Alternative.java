package dev.forecut.evaluation.rank;

import java.util.List;

/**
 * One of the things to choose from.
 *
 * @param values one for each objective
 * @param isEligible false for a plan that may not be recommended
 */
public record Alternative(String name, List<Double> values, boolean isEligible) {}
