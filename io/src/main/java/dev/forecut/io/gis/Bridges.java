package dev.forecut.io.gis;

import dev.forecut.io.gis.DrawnRoad.Join;
import dev.forecut.io.gis.DrawnRoad.Spot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * The shortest straight gaps that connect the pieces of a network that hold a place: their least spanning tree, by Kruskal's method. Pairs
 * are looked for within a radius that doubles, and measured only if their boxes are close enough to matter.
 */
final class Bridges {
    private final DrawnRoads roads;
    private final UnionFind<Integer> joined;
    private final List<Piece> pieces;

    private record Piece(int line, List<DrawnRoad> lines, Geometry shape, IndexedFacetDistance index) {}

    /** Without its points, the length is only that between the boxes. */
    private record Gap(Piece one, Piece other, double lengthM, List<Coordinate> points) {}

    private Bridges(DrawnRoads roads, Collection<Spot> places) {
        this.roads = roads;
        joined = new UnionFind<>(IntStream.range(0, roads.lines.size()).boxed().collect(Collectors.toSet()));
        roads.joins.forEach(join -> joined.union(join.one().line(), join.other().line()));
        Map<Integer, List<DrawnRoad>> linesByPiece =
                roads.lines.stream().collect(Collectors.groupingBy(road -> joined.find(road.index)));
        pieces = places.stream()
                .map(spot -> joined.find(spot.line()))
                .distinct()
                .sorted()
                .map(line -> {
                    List<DrawnRoad> lines = linesByPiece.getOrDefault(line, List.of());
                    Geometry shape =
                            Shapes.of(lines.stream().map(DrawnRoad::shape).toList());
                    return new Piece(line, lines, shape, new IndexedFacetDistance(shape));
                })
                .toList();
    }

    /** Shortest first. */
    static List<Join> between(DrawnRoads roads, Collection<Spot> places) {
        return new Bridges(roads, places).build();
    }

    private List<Join> build() {
        STRtree boxes = new STRtree();
        pieces.forEach(piece -> boxes.insert(piece.shape().getEnvelopeInternal(), piece));
        List<Join> bridges = new ArrayList<>();
        for (double radiusM = 250; bridges.size() + 1 < pieces.size(); radiusM *= 2) {
            PriorityQueue<Gap> gaps = gapsWithin(radiusM, boxes);
            while (!gaps.isEmpty() && gaps.element().lengthM() <= radiusM) {
                Gap gap = gaps.remove();
                if (joined.inSameSet(gap.one().line(), gap.other().line())) {
                    continue;
                }
                if (gap.points().isEmpty()) {
                    gaps.add(measured(gap.one(), gap.other()));
                } else {
                    joined.union(gap.one().line(), gap.other().line());
                    bridges.add(new Join(
                            roads.nearest(gap.points().get(0)),
                            roads.nearest(gap.points().get(1))));
                }
            }
        }
        return bridges;
    }

    private PriorityQueue<Gap> gapsWithin(double radiusM, STRtree boxes) {
        PriorityQueue<Gap> gaps = new PriorityQueue<>(Comparator.comparingDouble(Gap::lengthM));
        for (Piece one : pieces) {
            Envelope box = one.shape().getEnvelopeInternal();
            Envelope around = box.copy();
            around.expandBy(radiusM);
            boxes.query(around, found -> {
                Piece other = (Piece) found;
                if (one.line() < other.line() && !joined.inSameSet(one.line(), other.line())) {
                    gaps.add(new Gap(one, other, box.distance(other.shape().getEnvelopeInternal()), List.of()));
                }
            });
        }
        return gaps;
    }

    /** The smaller piece is indexed anew, and the larger one's index is kept. */
    private static Gap measured(Piece one, Piece other) {
        Coordinate[] points = one.lines().size() >= other.lines().size()
                ? one.index().nearestPoints(other.shape())
                : other.index().nearestPoints(one.shape());
        return new Gap(one, other, points[0].distance(points[1]), List.of(points));
    }
}
