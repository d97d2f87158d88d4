package dev.forecut.io.gis;

import dev.forecut.core.model.Site;
import dev.forecut.io.CaseText;
import dev.forecut.io.read.PlacesReading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The synthetic files in the test resources, and cases that have only layers. */
final class GisSamples {
    static final Path FOLDER = CaseText.ROOT.resolve("io/src/test/resources/gis");

    private GisSamples() {}

    static void copyTo(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    static PlacesReading read(Path folder, String layers) {
        new CaseText().file("case.yaml", "format: 2\ngis: {" + layers + "}\n").writeTo(folder);
        return PlacesReading.of(folder);
    }

    static double areaHa(PlacesReading places, int block) {
        return places.roads().map().outlines().get(Site.roadside(block)).areaHa();
    }

    /** From features written as {@code name: x y, x y}, in metres on the central meridian of a Gauss-Krüger zone, where the scale is true. */
    static String geoJson(String... features) {
        return Stream.of(features)
                .map(feature -> {
                    List<String> points = Stream.of(feature.split(": ")[1].split(", "))
                            .map(point -> point.split(" "))
                            .map(xy -> "[" + (500_000 + Double.parseDouble(xy[0])) + ","
                                    + (6_900_000 + Double.parseDouble(xy[1])) + "]")
                            .toList();
                    return "{'type':'Feature','properties':{'name':'" + feature.split(": ")[0]
                            + "'},'geometry':{'type':"
                            + (points.size() == 1
                                    ? "'Point','coordinates':" + points.get(0)
                                    : "'LineString','coordinates':" + points)
                            + "}}";
                })
                .collect(Collectors.joining(
                        ",",
                        "{'type':'FeatureCollection','crs':{'properties':{'name':'EPSG:3132'}},'features':[",
                        "]}"))
                .replace('\'', '"');
    }
}
