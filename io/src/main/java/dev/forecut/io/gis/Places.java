package dev.forecut.io.gis;

import dev.forecut.core.model.Outline;
import dev.forecut.core.model.Polyline;
import dev.forecut.core.model.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Turns the features of a layer into places, each with a valid shape, a centroid and an area on the ellipsoid. */
public final class Places {
    private static final double M2_PER_HA = 10_000;

    private Places() {}

    /** In the order of their first features. Their parts have the values of the given fields, spelt as in the file. */
    public static List<Place> read(LayerReader layer, List<String> fields) {
        LayerChoice choice = layer.choice();
        List<String> wanted = new ArrayList<>(fields);
        if (!choice.nameField().isEmpty()) {
            wanted.add(layer.field(choice.nameField(), "name"));
        }
        LayerReader.Features features = layer.read(wanted);
        List<Feature> mended = features.all().stream()
                .map(feature -> new Feature(feature.id(), feature.values(), mended(feature.shape())))
                .toList();
        Map<String, List<Feature>> byName = new LinkedHashMap<>();
        for (Feature feature : layer.keep(mended, each -> !each.shape().isEmpty(), "no area and no point")) {
            String name = choice.nameField().isEmpty()
                    ? feature.id()
                    : feature.values().get(fields.size());
            if (name.isEmpty()) {
                throw layer.error(
                        "name",
                        "feature " + feature.id() + " of " + layer.shown()
                                + " has no name. Fill it in, name another field, or leave the feature out with \"where\".");
            }
            byName.computeIfAbsent(name, key -> new ArrayList<>()).add(feature);
        }
        List<String> shared = byName.entrySet().stream()
                .filter(named -> named.getValue().size() > 1)
                .map(Map.Entry::getKey)
                .toList();
        if (choice.nameField().isEmpty() && !shared.isEmpty()) {
            layer.warn(
                    "name",
                    "features of " + layer.shown() + " that share an id are taken as one place: id "
                            + LayerReader.listed(shared, 5)
                            + ". If they are not, write here the field that names them.");
        }
        List<Place> all = byName.entrySet().stream()
                .map(named -> place(named.getKey(), named.getValue(), features.system(), fields.size()))
                .toList();
        List<Place> large = all.stream()
                .filter(place -> place.outline().areaHa() >= choice.minHa())
                .toList();
        if (large.isEmpty()) {
            throw layer.error(
                    "min_ha",
                    String.format(
                            Locale.ROOT,
                            "no block is that large. The largest has %.2f ha.",
                            all.stream()
                                    .mapToDouble(place -> place.outline().areaHa())
                                    .max()
                                    .orElse(0)));
        }
        return large;
    }

    /** Its polygons, made valid, or else its points. */
    private static Geometry mended(Geometry shape) {
        List<Geometry> polygons = Shapes.parts(shape, Polygon.class).stream()
                .map(polygon -> polygon.isValid() ? polygon : GeometryFixer.fix(polygon))
                .toList();
        return polygons.isEmpty() ? Shapes.of(Shapes.parts(shape, Point.class)) : joined(polygons);
    }

    private static Geometry joined(List<Geometry> shapes) {
        return shapes.size() == 1 ? shapes.get(0) : OverlayNGRobust.union(shapes, Shapes.FACTORY);
    }

    private static Place place(String name, List<Feature> features, CoordinateSystem system, int fieldCount) {
        Geometry degrees =
                Shapes.moved(joined(features.stream().map(Feature::shape).toList()), system::degrees);
        Outline outline = outline(degrees);
        List<Place.Part> parts = features.stream()
                .map(feature -> new Place.Part(
                        feature.id(),
                        features.size() == 1
                                ? outline.areaHa()
                                : outline(Shapes.moved(feature.shape(), system::degrees))
                                        .areaHa(),
                        feature.values().subList(0, fieldCount)))
                .toList();
        CoordinateSystem plane =
                CoordinateSystem.planeAt(new Position.Globe(degrees.getCoordinate().y, degrees.getCoordinate().x));
        Coordinate centroid = degrees instanceof Point
                ? degrees.getCoordinate()
                : plane.degrees(
                        Shapes.moved(degrees, plane::fromDegrees).getCentroid().getCoordinate());
        return new Place(name, new Position.Globe(centroid.y, centroid.x), outline, parts);
    }

    private static Outline outline(Geometry degrees) {
        List<List<Polyline>> parts = new ArrayList<>();
        double areaM2 = 0;
        for (Polygon polygon : Shapes.parts(degrees, Polygon.class)) {
            List<Polyline> rings = new ArrayList<>();
            for (int hole = -1; hole < polygon.getNumInteriorRing(); hole++) {
                LinearRing ring = hole < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(hole);
                double m2 = counterclockwiseM2(ring);
                rings.add(Shapes.polyline(((m2 > 0) == (hole < 0) ? ring : ring.reverse()).getCoordinates()));
                areaM2 += hole < 0 ? Math.abs(m2) : -Math.abs(m2);
            }
            parts.add(rings);
        }
        return new Outline(parts, areaM2 / M2_PER_HA);
    }

    private static double counterclockwiseM2(LinearRing ring) {
        PolygonArea area = new PolygonArea(Geodesic.WGS84, false);
        for (Coordinate point : ring.getCoordinates()) {
            area.AddPoint(point.y, point.x);
        }
        return area.Compute(false, true).area;
    }
}
