package dev.forecut.io.gis;

import dev.forecut.io.table.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Restates well-known text of version 2 (ISO 19162) as version 1, with its angles in degrees. */
final class SecondVersion {
    private static final double DEGREE = Math.PI / 180;
    private static final Map<String, String> METHODS = Map.ofEntries(
            Map.entry("transverse_mercator_3d", "transverse_mercator"),
            Map.entry("albers_equal_area", "albers"),
            Map.entry("lambert_conic_conformal_1sp", "lambert_conformal_conic"),
            Map.entry("lambert_conic_conformal_2sp", "lambert_conformal_conic"),
            Map.entry("mercator_variant_a", "mercator"),
            Map.entry("mercator_variant_b", "mercator"),
            Map.entry("polar_stereographic_variant_a", "polar_stereographic"),
            Map.entry("polar_stereographic_variant_b", "polar_stereographic"),
            Map.entry("hotine_oblique_mercator_variant_a", "hotine_oblique_mercator"),
            Map.entry("hotine_oblique_mercator_variant_b", "hotine_oblique_mercator_azimuth_center"),
            Map.entry("krovak_north_orientated", "krovak"));
    /** No name fits two of these patterns. */
    private static final Map<String, String> PARAMETERS = Map.of(
            "latitude_of_(.*origin|projection_cent..)", "latitude_of_origin",
            "longitude_of_.*", "central_meridian",
            "latitude_of_(1st_)?standard_parallel", "standard_parallel_1",
            "latitude_of_2nd_standard_parallel", "standard_parallel_2",
            "easting_at_.*", "false_easting",
            "northing_at_.*", "false_northing",
            "scale_factor_.*", "scale_factor",
            "azimuth_.*", "azimuth",
            "angle_from_rectified_to_skew_grid", "rectified_grid_angle");

    private SecondVersion() {}

    /** The flat part of a system, without its heights. Text of version 1 is otherwise left as it is. */
    static Wkt asFirst(Wkt system) {
        return switch (system.keyword()) {
            case "COMPD_CS", "COMPOUNDCRS", "BOUNDCRS", "SOURCECRS" ->
                system.children().stream()
                        .findFirst()
                        .map(SecondVersion::asFirst)
                        .orElse(system);
            case "PROJCRS", "PROJECTEDCRS" -> projected(system);
            case "GEOGCRS", "GEODCRS", "GEOGRAPHICCRS", "GEODETICCRS" -> geographic(system, unitOfAxes(system, DEGREE));
            default -> system;
        };
    }

    private static Wkt geographic(Wkt system, double radiansPerUnit) {
        List<Wkt> parts = new ArrayList<>(system.all("ID").toList());
        parts.add(leaf("UNIT", "", radiansPerUnit));
        system.all("DATUM", "ENSEMBLE")
                .forEach(datum -> parts.add(new Wkt(
                        "DATUM",
                        datum.values(),
                        datum.all("ELLIPSOID", "SPHEROID")
                                .map(earth -> leaf(
                                        "SPHEROID", earth.name(), earth.number(1) * unit(earth, 1), earth.number(2)))
                                .toList())));
        system.all("PRIMEM").forEach(prime -> parts.add(leaf("PRIMEM", prime.name(), degrees(prime))));
        return new Wkt("GEOGCS", system.values(), parts);
    }

    private static Wkt projected(Wkt system) {
        double metresPerUnit = unitOfAxes(system, Double.NaN);
        List<Wkt> parts = new ArrayList<>(system.all("ID", "AXIS").toList());
        parts.add(leaf("UNIT", "", metresPerUnit));
        system.all("BASEGEOGCRS", "BASEGEODCRS").forEach(base -> parts.add(geographic(base, DEGREE)));
        for (Wkt conversion : system.all("CONVERSION").toList()) {
            conversion
                    .all("METHOD")
                    .map(method -> METHODS.getOrDefault(Spelling.words(method.name()), method.name()))
                    .forEach(method -> parts.add(leaf("PROJECTION", method)));
            conversion.all("PARAMETER").forEach(parameter -> parts.add(parameter(parameter, metresPerUnit)));
        }
        return new Wkt("PROJCS", system.values(), parts);
    }

    private static Wkt parameter(Wkt stated, double metresPerUnit) {
        String words = Spelling.words(stated.name());
        String name = PARAMETERS.entrySet().stream()
                .filter(known -> words.matches(known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(words);
        if (name.startsWith("false_")) {
            return leaf("PARAMETER", name, stated.number(1) * unit(stated, metresPerUnit) / metresPerUnit);
        }
        return leaf("PARAMETER", name, name.equals("scale_factor") ? stated.number(1) : degrees(stated));
    }

    /** Rounded, since a degree is written to fewer digits than a double has, and a pole must stay one. */
    private static double degrees(Wkt angle) {
        return Math.rint(angle.number(1) * unit(angle, DEGREE) / DEGREE * 1e10) / 1e10;
    }

    private static double unitOfAxes(Wkt system, double ifAbsent) {
        return unit(system.child("AXIS").orElse(system), unit(system, ifAbsent));
    }

    private static double unit(Wkt measure, double ifAbsent) {
        return measure.child("LENGTHUNIT", "ANGLEUNIT", "UNIT")
                .map(unit -> unit.number(1))
                .orElse(ifAbsent);
    }

    private static Wkt leaf(String keyword, String name, Double... numbers) {
        return new Wkt(
                keyword,
                Stream.concat(Stream.of(name), Stream.of(numbers).map(String::valueOf))
                        .toList(),
                List.of());
    }
}
