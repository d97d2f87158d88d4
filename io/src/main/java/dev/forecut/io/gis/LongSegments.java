package dev.forecut.io.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Moves lines onto the local plane so that what touches in the file still does. A segment that is straight in degrees is a curve there, 30 m
 * from its chord over 30 km, so it gets a vertex wherever another line ends on it.
 */
final class LongSegments {
    /** A shorter segment bends by less than a centimetre. */
    private static final double LONG_M = 300;

    private final STRtree ends = new STRtree();
    private final UnaryOperator<Coordinate> toPlane;

    LongSegments(List<LineString> lines, UnaryOperator<Coordinate> toPlane) {
        this.toPlane = toPlane;
        for (LineString line : lines) {
            for (Coordinate end : List.of(line.getCoordinateN(0), line.getCoordinateN(line.getNumPoints() - 1))) {
                ends.insert(new Envelope(end), end);
            }
        }
    }

    Coordinate[] onPlane(LineString line) {
        List<Coordinate> points = new ArrayList<>(List.of(toPlane.apply(line.getCoordinateN(0))));
        for (int at = 1; at < line.getNumPoints(); at++) {
            Coordinate next = toPlane.apply(line.getCoordinateN(at));
            double lengthM = next.distance(points.get(points.size() - 1));
            if (lengthM > LONG_M) {
                endsOn(new LineSegment(line.getCoordinateN(at - 1), line.getCoordinateN(at)), lengthM)
                        .forEach(end -> points.add(toPlane.apply(end)));
            }
            points.add(next);
        }
        return points.toArray(Coordinate[]::new);
    }

    /** In their order along it. */
    private List<Coordinate> endsOn(LineSegment segment, double lengthM) {
        double touch = DrawnRoads.TOUCH_M * segment.getLength() / lengthM;
        Envelope around = new Envelope(segment.p0, segment.p1);
        around.expandBy(touch);
        List<Coordinate> near = new ArrayList<>();
        ends.query(around, end -> near.add((Coordinate) end));
        return near.stream()
                .filter(end -> segment.distance(end) <= touch
                        && Math.min(end.distance(segment.p0), end.distance(segment.p1)) > 2 * touch)
                .distinct()
                .sorted(Comparator.comparingDouble(segment::projectionFactor))
                .toList();
    }
}
