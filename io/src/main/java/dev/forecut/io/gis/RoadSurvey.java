package dev.forecut.io.gis;

import dev.forecut.core.model.ForestMap;
import dev.forecut.core.model.Polyline;
import dev.forecut.core.model.Position;
import dev.forecut.core.model.RoadNetwork;
import dev.forecut.core.model.Site;
import dev.forecut.io.gis.DrawnRoad.Join;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * The roads of a layer as they serve some places.
 *
 * @param offRoadKm for each place, the straight way to its nearest road
 */
public record RoadSurvey(
        List<Polyline> lines, List<ForestMap.Bridge> bridges, RoadNetwork network, Map<Site, Double> offRoadKm) {
    /** Lines that are only drawn lose the vertices that matter less than this. */
    private static final double DRAWN_TO_M = 2;

    /**
     * Takes a shortest-path search for each place.
     *
     * @param places at least one
     * @param others places of the layers that the case does not use; they count for the bridges, so that a distance does not depend on which
     *     other blocks are planned
     */
    public static RoadSurvey of(
            DrawnRoads roads, Map<Site, Position.Globe> places, Collection<Position.Globe> others, double roadFactor) {
        Map<Site, Integer> nodes = new HashMap<>();
        Map<Site, Double> offRoadKm = new LinkedHashMap<>();
        List<RoadGraph.Spur> spurs = new ArrayList<>();
        places.forEach((site, position) -> {
            RoadGraph.Spur spur = spur(roads, position);
            nodes.put(site, spurs.size());
            offRoadKm.put(site, spur.lengthM() / 1000);
            spurs.add(spur);
        });
        List<Join> bridges = Bridges.between(
                roads,
                Stream.concat(spurs.stream(), others.stream().map(other -> spur(roads, other)))
                        .map(RoadGraph.Spur::road)
                        .toList());
        List<RoadNetwork.Stretch> stretches = new RoadGraph(roads, spurs, bridges, roadFactor).stretches();
        return new RoadSurvey(
                roads.lines.stream()
                        .map(road -> roads.inDegrees(List.of(DouglasPeuckerSimplifier.simplify(road.shape(), DRAWN_TO_M)
                                .getCoordinates())))
                        .toList(),
                bridges.stream()
                        .map(bridge -> new ForestMap.Bridge(
                                roads.inDegrees(List.of(
                                        bridge.one().point(), bridge.other().point())),
                                bridge.gapM() / 1000))
                        .toList(),
                new RoadNetwork(nodes, stretches, new ShortestWays(stretches).metres(spurs.size())),
                offRoadKm);
    }

    /** The straight way from the place to the middle of the roads. Across an ocean the local plane means nothing. */
    public static double kmFromMiddle(DrawnRoads roads, Position.Globe place) {
        Coordinate middle = roads.plane.degrees(new Coordinate(0, 0));
        return place.straightKmTo(new Position.Globe(middle.y, middle.x));
    }

    private static RoadGraph.Spur spur(DrawnRoads roads, Position.Globe position) {
        Coordinate point = roads.plane.fromDegrees(new Coordinate(position.longitude(), position.latitude()));
        return new RoadGraph.Spur(point, roads.nearest(point));
    }
}
