package dev.forecut.evaluation;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.schedule.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plans side by side: which are not dominated, and which to take. */
public final class Comparison {
    /** With all criteria hardly any plan would be dominated, so dominance uses these, and any that the case gives a weight. */
    private static final List<Criterion> HEADLINE = List.of(
            Criterion.PROFIT_MEAN,
            Criterion.PROFIT_CVAR10,
            Criterion.FILL_RATE,
            Criterion.SHORTFALL_M3,
            Criterion.MOVE_COST,
            Criterion.NET_PROFIT_MEAN);

    private static final Map<Criterion, Double> DEFAULT_WEIGHTS = Map.of(Criterion.NET_PROFIT_MEAN, 1.0);

    private final List<Score> scores;
    private final Map<Criterion, Double> weights = new EnumMap<>(Criterion.class);
    private final List<Criterion> unmeasured = new ArrayList<>();

    /** Takes at least one plan, and the case's weights. */
    public Comparison(List<Score> scores, Map<Criterion, Double> statedWeights) {
        this.scores = List.copyOf(scores);
        statedWeights.forEach((criterion, weight) -> {
            if (weight > 0 && scores.get(0).criteria().containsKey(criterion)) {
                weights.put(criterion, weight);
            } else if (weight > 0) {
                unmeasured.add(criterion);
            }
        });
        if (weights.isEmpty()) {
            weights.putAll(DEFAULT_WEIGHTS);
        }
    }

    public List<Score> scores() {
        return scores;
    }

    /** The weights that the recommendation uses. */
    public Map<Criterion, Double> weights() {
        return Collections.unmodifiableMap(weights);
    }

    /** Criteria that have a weight and that the study did not measure. */
    public List<Criterion> unmeasured() {
        return List.copyOf(unmeasured);
    }

    public boolean isNonDominated(Score score) {
        return scores.stream().noneMatch(rival -> dominates(rival, score));
    }

    /** Being feasible counts as one more criterion. */
    private boolean dominates(Score one, Score other) {
        int[] signs = IntStream.concat(
                        IntStream.of(Boolean.compare(
                                one.verdict() == Verdict.FEASIBLE, other.verdict() == Verdict.FEASIBLE)),
                        Stream.concat(HEADLINE.stream(), weights.keySet().stream())
                                .mapToInt(criterion -> compare(one.merit(criterion), other.merit(criterion))))
                .toArray();
        return IntStream.of(signs).allMatch(sign -> sign >= 0)
                && IntStream.of(signs).anyMatch(sign -> sign > 0);
    }

    /** The feasible plan with the highest weighted sum. A tie goes to a plan that is not dominated, and then to the first. */
    public Optional<Score> recommended() {
        List<Score> feasible = scores.stream()
                .filter(score -> score.verdict() == Verdict.FEASIBLE)
                .toList();
        return feasible.stream()
                .filter(this::isNonDominated)
                .max(Comparator.comparingDouble(score -> weightedSum(score, feasible)));
    }

    /** Each criterion is scaled from 0 for the worst of the field to 1 for its best. */
    private double weightedSum(Score score, List<Score> field) {
        double sum = 0;
        for (Map.Entry<Criterion, Double> weight : weights.entrySet()) {
            DoubleSummaryStatistics range = field.stream()
                    .mapToDouble(other -> other.merit(weight.getKey()))
                    .summaryStatistics();
            if (compare(range.getMax(), range.getMin()) > 0) {
                sum += weight.getValue()
                        * (score.merit(weight.getKey()) - range.getMin())
                        / (range.getMax() - range.getMin());
            }
        }
        return sum;
    }

    /** Values that differ only by rounding are equal. */
    private static int compare(double one, double other) {
        return Math.abs(one - other) <= 1e-9 * Math.max(1, Math.abs(one)) ? 0 : Double.compare(one, other);
    }
}
