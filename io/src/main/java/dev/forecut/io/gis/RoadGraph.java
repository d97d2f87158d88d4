package dev.forecut.io.gis;

import dev.forecut.core.model.RoadNetwork;
import dev.forecut.io.gis.DrawnRoad.Join;
import dev.forecut.io.gis.DrawnRoad.Spot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.util.UnionFind;
import org.jgrapht.graph.Pseudograph;
import org.locationtech.jts.geom.Coordinate;

/** Cuts the drawn roads at every join, and keeps of them only the stretches that can lead from one place to another. */
final class RoadGraph {
    /** Spots that are closer than this are one node. */
    private static final double SAME_M = 0.1;

    private final DrawnRoads roads;
    private final int placeCount;
    private final Graph<Integer, Link> graph = new Pseudograph<>(null, null, false);
    private final Map<Spot, Integer> numbers = new LinkedHashMap<>();
    private final UnionFind<Integer> nodes = new UnionFind<>(Set.of());

    /** An edge of the graph, equal only to itself. Its points run from its source to its target. */
    private static final class Link {
        final double metres;
        final List<Coordinate> points;

        Link(double metres, List<Coordinate> points) {
            this.metres = metres;
            this.points = points;
        }
    }

    /** A place, and where it reaches the roads. */
    record Spur(Coordinate place, Spot road) {
        double lengthM() {
            return place.distance(road.point());
        }
    }

    /** The places become the first nodes, in their order. */
    RoadGraph(DrawnRoads roads, List<Spur> spurs, List<Join> bridges, double roadFactor) {
        this.roads = roads;
        placeCount = spurs.size();
        IntStream.range(0, placeCount).forEach(graph::addVertex);
        spurs.forEach(spur -> number(spur.road()));
        for (Join join : Stream.concat(roads.joins.stream(), bridges.stream()).toList()) {
            mergeIfSame(join.one(), join.other(), join.gapM());
        }
        List<Spot> inOrder = numbers.keySet().stream()
                .sorted(Comparator.comparingInt(Spot::line).thenComparingDouble(Spot::alongM))
                .toList();
        List<Join> steps = IntStream.range(1, inOrder.size())
                .mapToObj(at -> new Join(inOrder.get(at - 1), inOrder.get(at)))
                .filter(step -> step.one().line() == step.other().line())
                .toList();
        steps.forEach(step -> mergeIfSame(
                step.one(), step.other(), step.other().alongM() - step.one().alongM()));
        steps.forEach(step -> link(
                node(step.one()),
                node(step.other()),
                step.other().alongM() - step.one().alongM(),
                roads.lines.get(step.one().line()).between(step.one(), step.other())));
        roads.joins.forEach(join -> link(join, 1));
        bridges.forEach(bridge -> link(bridge, roadFactor));
        for (int place = 0; place < placeCount; place++) {
            Spur spur = spurs.get(place);
            link(
                    place,
                    node(spur.road()),
                    spur.lengthM(),
                    List.of(spur.place(), spur.road().point()));
        }
        thin();
    }

    private int number(Spot spot) {
        return numbers.computeIfAbsent(spot, key -> {
            int next = placeCount + numbers.size();
            nodes.addElement(next);
            return next;
        });
    }

    private int node(Spot spot) {
        return nodes.find(number(spot));
    }

    private void mergeIfSame(Spot one, Spot other, double apartM) {
        int first = number(one);
        int second = number(other);
        if (apartM < SAME_M) {
            nodes.union(first, second);
        }
    }

    private void link(Join join, double factor) {
        link(
                node(join.one()),
                node(join.other()),
                join.gapM() * factor,
                List.of(join.one().point(), join.other().point()));
    }

    /** Of two links between the same nodes, the shorter stays. */
    private void link(int from, int to, double metres, List<Coordinate> points) {
        graph.addVertex(from);
        graph.addVertex(to);
        Link other = graph.getEdge(from, to);
        if (from != to && (other == null || other.metres > metres)) {
            graph.removeEdge(other);
            graph.addEdge(from, to, new Link(metres, points));
        }
    }

    /** Drops dead ends and pieces without a place, and makes one link of two that meet where no other does. */
    private void thin() {
        Set<Integer> reached = new ConnectivityInspector<>(graph).connectedSetOf(0);
        graph.removeAllVertices(graph.vertexSet().stream()
                .filter(node -> !reached.contains(node))
                .toList());
        Deque<Integer> waiting = new ArrayDeque<>(graph.vertexSet());
        while (!waiting.isEmpty()) {
            int node = waiting.remove();
            if (node >= placeCount && graph.containsVertex(node) && graph.degreeOf(node) <= 2) {
                List<Integer> neighbours = Graphs.neighborListOf(graph, node);
                if (neighbours.size() == 2) {
                    bypass(neighbours.get(0), node, neighbours.get(1));
                }
                graph.removeVertex(node);
                waiting.addAll(neighbours);
            }
        }
    }

    private void bypass(int from, int node, int to) {
        List<Coordinate> points = pointsFrom(from, node);
        points.remove(points.size() - 1);
        points.addAll(pointsFrom(node, to));
        link(from, to, graph.getEdge(from, node).metres + graph.getEdge(node, to).metres, points);
    }

    private List<Coordinate> pointsFrom(int from, int to) {
        Link link = graph.getEdge(from, to);
        List<Coordinate> points = new ArrayList<>(link.points);
        if (graph.getEdgeSource(link) != from) {
            Collections.reverse(points);
        }
        return points;
    }

    /** With the nodes numbered from 0 without a gap. */
    List<RoadNetwork.Stretch> stretches() {
        Map<Integer, Integer> renumbered = new HashMap<>();
        ToIntFunction<Integer> dense = node ->
                node < placeCount ? node : renumbered.computeIfAbsent(node, key -> placeCount + renumbered.size());
        return graph.edgeSet().stream()
                .map(link -> new RoadNetwork.Stretch(
                        dense.applyAsInt(graph.getEdgeSource(link)),
                        dense.applyAsInt(graph.getEdgeTarget(link)),
                        link.metres / 1000,
                        roads.inDegrees(link.points)))
                .toList();
    }
}
