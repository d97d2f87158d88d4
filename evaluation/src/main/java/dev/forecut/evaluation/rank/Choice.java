package dev.forecut.evaluation.rank;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** At least one alternative, and objectives of which some have a weight. */
public record Choice(List<Objective> objectives, List<Alternative> alternatives) {
    /** The share of a value that may be rounding. */
    private static final double RELATIVE_DUST = 1e-11;

    /** What may be left when large amounts cancel. No share of the result can tell that, since the result should be zero. */
    private static final double ABSOLUTE_DUST = 1e-8;

    /** A criterion that stays further than this from zero has not cancelled, however small its unit. */
    private static final double ZERO = 1e-12;

    /** The same choice, in which values that differ only by rounding are equal. The methods compare exactly, so they take this. */
    Choice withoutDust() {
        List<Map<Double, Double>> levels =
                IntStream.range(0, objectives.size()).mapToObj(this::levels).toList();
        return new Choice(
                objectives,
                alternatives.stream()
                        .map(each -> new Alternative(
                                each.name(),
                                IntStream.range(0, levels.size())
                                        .mapToObj(objective -> Objects.requireNonNull(levels.get(objective)
                                                .get(each.values().get(objective))))
                                        .toList(),
                                each.isEligible()))
                        .toList());
    }

    /** For each value of an objective, the lowest of those that it is taken to equal. */
    private Map<Double, Double> levels(int objective) {
        double[] values = alternatives.stream()
                .mapToDouble(each -> each.values().get(objective))
                .sorted()
                .toArray();
        double floor = values[0] <= ZERO && values[values.length - 1] >= -ZERO ? ABSOLUTE_DUST : 0;
        Map<Double, Double> levels = new HashMap<>();
        double level = values[0];
        for (double value : values) {
            if (value - level > Math.max(floor, RELATIVE_DUST * Math.max(Math.abs(value), Math.abs(level)))) {
                level = value;
            }
            levels.put(value, level);
        }
        return levels;
    }

    /** Those that set the scales: the eligible ones, or all if none is. */
    List<Alternative> field() {
        List<Alternative> eligible =
                alternatives.stream().filter(Alternative::isEligible).toList();
        return eligible.isEmpty() ? alternatives : eligible;
    }

    /** The field's worst and best merit on an objective. */
    DoubleSummaryStatistics range(int objective) {
        return field().stream()
                .mapToDouble(alternative -> merit(alternative, objective))
                .summaryStatistics();
    }

    double merit(Alternative alternative, int objective) {
        return objectives.get(objective).merit(alternative.values().get(objective));
    }

    /** They add up to 1. */
    double[] weights() {
        double total = objectives.stream().mapToDouble(Objective::weight).sum();
        return objectives.stream()
                .mapToDouble(objective -> objective.weight() / total)
                .toArray();
    }

    /** By alternative and objective: from 0 for the field's worst to 1 for its best, and 1 where the field is all alike. */
    double[][] scaled() {
        double[][] scaled = new double[alternatives.size()][objectives.size()];
        for (int objective = 0; objective < objectives.size(); objective++) {
            DoubleSummaryStatistics range = range(objective);
            for (int alternative = 0; alternative < scaled.length; alternative++) {
                scaled[alternative][objective] = range.getMax() == range.getMin()
                        ? 1
                        : (merit(alternatives.get(alternative), objective) - range.getMin())
                                / (range.getMax() - range.getMin());
            }
        }
        return scaled;
    }

    /** Pareto dominance, with being eligible as one more criterion. */
    boolean isNonDominated(Alternative alternative) {
        return alternatives.stream().noneMatch(rival -> dominates(rival, alternative));
    }

    private boolean dominates(Alternative one, Alternative other) {
        int sign = Boolean.compare(one.isEligible(), other.isEligible());
        boolean isBetter = sign > 0;
        for (int objective = 0; objective < objectives.size() && sign >= 0; objective++) {
            sign = Double.compare(merit(one, objective), merit(other, objective));
            isBetter |= sign > 0;
        }
        return sign >= 0 && isBetter;
    }
}
