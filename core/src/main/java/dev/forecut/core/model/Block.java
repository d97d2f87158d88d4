package dev.forecut.core.model;

import java.io.Serializable;
import java.util.List;
import java.util.Set;

/**
 * A stand that can be cut, whole or in part.
 *
 * @param closedPeriods those in which it is not cut, and no machine moves onto it
 * @param closedToHauling those in which no wood leaves it
 * @param cutUntil the last period of its permit, or {@link #NO_END}. The later ones are among its closed periods, so only messages need this.
 */
public record Block(
        String name,
        double stumpagePerM3,
        double visitCost,
        int maxMachines,
        List<Harvesting> harvesting,
        List<Volume> volumes,
        Set<Integer> closedPeriods,
        Set<Integer> closedToHauling,
        int cutUntil)
        implements Serializable {
    public static final int NO_END = Integer.MAX_VALUE;

    public Block {
        harvesting = List.copyOf(harvesting);
        volumes = List.copyOf(volumes);
        closedPeriods = Set.copyOf(closedPeriods);
        closedToHauling = Set.copyOf(closedToHauling);
    }

    /**
     * The rate and cost at which one system cuts this block.
     *
     * @param travelPerHour what getting its one crew here from {@link Home} costs, for each hour of work
     */
    public record Harvesting(int system, double m3PerHour, double costPerM3, double travelPerHour)
            implements Serializable {}

    /** The standing volume of one product. */
    public record Volume(int product, double m3) implements Serializable {}

    public Block withFreeVisits() {
        return new Block(
                name, stumpagePerM3, 0, maxMachines, harvesting, volumes, closedPeriods, closedToHauling, cutUntil);
    }

    public Block withHarvesting(List<Harvesting> ways) {
        return new Block(
                name, stumpagePerM3, visitCost, maxMachines, ways, volumes, closedPeriods, closedToHauling, cutUntil);
    }

    public double standingM3() {
        double m3 = 0;
        for (Volume volume : volumes) {
            m3 += volume.m3();
        }
        return m3;
    }

    /** The share of every cut that is this product. */
    public double shareOf(Volume volume) {
        return volume.m3() == 0 ? 0 : volume.m3() / standingM3();
    }

    /** To cutting, and to moves onto it. */
    public boolean isOpen(int period) {
        return !closedPeriods.contains(period);
    }

    public boolean isOpenToHauling(int period) {
        return !closedToHauling.contains(period);
    }

    public boolean canBeCutBy(int system) {
        for (Harvesting way : harvesting) {
            if (way.system() == system) {
                return true;
            }
        }
        return false;
    }

    /** The entry of a system that {@link #canBeCutBy can cut} this block. */
    public Harvesting harvestingBy(int system) {
        for (Harvesting way : harvesting) {
            if (way.system() == system) {
                return way;
            }
        }
        throw new IllegalArgumentException("System " + system + " cannot cut block " + name);
    }
}
