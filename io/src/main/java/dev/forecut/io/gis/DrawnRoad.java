package dev.forecut.io.gis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;

/** One line of the roads' layer, in metres on the local plane. */
final class DrawnRoad {
    final int index;
    final Coordinate[] points;
    private final double[] startM;

    DrawnRoad(int index, Coordinate[] points) {
        this.index = index;
        this.points = points;
        startM = new double[points.length];
        for (int point = 1; point < points.length; point++) {
            startM[point] = startM[point - 1] + points[point].distance(points[point - 1]);
        }
    }

    /** A point on a line, so many metres from its start. */
    record Spot(int line, double alongM, Coordinate point) {}

    /** A straight way between two lines. */
    record Join(Spot one, Spot other) {
        double gapM() {
            return one.point().distance(other.point());
        }
    }

    /** For a point on the segment that starts at this vertex. */
    Spot spot(int segment, Coordinate point) {
        return new Spot(index, startM[segment] + points[segment].distance(point), point);
    }

    List<Spot> ends() {
        return List.of(spot(0, points[0]), spot(points.length - 1, points[points.length - 1]));
    }

    /** On the segments from the first up to, but without, the last. */
    Spot nearest(Coordinate point, int first, int last) {
        int best = first;
        double leastM = Double.POSITIVE_INFINITY;
        for (int segment = first; segment < last; segment++) {
            double awayM = Distance.pointToSegment(point, points[segment], points[segment + 1]);
            if (awayM < leastM) {
                leastM = awayM;
                best = segment;
            }
        }
        return spot(best, segment(best).closestPoint(point));
    }

    LineSegment segment(int first) {
        return new LineSegment(points[first], points[first + 1]);
    }

    /** The first spot is the nearer to the line's start. */
    List<Coordinate> between(Spot from, Spot to) {
        List<Coordinate> part = new ArrayList<>(List.of(from.point()));
        int found = Arrays.binarySearch(startM, from.alongM());
        for (int point = found < 0 ? -found - 1 : found + 1;
                point < points.length && startM[point] < to.alongM();
                point++) {
            part.add(points[point]);
        }
        part.add(to.point());
        return part;
    }

    LineString shape() {
        return Shapes.FACTORY.createLineString(points);
    }
}
