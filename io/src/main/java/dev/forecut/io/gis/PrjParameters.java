package dev.forecut.io.gis;

import dev.forecut.io.table.Spelling;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Restates well-known text of version 1, in Esri's dialect or OGC's, as the PROJ parameters that Proj4J takes. */
final class PrjParameters {
    private final Wkt projected;
    private final double degreesPerUnit;
    private final Map<String, Double> stated = new HashMap<>();

    private PrjParameters(Wkt projected, double degreesPerUnit) {
        this.projected = projected;
        this.degreesPerUnit = degreesPerUnit;
        projected
                .all("PARAMETER")
                .forEach(parameter -> stated.put(Spelling.words(parameter.name()), parameter.number(1)));
    }

    /** Throws with the reason if the text does not say enough, or names what is not known. */
    static String of(Wkt system) throws IOException {
        Wkt geographic = system.keyword().equals("GEOGCS") ? system : part(system, "GEOGCS");
        Wkt datum = part(geographic, "DATUM");
        Wkt ellipsoid = part(datum, "SPHEROID");
        double degreesPerUnit = Math.toDegrees(part(geographic, "UNIT").number(1));
        double flattening = ellipsoid.number(2) == 0 ? 0 : 1 / ellipsoid.number(2);
        double meridian = geographic
                .child("PRIMEM")
                .map(prime -> prime.name().matches("(?i)Paris") ? 2.33722917 : prime.number(1))
                .orElse(0.0);
        String earth = " +a=" + ellipsoid.number(1) + " +b=" + ellipsoid.number(1) * (1 - flattening)
                + (meridian == 0 ? "" : " +pm=" + meridian) + " "
                + Datums.shift(geographic, datum, ellipsoid)
                        .orElseThrow(() -> new IOException("its datum " + datum.name() + " is not known"));
        if (system.keyword().equals("GEOGCS")) {
            if (!(Math.abs(degreesPerUnit - 1) < 1e-6)) {
                throw new IOException("its angles are not in degrees");
            }
            return "+proj=longlat" + earth;
        }
        return new PrjParameters(system, degreesPerUnit).onto(earth);
    }

    private static Wkt part(Wkt whole, String keyword) throws IOException {
        return whole.child(keyword).orElseThrow(() -> new IOException("it has no " + keyword));
    }

    private String onto(String earth) throws IOException {
        double metresPerUnit = part(projected, "UNIT").number(1);
        String method = part(projected, "PROJECTION").name();
        if (hasTurnedAxes(method)) {
            throw new IOException("its axes run to the south or west");
        }
        String origin = " +lon_0=" + longitude() + " +lat_0=" + latitude() + " +x_0="
                + number("false_easting", 0) * metresPerUnit + " +y_0=" + number("false_northing", 0) * metresPerUnit
                + " +to_meter=" + metresPerUnit;
        if (isWebMercator(method)) {
            return "+proj=merc +a=6378137 +b=6378137 +nadgrids=@null" + origin;
        }
        return "+proj=" + projection(method) + origin + earth;
    }

    /** Only the transverse Mercator of southern Africa is read with such axes. */
    private boolean hasTurnedAxes(String method) {
        boolean runsWest = projected
                .all("AXIS")
                .flatMap(axis -> axis.values().stream().skip(1))
                .anyMatch("west"::equalsIgnoreCase);
        return (runsWest && !Spelling.words(method).contains("south_orientated"))
                || (method.equalsIgnoreCase("krovak") && number("x_scale", -1) > 0);
    }

    /** OGC's text has no name for it, and passes it off as the plain Mercator, which is 20 km from it. */
    private boolean isWebMercator(String method) {
        return List.of(3857, 3785, 900_913).contains(projected.epsgCode())
                || projected
                        .all("EXTENSION")
                        .anyMatch(more -> more.values().toString().contains("merc +a=6378137 +b=6378137"))
                || Spelling.words(method + " " + projected.name())
                        .matches(".*(auxiliary_sphere|pseudo_mercator|web_mercator|google_maps|popular_visuali).*");
    }

    private String projection(String method) throws IOException {
        double factor = number("scale_factor", 1);
        String scale = " +k_0=" + Math.abs(factor);
        double parallel = angle("standard_parallel_1", latitude());
        String parallels = " +lat_1=" + parallel + " +lat_2=" + angle("standard_parallel_2", parallel);
        double azimuth = angle("azimuth", 0);
        String oblique = "omerc +lonc=" + longitude() + " +alpha=" + azimuth + " +gamma="
                + angle("rectified_grid_angle", angle("xy_plane_rotation", azimuth)) + scale;
        return switch (Spelling.words(method)) {
            case "transverse_mercator", "gauss_kruger" -> "etmerc" + scale + (factor < 0 ? " +axis=wsu" : "");
            case "transverse_mercator_south_orientated" -> "etmerc +axis=wsu" + scale;
            case "lambert_conformal_conic", "lambert_conformal_conic_1sp", "lambert_conformal_conic_2sp" ->
                "lcc" + parallels + scale;
            case "albers", "albers_conic_equal_area" -> "aea" + parallels;

            case "mercator", "mercator_1sp", "mercator_2sp" -> "merc +lat_ts=" + parallel + scale;
            case "lambert_azimuthal_equal_area" -> "laea";

            case "double_stereographic", "oblique_stereographic" -> "sterea" + scale;
            case "stereographic" -> "stere" + scale;
            case "polar_stereographic", "stereographic_north_pole", "stereographic_south_pole" ->
                "stere +lat_ts=" + angle("standard_parallel_1", angle("latitude_of_origin", 90)) + scale;
            case "hotine_oblique_mercator_azimuth_center", "rectified_skew_orthomorphic_center" ->
                Math.abs(azimuth - 90) < 1e-6 ? "somerc" + scale : oblique;
            case "hotine_oblique_mercator",
                    "hotine_oblique_mercator_azimuth_natural_origin",
                    "rectified_skew_orthomorphic_natural_origin" -> oblique + " +no_uoff";
            case "krovak" -> "krovak" + scale;
            case "cassini", "cassini_soldner" -> "cass";

            case "new_zealand_map_grid" -> "nzmg";
            default -> throw new IOException("its projection " + method + " is not known");
        };
    }

    private double longitude() {
        return angle("central_meridian", angle("longitude_of_center", angle("longitude_of_origin", 0)));
    }

    /** A polar projection states its latitude of true scale under this name, and its origin is the pole. */
    private double latitude() {
        double latitude = angle("latitude_of_origin", angle("latitude_of_center", 0));
        boolean isPolar = projected
                .child("PROJECTION")
                .filter(method -> method.name().matches("(?i).*pol(e|ar_.*)"))
                .isPresent();
        return isPolar ? Math.copySign(90, angle("standard_parallel_1", latitude)) : latitude;
    }

    private double angle(String name, double ifAbsent) {
        Double value = stated.get(name);
        return value == null ? ifAbsent : value * (Math.abs(degreesPerUnit - 1) < 1e-6 ? 1 : degreesPerUnit);
    }

    private double number(String name, double ifAbsent) {
        return stated.getOrDefault(name, ifAbsent);
    }
}
