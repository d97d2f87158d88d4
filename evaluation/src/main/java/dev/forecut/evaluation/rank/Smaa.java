package dev.forecut.evaluation.rank;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Lahdelma and Salminen's SMAA-2, for criteria that are known and weights that are not. It draws weights evenly from all that add up to
 * 1, from a fixed seed, and ranks the field by weighted sum under each. A share has a standard error of at most 0.0035. Each draw sorts
 * the field.
 */
public final class Smaa {
    private static final int DRAWS = 20_000;

    /**
     * How an alternative fares over all weightings.
     *
     * @param firstShare how often it comes first; those that tie share a draw
     * @param centralWeights the mean of the weights under which it does; empty if there are none
     */
    public record Standing(double firstShare, double meanRank, List<Double> centralWeights) {}

    private Smaa() {}

    /** One for each alternative. */
    public static List<Standing> standings(Choice choice) {
        double[][] scaled = choice.scaled();
        Set<Alternative> members = new HashSet<>(choice.field());
        int[] field = IntStream.range(0, scaled.length)
                .filter(index -> members.contains(choice.alternatives().get(index)))
                .toArray();
        double[] firsts = new double[scaled.length];
        double[] ranks = new double[scaled.length];
        double[][] weightSums = new double[scaled.length][choice.objectives().size()];
        SplittableRandom random = new SplittableRandom(1);
        double[] scores = new double[field.length];
        for (int draw = 0; draw < DRAWS; draw++) {
            double[] weights = draw(random, choice.objectives().size());
            Arrays.setAll(scores, member -> WeightedSum.of(scaled[field[member]], weights));
            double[] sorted = scores.clone();
            Arrays.sort(sorted);
            double share = 1.0 / countAbove(sorted, sorted[sorted.length - 1] - Ranking.SAME_SCORE);
            for (int member = 0; member < field.length; member++) {
                int better = countAbove(sorted, scores[member] + Ranking.SAME_SCORE);
                ranks[field[member]] += 1 + better;
                firsts[field[member]] += better == 0 ? share : 0;
                for (int objective = 0; better == 0 && objective < weights.length; objective++) {
                    weightSums[field[member]][objective] += share * weights[objective];
                }
            }
        }
        return IntStream.range(0, scaled.length)
                .mapToObj(index -> new Standing(
                        firsts[index] / DRAWS,
                        ranks[index] == 0 ? field.length + 1 : ranks[index] / DRAWS,
                        firsts[index] == 0
                                ? List.of()
                                : DoubleStream.of(weightSums[index])
                                        .mapToObj(sum -> sum / firsts[index])
                                        .toList()))
                .toList();
    }

    /** Exponential draws over their sum are uniform on the simplex. */
    private static double[] draw(SplittableRandom random, int count) {
        double[] weights = new double[count];
        double total = 0;
        for (int index = 0; index < count; index++) {
            weights[index] = -StrictMath.log(1 - random.nextDouble());
            total += weights[index];
        }
        for (int index = 0; index < count; index++) {
            weights[index] /= total;
        }
        return weights;
    }

    private static int countAbove(double[] sorted, double value) {
        int at = Arrays.binarySearch(sorted, value);
        return sorted.length - (at < 0 ? -at - 1 : at + 1);
    }
}
