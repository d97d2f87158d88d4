package dev.forecut.io.gis;

import dev.forecut.core.model.Polyline;
import dev.forecut.core.model.Position;
import dev.forecut.io.gis.DrawnRoad.Join;
import dev.forecut.io.gis.DrawnRoad.Spot;
import dev.forecut.io.table.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** The lines of a roads' layer on a local plane, with an index that finds what is near a point in logarithmic time. */
public final class DrawnRoads {
    /** Lines that touch in a file miss each other by less than this once they are projected anew. */
    static final double TOUCH_M = 0.05;

    private static final int SEGMENTS_PER_RUN = 32;

    final CoordinateSystem plane;
    final List<DrawnRoad> lines = new ArrayList<>();
    final List<Join> joins = new ArrayList<>();
    private final STRtree index = new STRtree();
    private final String shown;

    /** What the index holds: some segments of a line, so that a long one is not searched from end to end. */
    private record Run(DrawnRoad road, int first, int last) {}

    /** Joins the lines where they cross or touch, and each end to every other line within {@code snapM}. */
    public DrawnRoads(LayerReader layer, double snapM) {
        shown = layer.shown();
        LayerReader.Features features = layer.read(List.of());
        List<LineString> drawn = layer
                .keep(
                        features.all(),
                        feature ->
                                !Shapes.parts(feature.shape(), LineString.class).isEmpty(),
                        "no line")
                .stream()
                .flatMap(feature -> Shapes.parts(feature.shape(), LineString.class).stream())
                .toList();
        Coordinate middle = features.system()
                .degrees(drawn.stream()
                        .map(LineString::getCoordinate)
                        .sorted()
                        .skip(drawn.size() / 2)
                        .findFirst()
                        .orElseThrow());
        plane = CoordinateSystem.planeAt(new Position.Globe(middle.y, middle.x));
        LongSegments segments = new LongSegments(
                drawn, point -> plane.fromDegrees(features.system().degrees(point)));
        for (LineString line : drawn) {
            DrawnRoad road = new DrawnRoad(lines.size(), segments.onPlane(line));
            lines.add(road);
            for (int first = 0; first + 1 < road.points.length; first += SEGMENTS_PER_RUN) {
                int last = Math.min(first + SEGMENTS_PER_RUN, road.points.length - 1);
                index.insert(
                        CoordinateArrays.envelope(Arrays.copyOfRange(road.points, first, last + 1)),
                        new Run(road, first, last));
            }
        }
        new MCIndexNoder(new Crossings(), TOUCH_M)
                .computeNodes(lines.stream()
                        .map(road -> new BasicSegmentString(road.points, road))
                        .toList());
        for (DrawnRoad road : lines) {
            for (Spot end : road.ends()) {
                near(end.point(), Math.max(snapM, TOUCH_M))
                        .filter(spot -> spot.line() != road.index)
                        .forEach(spot -> join(end, spot));
            }
        }
    }

    private void join(Spot one, Spot other) {
        joins.add(new Join(one, other));
        Limit.JUNCTIONS.check(joins.size(), shown);
    }

    /** The nearest spot of each line that comes this close. */
    private Stream<Spot> near(Coordinate point, double withinM) {
        Envelope around = new Envelope(point);
        around.expandBy(withinM);
        Map<Integer, Spot> byLine = new TreeMap<>();
        BinaryOperator<Spot> nearer = BinaryOperator.minBy(
                Comparator.<Spot>comparingDouble(spot -> spot.point().distance(point))
                        .thenComparingDouble(Spot::alongM));
        index.query(around, found -> {
            Run run = (Run) found;
            byLine.merge(run.road().index, run.road().nearest(point, run.first(), run.last()), nearer);
        });
        return byLine.values().stream().filter(spot -> spot.point().distance(point) <= withinM);
    }

    Spot nearest(Coordinate point) {
        return DoubleStream.iterate(100, Double::isFinite, radiusM -> 2 * radiusM)
                .mapToObj(radiusM -> near(point, radiusM)
                        .min(Comparator.<Spot>comparingDouble(
                                        spot -> spot.point().distance(point))
                                .thenComparingInt(Spot::line)))
                .filter(Optional::isPresent)
                .findFirst()
                .orElseThrow()
                .orElseThrow();
    }

    Polyline inDegrees(List<Coordinate> points) {
        return Shapes.polyline(points.stream().map(plane::degrees).toArray(Coordinate[]::new));
    }

    /** Is told of each pair of segments that may be close, also of one line. */
    private final class Crossings implements SegmentIntersector {
        @Override
        public void processIntersections(SegmentString first, int ofFirst, SegmentString second, int ofSecond) {
            DrawnRoad one = (DrawnRoad) first.getData();
            DrawnRoad other = (DrawnRoad) second.getData();
            Coordinate[] closest = one.segment(ofFirst).closestPoints(other.segment(ofSecond));
            Spot onOne = one.spot(ofFirst, closest[0]);
            Spot onOther = other.spot(ofSecond, closest[1]);
            boolean isNextOnLine =
                    one.index == other.index && Math.abs(onOne.alongM() - onOther.alongM()) <= 2 * TOUCH_M;
            if (!isNextOnLine && closest[0].distance(closest[1]) <= TOUCH_M) {
                join(onOne, onOther);
            }
        }

        @Override
        public boolean isDone() {
            return false;
        }
    }
}
