package dev.forecut.core.model;

import java.io.Serializable;
import java.util.Set;

/**
 * A part of all cutting, which a rule counts.
 *
 * @param blocks empty for all
 * @param product or {@link #ANY}
 * @param system or {@link #ANY}
 * @param toPeriod included
 * @param ownSystems those of the system's machines that are each planned as a system of their own, which count too
 */
public record CutScope(
        Set<Integer> blocks, int product, int system, int fromPeriod, int toPeriod, Set<Integer> ownSystems)
        implements Serializable {
    public static final int ANY = -1;

    public CutScope {
        blocks = Set.copyOf(blocks);
        ownSystems = Set.copyOf(ownSystems);
    }

    /** All that is cut on a block by the end of a period. */
    public static CutScope ofBlock(int block, int toPeriod) {
        return new CutScope(Set.of(block), ANY, ANY, 0, toPeriod, Set.of());
    }

    public boolean covers(int period, int cuttingSystem) {
        return period >= fromPeriod && period <= toPeriod && counts(cuttingSystem);
    }

    public boolean counts(int cuttingSystem) {
        return system == ANY || system == cuttingSystem || ownSystems.contains(cuttingSystem);
    }

    /** The share of a cut on the block that counts, where the period and the system do. */
    public double shareOf(ForestCase forest, int block) {
        if (!blocks.isEmpty() && !blocks.contains(block)) {
            return 0;
        }
        Block stand = forest.block(block);
        return product == ANY
                ? 1
                : stand.volumes().stream()
                        .filter(volume -> volume.product() == product)
                        .mapToDouble(stand::shareOf)
                        .sum();
    }

    /** Whether this counts all that the other does. */
    public boolean includes(CutScope other) {
        return (blocks.isEmpty() || (!other.blocks.isEmpty() && blocks.containsAll(other.blocks)))
                && (product == ANY || product == other.product)
                && covers(other.fromPeriod, other.system)
                && covers(other.toPeriod, other.system);
    }
}
