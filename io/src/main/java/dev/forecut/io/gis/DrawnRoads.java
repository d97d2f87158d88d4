package dev.forecut.io.gis;

import dev.forecut.core.model.Polyline;
import dev.forecut.core.model.Position;
import dev.forecut.io.gis.DrawnRoad.Join;
import dev.forecut.io.gis.DrawnRoad.Spot;
import dev.forecut.io.table.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
    private static final double TOUCH_M = 0.05;

    final CoordinateSystem plane;
    final List<DrawnRoad> lines = new ArrayList<>();
    final List<Join> joins = new ArrayList<>();
    private final STRtree index = new STRtree();
    private final String shown;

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
        for (LineString line : drawn) {
            DrawnRoad road = new DrawnRoad(
                    lines.size(),
                    Stream.of(line.getCoordinates())
                            .map(features.system()::degrees)
                            .map(plane::fromDegrees)
                            .toArray(Coordinate[]::new));
            lines.add(road);
            index.insert(CoordinateArrays.envelope(road.points), road);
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
        List<DrawnRoad> found = new ArrayList<>();
        index.query(around, road -> found.add((DrawnRoad) road));
        return found.stream()
                .map(road -> road.nearest(point))
                .filter(spot -> spot.point().distance(point) <= withinM);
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
