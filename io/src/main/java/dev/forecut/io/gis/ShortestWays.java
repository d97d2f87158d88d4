package dev.forecut.io.gis;

import dev.forecut.core.model.RoadNetwork;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.IntVertexDijkstraShortestPath;
import org.jgrapht.alg.util.Triple;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.opt.graph.sparse.SparseIntUndirectedWeightedGraph;

/** Shortest ways over a network's stretches, by Dijkstra's method: each start costs E log V. Several threads may ask at once. */
final class ShortestWays {
    private final List<RoadNetwork.Stretch> stretches;
    private final Graph<Integer, Integer> graph;

    ShortestWays(List<RoadNetwork.Stretch> stretches) {
        this.stretches = stretches;
        int nodes = stretches.stream()
                .mapToInt(stretch -> Math.max(stretch.from(), stretch.to()) + 1)
                .max()
                .orElse(1);
        // The sparse graph must have an edge.
        graph = stretches.isEmpty()
                ? new SimpleGraph<>(Integer.class)
                : new SparseIntUndirectedWeightedGraph(
                        nodes,
                        stretches.stream()
                                .map(stretch -> Triple.of(stretch.from(), stretch.to(), stretch.km()))
                                .toList());
    }

    /** For each of the first nodes, its distance to each earlier one. */
    int[][] metres(int placeCount) {
        return IntStream.range(0, placeCount)
                .parallel()
                .mapToObj(place -> {
                    if (place == 0) {
                        return new int[0];
                    }
                    ShortestPathAlgorithm.SingleSourcePaths<Integer, Integer> paths =
                            new IntVertexDijkstraShortestPath<>(graph).getPaths(place);
                    return IntStream.range(0, place)
                            .map(other -> (int) Math.round(1000 * paths.getWeight(other)))
                            .toArray();
                })
                .toArray(int[][]::new);
    }

    /** Between two different nodes. */
    List<RoadPaths.Passage> passages(int from, int to) {
        List<RoadPaths.Passage> passages = new ArrayList<>();
        int at = from;
        for (int edge :
                IntVertexDijkstraShortestPath.findPathBetween(graph, from, to).getEdgeList()) {
            RoadNetwork.Stretch stretch = stretches.get(edge);
            boolean isBackward = stretch.from() != at;
            passages.add(new RoadPaths.Passage(edge, isBackward));
            at = isBackward ? stretch.from() : stretch.to();
        }
        return passages;
    }
}
