package dev.forecut.core.model;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The contents of {@code case.yaml}.
 *
 * @param weights the weight of each criterion in the recommendation; empty for the defaults
 * @param placeholders the tables, and {@code case.yaml}, that are still marked as made up
 */
public record Settings(
        String name,
        String currency,
        Rules rules,
        Moves moves,
        Costs costs,
        List<Uncertainty> uncertainty,
        Study study,
        Map<Criterion, Double> weights,
        List<String> placeholders)
        implements Serializable {
    public Settings {
        uncertainty = List.copyOf(uncertainty);
        weights = Collections.unmodifiableMap(new TreeMap<>(weights));
        placeholders = List.copyOf(placeholders);
    }

    public Settings withPlaceholders(List<String> marked) {
        return new Settings(name, currency, rules, moves, costs, uncertainty, study, weights, marked);
    }

    /** What the reader of any result must know for as long as the case has placeholders. */
    public Optional<String> placeholderWarning() {
        return placeholders.isEmpty()
                ? Optional.empty()
                : Optional.of("This case still has made-up placeholders, so do not act on its results: "
                        + String.join(", ", placeholders) + ".");
    }

    /** Limits on how the tactical model visits blocks and loads machines. */
    public record Rules(int maxPeriodsPerBlock, int maxBlocksPerPeriod, double minVisitM3, double capacityReserve)
            implements Serializable {}

    /** How machines travel between blocks and share work. */
    public record Moves(
            double roadFactor,
            double driveMaxKm,
            double driveKmPerHour,
            double lowbedKmPerHour,
            double lowbedHandlingHours,
            double lowbedCostPerHour,
            double lowbedUnavailableShare,
            double workloadTolerance,
            int rounds)
            implements Serializable {
        public static final Moves DEFAULTS = new Moves(1.3, 1, 4, 40, 2, 150, 0, 1, 4);
    }

    /** Costs that are the same for all wood. */
    public record Costs(double haulPerM3, double haulPerM3Km, double roadsidePerM3Day, double writeOffPerM3)
            implements Serializable {}

    /** The size and seed of a study. */
    public record Study(
            long seed,
            int candidates,
            Simulations simulations,
            int feasibilityScenarios,
            double gap,
            double indifference)
            implements Serializable {
        public static final int MOST_CANDIDATES = 10_000;
    }
}
