package dev.forecut.io.gis;

import dev.forecut.core.model.Polyline;
import dev.forecut.core.model.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Lays the ground flat around some places, with north up, and thins lines until they are small enough to put in a page. A drawn
 * line is whole metres east and north: its first point, and then the step to each next one. It is for the eye, not for distances.
 */
public final class Sketch {
    private static final double M_PER_DEGREE = 111_200;
    private static final double FINEST_M = 2;

    /** A road that strays further than this would seem to miss its blocks, so short roads are left out instead. */
    private static final double COARSEST_ROAD_M = 64;

    /** Roads are drawn this far around the places, or half the places' extent if that is more. */
    private static final double LEAST_MARGIN_M = 10_000;

    private final double longitude;
    private final double cosine;
    private final double latitude;
    private final Envelope surroundings = new Envelope();

    /** Roads to be drawn, and whether the shortest ones had to be left out. */
    public record RoadLines(List<List<Integer>> lines, boolean lacksShortOnes) {}

    /** The scale is true at the places' mean latitude. With no places, it is so at the equator. */
    public Sketch(List<Position.Globe> places) {
        longitude = places.isEmpty() ? 0 : places.get(0).longitude();
        latitude =
                places.stream().mapToDouble(Position.Globe::latitude).average().orElse(0);
        cosine = StrictMath.cos(Math.toRadians(latitude));
        places.forEach(place -> surroundings.expandToInclude(metres(place.longitude(), place.latitude())));
        surroundings.expandBy(Math.max(LEAST_MARGIN_M, surroundings.maxExtent() / 2));
    }

    public Position.Plane flat(Position.Globe place) {
        Coordinate point = metres(place.longitude(), place.latitude());
        return new Position.Plane(point.x / 1000, point.y / 1000);
    }

    /** Every line, in order and with its ends, as finely as the number of points allows. */
    public List<List<Integer>> lines(List<Polyline> lines, int mostPoints) {
        List<LineString> flat = lines.stream().map(this::flat).toList();
        return steps(thinned(flat, mostPoints, surroundings.maxExtent()));
    }

    /** Those near the places, joined end to end, in no more than this number of points. */
    public RoadLines roads(List<Polyline> roads, int mostPoints) {
        LineMerger merger = new LineMerger();
        roads.stream()
                .map(this::flat)
                .filter(road -> surroundings.intersects(road.getEnvelopeInternal()))
                .forEach(merger::add);
        Collection<?> merged = merger.getMergedLineStrings();
        List<LineString> longestFirst = merged.stream()
                .map(LineString.class::cast)
                .sorted(Comparator.comparingDouble(LineString::getLength).reversed())
                .toList();
        List<LineString> kept = new ArrayList<>();
        int points = 0;
        for (LineString road : thinned(longestFirst, mostPoints, COARSEST_ROAD_M)) {
            points += road.getNumPoints();
            if (points <= mostPoints) {
                kept.add(road);
            }
        }
        return new RoadLines(steps(kept), points > mostPoints);
    }

    private static List<LineString> thinned(List<LineString> lines, int mostPoints, double coarsestM) {
        List<LineString> thinned = lines;
        double withinM = FINEST_M;
        do {
            thinned = simplified(thinned, withinM);
            withinM *= 2;
        } while (withinM <= coarsestM
                && thinned.stream().mapToLong(LineString::getNumPoints).sum() > mostPoints);
        return thinned;
    }

    /** A ring that would lose its area stays as it is. */
    private static List<LineString> simplified(List<LineString> lines, double withinM) {
        return lines.stream()
                .map(line -> line.getNumPoints() > 2
                                && DouglasPeuckerSimplifier.simplify(line, withinM) instanceof LineString simple
                                && simple.getNumPoints() >= (line.isClosed() ? 4 : 2)
                        ? simple
                        : line)
                .toList();
    }

    private static List<List<Integer>> steps(List<LineString> lines) {
        return lines.stream().map(Sketch::steps).toList();
    }

    private static List<Integer> steps(LineString line) {
        List<Integer> steps = new ArrayList<>();
        Coordinate last = new Coordinate(0, 0);
        for (Coordinate point : line.getCoordinates()) {
            steps.add((int) (point.x - last.x));
            steps.add((int) (point.y - last.y));
            last = point;
        }
        return steps;
    }

    private LineString flat(Polyline line) {
        return Shapes.FACTORY.createLineString(IntStream.range(0, line.size())
                .mapToObj(point -> metres(line.longitude(point), line.latitude(point)))
                .toArray(Coordinate[]::new));
    }

    /** Adding zero turns a negative zero, which would not equal the other, into a positive one. */
    private Coordinate metres(double east, double north) {
        return new Coordinate(
                Math.rint(Math.IEEEremainder(east - longitude, 360) * M_PER_DEGREE * cosine) + 0.0,
                Math.rint((north - latitude) * M_PER_DEGREE) + 0.0);
    }
}
