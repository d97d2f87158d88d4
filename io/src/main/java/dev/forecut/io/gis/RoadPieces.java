package dev.forecut.io.gis;

import dev.forecut.io.gis.DrawnRoad.Join;
import dev.forecut.io.gis.DrawnRoad.Spot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** The connected components of the drawn roads, called pieces. Two lines are connected where they are joined, or where a break between them is bridged. */
final class RoadPieces {
    private static final double FIRST_RADIUS_M = 250;
    private static final double RADIUS_GROWTH = 4;

    private final DrawnRoads roads;
    private final int[] pieceOfLine;
    private final List<List<DrawnRoad>> lines = new ArrayList<>();

    /** Pieces that lie close together, named by one of them. */
    private record Cluster(int piece, List<DrawnRoad> lines, Geometry shape, IndexedFacetDistance index) {
        static Cluster of(int piece, List<DrawnRoad> lines) {
            Geometry shape = Shapes.of(lines.stream().map(DrawnRoad::shape).toList());
            return new Cluster(piece, lines, shape, new IndexedFacetDistance(shape));
        }
    }

    RoadPieces(DrawnRoads roads, List<Join> breaks) {
        this.roads = roads;
        UnionFind<Integer> joined = new UnionFind<>(numbersBelow(roads.lines.size()));
        Stream.concat(roads.joins.stream(), breaks.stream())
                .forEach(join -> joined.union(join.one().line(), join.other().line()));
        lines.addAll(roads.lines.stream()
                .collect(
                        Collectors.groupingBy(road -> joined.find(road.index), LinkedHashMap::new, Collectors.toList()))
                .values());
        pieceOfLine = new int[roads.lines.size()];
        IntStream.range(0, lines.size())
                .forEach(piece -> lines.get(piece).forEach(road -> pieceOfLine[road.index] = piece));
    }

    private static Set<Integer> numbersBelow(int count) {
        return IntStream.range(0, count).boxed().collect(Collectors.toCollection(LinkedHashSet::new));
    }

    Set<Integer> all() {
        return numbersBelow(lines.size());
    }

    int of(Spot spot) {
        return pieceOfLine[spot.line()];
    }

    double lengthM(int piece) {
        return lines.get(piece).stream().mapToDouble(DrawnRoad::lengthM).sum();
    }

    /**
     * The shortest straight gaps between neighbours among these pieces. Measuring every pair would take too long, so only those within a
     * radius are measured. They then count as one cluster, and the radius grows, until one cluster has all the pieces that are wanted.
     */
    List<Join> gapsAmong(Set<Integer> pieces, Set<Integer> wanted) {
        UnionFind<Integer> near = new UnionFind<>(pieces);
        List<Cluster> clusters = pieces.stream()
                .map(piece -> Cluster.of(piece, lines.get(piece)))
                .toList();
        List<Join> gaps = new ArrayList<>();
        for (double radiusM = FIRST_RADIUS_M;
                wanted.stream().map(near::find).distinct().count() > 1;
                radiusM *= RADIUS_GROWTH) {
            clusters = merged(clusters, near);
            for (Join gap : gapsWithin(radiusM, clusters)) {
                gaps.add(gap);
                near.union(of(gap.one()), of(gap.other()));
            }
        }
        return gaps;
    }

    private static List<Cluster> merged(List<Cluster> clusters, UnionFind<Integer> near) {
        Map<Integer, List<Cluster>> together = clusters.stream()
                .collect(Collectors.groupingBy(
                        cluster -> near.find(cluster.piece()), LinkedHashMap::new, Collectors.toList()));
        return together.values().stream()
                .map(members -> members.size() == 1
                        ? members.get(0)
                        : Cluster.of(
                                members.get(0).piece(),
                                members.stream()
                                        .map(Cluster::lines)
                                        .flatMap(Collection::stream)
                                        .toList()))
                .toList();
    }

    private List<Join> gapsWithin(double radiusM, List<Cluster> clusters) {
        STRtree boxes = new STRtree();
        clusters.forEach(cluster -> boxes.insert(cluster.shape().getEnvelopeInternal(), cluster));
        List<Join> gaps = new ArrayList<>();
        for (Cluster one : clusters) {
            Envelope around = one.shape().getEnvelopeInternal().copy();
            around.expandBy(radiusM);
            boxes.query(around, found -> {
                Cluster other = (Cluster) found;
                if (one.piece() < other.piece()) {
                    // The smaller cluster is indexed anew, and the larger one's index is kept.
                    Coordinate[] ends = one.lines().size() >= other.lines().size()
                            ? one.index().nearestPoints(other.shape())
                            : other.index().nearestPoints(one.shape());
                    if (ends[0].distance(ends[1]) <= radiusM) {
                        gaps.add(new Join(roads.nearest(ends[0]), roads.nearest(ends[1])));
                    }
                }
            });
        }
        return gaps;
    }
}
