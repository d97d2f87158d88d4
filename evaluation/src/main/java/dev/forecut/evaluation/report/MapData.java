package dev.forecut.evaluation.report;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.ForestMap;
import dev.forecut.core.model.Outline;
import dev.forecut.core.model.Polyline;
import dev.forecut.core.model.Position;
import dev.forecut.core.model.Roads;
import dev.forecut.core.model.Site;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.io.gis.RoadPaths;
import dev.forecut.io.gis.Sketch;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ground that the report's map shows, once for all plans. Lines are those of a {@link Sketch}.
 */
record MapData(
        List<Ground> blocks,
        List<List<Double>> mills,
        List<List<Double>> bases,
        Sketch.RoadLines roads,
        List<List<Integer>> bridges,
        Ways travelled) {
    private static final int MOST_OUTLINE_POINTS = 80_000;
    private static final int MOST_ROAD_POINTS = 120_000;
    private static final int MOST_STRETCH_POINTS = 40_000;

    /** Its position is in km east and north. It has none if the case gives none, or one of another kind than the first block's. */
    record Ground(List<Double> at, List<List<Integer>> rings) {}

    /** A stretch that is taken against its line is given as the complement of its index. There are none without roads. */
    record Way(int from, int to, double km, List<Integer> stretches) {}

    /**
     * The lines that the moves of some plans follow.
     *
     * @param stretches of road, that some move takes
     * @param ways one for each move from block to block
     */
    record Ways(List<List<Integer>> stretches, List<Way> ways) {
        static Ways of(ForestCase forest, List<Schedule> schedules) {
            List<Position> known = knownPositions(forest);
            Map<Integer, Integer> taken = new LinkedHashMap<>();
            List<Way> ways = MapData.ways(forest, schedules, areInDegrees(known), taken);
            List<Polyline> lines = taken.keySet().stream()
                    .map(stretch -> forest.roads()
                            .map()
                            .network()
                            .stretches()
                            .get(stretch)
                            .line())
                    .toList();
            return new Ways(sketchOf(known).lines(lines, MOST_STRETCH_POINTS), ways);
        }
    }

    private static List<Position> knownPositions(ForestCase forest) {
        return Stream.of(
                        forest.listedBlocks().mapToObj(Site::roadside).toList(),
                        ForestData.each(forest.mills(), Site::yard),
                        ForestData.each(forest.bases().names(), Site::base))
                .flatMap(List::stream)
                .map(forest.roads().positions()::get)
                .filter(Objects::nonNull)
                .toList();
    }

    private static Sketch sketchOf(List<Position> known) {
        return new Sketch(known.stream()
                .filter(Position.Globe.class::isInstance)
                .map(Position.Globe.class::cast)
                .toList());
    }

    private static boolean areInDegrees(List<Position> known) {
        return !known.isEmpty() && known.get(0) instanceof Position.Globe;
    }

    static MapData of(ForestCase forest, List<Schedule> schedules) {
        ForestMap map = forest.roads().map();
        List<Site> blocks = ForestData.each(forest.blocks(), Site::roadside);
        List<Site> mills = ForestData.each(forest.mills(), Site::yard);
        List<Site> bases = ForestData.each(forest.bases().names(), Site::base);
        Map<Site, Position> positions = forest.roads().positions();
        List<Position> known = knownPositions(forest);
        Sketch sketch = sketchOf(known);
        boolean isInDegrees = areInDegrees(known);
        ForestMap shown = isInDegrees ? map : ForestMap.NONE;
        Iterator<List<Integer>> rings = sketch.lines(
                        blocks.stream()
                                .flatMap(block -> rings(shown, block).stream())
                                .toList(),
                        MOST_OUTLINE_POINTS)
                .iterator();
        List<Ground> grounds = new ArrayList<>();
        for (Site block : blocks) {
            List<List<Integer>> own = new ArrayList<>();
            rings(shown, block).forEach(ring -> own.add(rings.next()));
            grounds.add(new Ground(at(positions.get(block), isInDegrees, sketch), own));
        }

        return new MapData(
                grounds,
                mills.stream()
                        .map(mill -> at(positions.get(mill), isInDegrees, sketch))
                        .toList(),
                bases.stream()
                        .map(base -> at(positions.get(base), isInDegrees, sketch))
                        .toList(),
                sketch.roads(shown.roads(), MOST_ROAD_POINTS),
                sketch.lines(
                        shown.bridges().stream().map(ForestMap.Bridge::line).toList(), MOST_ROAD_POINTS),
                Ways.of(forest, schedules));
    }

    private static List<Polyline> rings(ForestMap map, Site block) {
        Outline outline = map.outlines().get(block);
        return outline == null
                ? List.of()
                : outline.parts().stream().flatMap(List::stream).toList();
    }

    private static List<Double> at(@Nullable Position position, boolean isInDegrees, Sketch sketch) {
        if (position instanceof Position.Globe globe && isInDegrees) {
            Position.Plane flat = sketch.flat(globe);
            return List.of(flat.xKm(), flat.yKm());
        }
        return position instanceof Position.Plane plane && !isInDegrees ? List.of(plane.xKm(), plane.yKm()) : List.of();
    }

    /** Numbers the network's stretches in {@code taken}, as they are first used. */
    private static List<Way> ways(
            ForestCase forest, List<Schedule> schedules, boolean followsRoads, Map<Integer, Integer> taken) {
        RoadPaths paths = new RoadPaths(forest.roads());
        List<Roads.Leg> legs = schedules.stream()
                .flatMap(schedule -> schedule.steps().stream())
                .filter(Schedule.Step::isMove)
                .map(step -> new Roads.Leg(Site.roadside(step.fromBlock()), Site.roadside(step.block())))
                .distinct()
                .toList();
        List<Way> ways = new ArrayList<>();
        for (Roads.Leg leg : legs) {
            List<Integer> stretches = new ArrayList<>();
            for (RoadPaths.Passage passage :
                    followsRoads ? paths.passages(leg.from(), leg.to()) : List.<RoadPaths.Passage>of()) {
                int number = taken.computeIfAbsent(passage.stretch(), stretch -> taken.size());
                stretches.add(passage.isBackward() ? ~number : number);
            }
            ways.add(new Way(
                    leg.from().index(),
                    leg.to().index(),
                    ForestData.rounded(forest.roads().km(leg.from(), leg.to())),
                    stretches));
        }
        return ways;
    }
}
