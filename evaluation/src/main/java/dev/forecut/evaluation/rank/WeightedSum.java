package dev.forecut.evaluation.rank;

import java.util.stream.Stream;

/** The weighted mean of the criteria, each scaled from the worst to the best. */
final class WeightedSum {
    private WeightedSum() {}

    static double[] scores(Choice choice) {
        double[] weights = choice.weights();
        return Stream.of(choice.scaled())
                .mapToDouble(scaled -> of(scaled, weights))
                .toArray();
    }

    static double of(double[] scaled, double[] weights) {
        double sum = 0;
        for (int objective = 0; objective < weights.length; objective++) {
            sum += weights[objective] * scaled[objective];
        }
        return sum;
    }
}
