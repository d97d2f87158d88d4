package dev.forecut.io.gis;

import dev.forecut.io.table.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;
import tools.jackson.databind.MappingIterator;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.csv.CsvReadFeature;

/** Finds how a {@code .prj}'s datum lies against WGS 84. Esri's files give only its name, which the EPSG tables in Proj4J's jar know. */
final class Datums {
    private static final String NO_SHIFT = "+towgs84=0,0,0";

    private Datums() {}

    /** The PROJ parameter for the shift, or nothing for an old datum that is not known. */
    static Optional<String> shift(Wkt geographic, Wkt datum, Wkt ellipsoid) {
        Optional<Wkt> stated = datum.child("TOWGS84");
        if (stated.isPresent()) {
            return Optional.of("+towgs84=" + String.join(",", stated.get().values()));
        }
        if (key(datum.name()).matches("wgs(19)?84|northamerican(datum)?1983.*")) {
            return Optional.of(NO_SHIFT);
        }
        boolean isModern = isModern(ellipsoid.number(1));
        return Optional.of(geographic.epsgCode())
                .filter(code -> code > 0)
                .or(() -> geographicCode(datum.name()))
                .flatMap(CoordinateSystem::parametersOf)
                .stream()
                .flatMap(parameters -> Stream.of(parameters.split(" ", -1)))
                .filter(parameter -> parameter.matches("\\+(datum|towgs84)=.*"))
                .findFirst()
                .or(() -> isModern ? Optional.of(NO_SHIFT) : Optional.empty());
    }

    /** The datums of the satellite age share an ellipsoid, and nearly all lie within a few metres of WGS 84. */
    static boolean isModern(double equatorRadiusM) {
        return Math.abs(equatorRadiusM - 6_378_137) < 3;
    }

    private static Optional<Integer> geographicCode(String datum) {
        String wanted = key(datum);
        return firstOf(
                        "gdal_datum.csv",
                        row -> key(row.get(1)).equals(wanted)
                                || key(row.get(row.size() - 1)).equals(wanted))
                .flatMap(code -> firstOf("gcs.csv", row -> row.get(2).equals(code)))
                .map(Integer::valueOf);
    }

    private static String key(String name) {
        return Spelling.key(name.replaceFirst("^D_", ""));
    }

    /** The code in the first column of the first row that matches. */
    private static Optional<String> firstOf(String table, Predicate<List<String>> matches) {
        try (InputStream in = CRSFactory.class.getResourceAsStream("/proj4/" + table);
                MappingIterator<List<String>> rows = new CsvMapper()
                        .readerForListOf(String.class)
                        .with(CsvReadFeature.WRAP_AS_ARRAY)
                        .readValues(in)) {
            return rows.readAll().stream()
                    .skip(1)
                    .filter(row -> row.size() > 2 && !row.get(1).isEmpty())
                    .filter(matches)
                    .map(row -> row.get(0))
                    .findFirst();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
