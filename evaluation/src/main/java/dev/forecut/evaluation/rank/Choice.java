package dev.forecut.evaluation.rank;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** At least one alternative, and objectives of which some have a weight. */
public record Choice(List<Objective> objectives, List<Alternative> alternatives) {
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
                scaled[alternative][objective] = compare(range.getMax(), range.getMin()) == 0
                        ? 1
                        : (merit(alternatives.get(alternative), objective) - range.getMin())
                                / (range.getMax() - range.getMin());
            }
        }
        return scaled;
    }

    /** Pareto dominance, with being eligible as one more criterion. */
    public boolean isNonDominated(Alternative alternative) {
        return alternatives.stream().noneMatch(rival -> dominates(rival, alternative));
    }

    private boolean dominates(Alternative one, Alternative other) {
        int sign = Boolean.compare(one.isEligible(), other.isEligible());
        boolean isBetter = sign > 0;
        for (int objective = 0; objective < objectives.size() && sign >= 0; objective++) {
            sign = compare(merit(one, objective), merit(other, objective));
            isBetter |= sign > 0;
        }
        return sign >= 0 && isBetter;
    }

    /** Values that differ only by rounding are equal. */
    static int compare(double one, double other) {
        return Math.abs(one - other) <= 1e-11 * Math.max(Math.abs(one), Math.abs(other))
                ? 0
                : Double.compare(one, other);
    }
}
