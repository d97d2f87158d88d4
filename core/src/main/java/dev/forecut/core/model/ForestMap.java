package dev.forecut.core.model;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What a case's GIS layers show.
 *
 * @param roads every line of the roads' layer, to be drawn
 */
public record ForestMap(Map<Site, Outline> outlines, List<Polyline> roads, List<Bridge> bridges, RoadNetwork network)
        implements Serializable {
    public static final ForestMap NONE = new ForestMap(Map.of(), List.of(), List.of(), RoadNetwork.NONE);

    public ForestMap {
        outlines = Map.copyOf(outlines);
        roads = List.copyOf(roads);
        bridges = List.copyOf(bridges);
    }

    /**
     * A straight line that joins two pieces of the network where no road does.
     *
     * @param gapKm before the road factor
     */
    public record Bridge(Polyline line, double gapKm) implements Serializable {}
}
