package dev.forecut.core.plan;

import dev.forecut.core.model.Site;
import dev.forecut.core.model.Target;
import java.io.Serializable;
import java.util.List;

/**
 * Harvest targets and every flow that follows from them. A {@code lot} is a number from {@link Lots}, a {@code line} an
 * index into the case's markets and an {@code offer} one into its purchases.
 *
 * @param stocks what is kept at the end of each period
 * @param shortages what the plan leaves undelivered on contracts in its own scenario
 */
public record Plan(
        List<Target> targets,
        List<Haul> hauls,
        List<Purchase> purchases,
        List<Pile> processing,
        List<Sale> sales,
        List<Pile> stocks,
        List<Pile> writeOffs,
        List<Shortage> shortages)
        implements Serializable {
    /** No cutting, buying or selling. */
    public static final Plan EMPTY =
            new Plan(List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

    public Plan {
        targets = List.copyOf(targets);
        hauls = List.copyOf(hauls);
        purchases = List.copyOf(purchases);
        processing = List.copyOf(processing);
        sales = List.copyOf(sales);
        stocks = List.copyOf(stocks);
        writeOffs = List.copyOf(writeOffs);
        shortages = List.copyOf(shortages);
    }

    /** Logs trucked from a roadside to a yard. */
    public record Haul(int block, int mill, int period, int lot, double m3) implements Serializable {}

    /** Logs bought from another company. */
    public record Purchase(int offer, double m3) implements Serializable {}

    /** A volume of one lot at one site in one period. */
    public record Pile(Site site, int period, int lot, double m3) implements Serializable {}

    /** A lot sold as logs, or an output made from it. */
    public record Sale(int line, int lot, boolean asLogs, double quantity) implements Serializable {}

    /** The part of a contract that is not delivered. */
    public record Shortage(int line, double quantity) implements Serializable {}

    /** The same flows, for other targets. */
    public Plan withTargets(List<Target> others) {
        return new Plan(others, hauls, purchases, processing, sales, stocks, writeOffs, shortages);
    }

    public double harvestM3() {
        return targets.stream().mapToDouble(Target::m3).sum();
    }
}
