package dev.forecut.anticipation.problem;

import org.jspecify.annotations.Nullable;

/**
 * What a method found out about meeting every target and limit.
 *
 * @param routes that do, if any were found
 * @param lowerBound on the cost of any that do; infinite when it is proved that none does
 * @param nearest where none were found, those that came nearest, if the method keeps them
 */
public record Attempt(
        @Nullable Routes routes,
        double lowerBound,
        @Nullable Routes nearest) {
    public static final Attempt INFEASIBLE = new Attempt(null, Double.POSITIVE_INFINITY);
    public static final Attempt NOTHING = new Attempt(null, 0);

    public Attempt(@Nullable Routes routes, double lowerBound) {
        this(routes, lowerBound, null);
    }

    public boolean provesInfeasible() {
        return lowerBound == Double.POSITIVE_INFINITY;
    }
}
