package dev.forecut.evaluation.rank;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Hwang and Yoon's TOPSIS with vector normalisation: the distance to the worst point, over that plus the distance to the best. */
final class Topsis {
    private Topsis() {}

    static double[] scores(Choice choice) {
        double[] weights = choice.weights();
        double[] toBest = new double[choice.alternatives().size()];
        double[] toWorst = new double[toBest.length];
        for (int objective = 0; objective < weights.length; objective++) {
            int which = objective;
            DoubleSummaryStatistics range = choice.range(objective);
            double norm = Math.sqrt(choice.field().stream()
                    .mapToDouble(each -> square(choice.merit(each, which)))
                    .sum());
            for (int index = 0; index < toBest.length && range.getMax() > range.getMin(); index++) {
                double merit = choice.merit(choice.alternatives().get(index), objective);
                toBest[index] += square(weights[objective] * (range.getMax() - merit) / norm);
                toWorst[index] += square(weights[objective] * (merit - range.getMin()) / norm);
            }
        }
        return IntStream.range(0, toBest.length)
                .mapToDouble(index -> toBest[index] == 0
                        ? 1
                        : Math.sqrt(toWorst[index]) / (Math.sqrt(toWorst[index]) + Math.sqrt(toBest[index])))
                .toArray();
    }

    private static double square(double value) {
        return value * value;
    }
}
