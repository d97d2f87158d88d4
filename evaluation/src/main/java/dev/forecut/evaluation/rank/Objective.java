package dev.forecut.evaluation.rank;

/** A criterion, the way in which it is better, and how much it counts. One of no weight still counts for dominance and in SMAA. */
public record Objective(String name, boolean higherIsBetter, double weight) {
    /** The value with its sign set so that more is better. */
    double merit(double value) {
        return higherIsBetter ? value : -value;
    }
}
