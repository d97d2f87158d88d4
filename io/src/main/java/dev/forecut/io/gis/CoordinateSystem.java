package dev.forecut.io.gis;

import dev.forecut.core.model.Position;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.io.Proj4FileReader;
import org.locationtech.proj4j.proj.MercatorProjection;

/** Turns a file's coordinates, easting first, into degrees of WGS 84. It is not for several threads at once. */
final class CoordinateSystem {
    static final String DEGREES = "+proj=longlat +datum=WGS84";
    /** The mean shift of NAD 27 over the United States (NIMA TR 8350.2). The grids that are exact are not in the jar. */
    private static final String NAD27 = "+ellps=clrk66 +towgs84=-8,160,176";

    private static final double ROUND_TRIP_UNITS = 5;
    private static final Pattern COMPARED =
            Pattern.compile("proj=(longlat|utm|tmerc|lcc|aea|merc|laea|sterea?|s?omerc|krovak|cass|nzmg) ");

    private final String name;
    private final CoordinateReferenceSystem system;
    private final CoordinateTransform toDegrees;
    private final CoordinateTransform fromDegrees;

    CoordinateSystem(String name, String parameters) {
        this.name = name;
        CRSFactory factory = new CRSFactory();
        system = factory.createFromParameters(name, parameters.replace("+datum=NAD27", NAD27));
        if (system.getProjection() instanceof MercatorProjection mercator && mercator.getTrueScaleLatitude() != 0) {
            // Proj4J passes over Mercator's latitude of true scale, so it is restated as the scale at the equator.
            double sine = Math.sin(mercator.getTrueScaleLatitude());
            mercator.setScaleFactor(Math.sqrt(
                    (1 - sine * sine) / (1 - mercator.getEllipsoid().getEccentricitySquared() * sine * sine)));
        }
        CoordinateReferenceSystem degrees = factory.createFromParameters("WGS 84", DEGREES);
        toDegrees = new BasicCoordinateTransform(system, degrees);
        fromDegrees = new BasicCoordinateTransform(degrees, system);
    }

    /** By its code if that is known, since some systems' text leaves out what sets them apart. Throws with the reason. */
    static CoordinateSystem of(Layer.StatedSystem stated) throws IOException {
        Optional<Wkt> text = Wkt.parse(stated.wellKnownText())
                .map(whole -> whole.keyword().startsWith("COMP")
                        ? whole.child("PROJCS", "GEOGCS", "PROJCRS", "GEOGCRS").orElse(whole)
                        : whole);
        int code = stated.epsgCode() > 0
                ? stated.epsgCode()
                : text.map(Wkt::epsgCode).orElse(0);
        String name = text.map(Wkt::name).orElse("EPSG:" + code);
        try {
            Optional<String> known = parametersOf(code);
            // Only the projections that were compared with PROJ are taken. Proj4J's polyconic is kilometres off.
            if (known.filter(COMPARED.asPredicate()).isPresent()) {
                return new CoordinateSystem(name, known.get());
            }
            String parameters = PrjParameters.of(text.orElseThrow(() -> new IOException(
                    code > 0
                            ? "the " + (known.isPresent() ? "projection of the " : "") + "code " + code
                                    + " is not known"
                            : "it is no well-known text")));
            if (parameters.matches(".*(NaN|Infinity).*")) {
                throw new IOException("one of its numbers is damaged");
            }
            return new CoordinateSystem(name, parameters);
        } catch (Proj4jException
                | IllegalArgumentException
                | IllegalStateException
                | IndexOutOfBoundsException refused) {
            throw new IOException("its parameters make no projection", refused);
        }
    }

    static Optional<String> parametersOf(int epsgCode) {
        if (epsgCode == 4326) {
            return Optional.of(DEGREES);
        }
        return epsgCode <= 0
                ? Optional.empty()
                : Optional.ofNullable(new Proj4FileReader().getParameters("EPSG:" + epsgCode))
                        .map(parameters -> String.join(" ", parameters));
    }

    String name() {
        return name;
    }

    boolean hasOldDatum() {
        return !Datums.isModern(system.getDatum().getEllipsoid().getA());
    }

    boolean isInDegrees() {
        return system.isGeographic();
    }

    /** The longitude is x. Both are NaN for a point that the system cannot place. */
    Coordinate degrees(Coordinate point) {
        return apply(toDegrees, point);
    }

    Coordinate fromDegrees(Coordinate degrees) {
        return apply(fromDegrees, degrees);
    }

    /** A projection gives some answer for points that are far outside it, but not one that leads back. */
    boolean canPlace(Coordinate point) {
        return isInDegrees()
                ? Math.abs(point.x) <= 180 && Math.abs(point.y) <= 90
                : fromDegrees(degrees(point)).distance(point) < ROUND_TRIP_UNITS;
    }

    private static Coordinate apply(CoordinateTransform transform, Coordinate point) {
        try {
            ProjCoordinate moved = transform.transform(new ProjCoordinate(point.x, point.y), new ProjCoordinate());
            return new Coordinate(moved.x, moved.y);
        } catch (Proj4jException | IllegalStateException outside) {
            return new Coordinate(Double.NaN, Double.NaN);
        }
    }

    /** A plane in metres that touches the Earth at a point. Its lengths are true to 0.15% within 500 km of it. */
    static CoordinateSystem planeAt(Position.Globe centre) {
        return new CoordinateSystem(
                "local plane",
                "+proj=sterea +datum=WGS84 +lat_0=" + centre.latitude() + " +lon_0=" + centre.longitude());
    }
}
