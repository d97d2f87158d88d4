package dev.forecut.core.model;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Road distances: the stated one, else the one stated the other way, else that along the map's roads, else the straight one times the road factor. */
public record Roads(Map<Site, Position> positions, Map<Leg, Double> statedKm, double roadFactor, ForestMap map)
        implements Serializable {
    public Roads {
        positions = Collections.unmodifiableMap(new HashMap<>(positions));
        statedKm = Collections.unmodifiableMap(new HashMap<>(statedKm));
    }

    /** A journey in one direction. */
    public record Leg(Site from, Site to) implements Serializable {
        /** The default hash would put most legs of a full distance table in a few buckets. */
        @Override
        public int hashCode() {
            return from.hashCode() * 1_000_003 + to.hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Leg leg && from.equals(leg.from) && to.equals(leg.to);
        }
    }

    public boolean knows(Site from, Site to) {
        return !Double.isNaN(find(from, to));
    }

    /** A distance that the case {@link #knows}; the case reader has checked those that a job needs. */
    public double km(Site from, Site to) {
        double km = find(from, to);
        if (Double.isNaN(km)) {
            throw new IllegalStateException("No distance from " + from + " to " + to);
        }
        return km;
    }

    private double find(Site from, Site to) {
        if (from.equals(to)) {
            return 0;
        }
        if (!statedKm.isEmpty()) {
            Double stated = statedKm.get(new Leg(from, to));
            stated = stated == null ? statedKm.get(new Leg(to, from)) : stated;
            if (stated != null) {
                return stated;
            }
        }
        double byRoad = map.network().km(from, to);
        if (!Double.isNaN(byRoad)) {
            return byRoad;
        }
        Position start = positions.get(from);
        Position end = positions.get(to);
        return start == null || end == null ? Double.NaN : roadFactor * start.straightKmTo(end);
    }
}
