package dev.forecut.io.gis;

import dev.forecut.io.table.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Tells the kinds of GIS file apart by their first bytes, and lists their layers. */
final class GisFile {
    private static final int FIRST_BYTES = 1024;

    private GisFile() {}

    static List<Layer> layers(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(FIRST_BYTES), StandardCharsets.ISO_8859_1);
        }
        if (start.startsWith("SQLite format 3")) {
            return GeoPackageLayer.allIn(file);
        }
        if (start.startsWith("PK")) {
            return ShapefileLayer.allInZip(file);
        }
        if (name.matches("(?i).*\\.(shp|shx|dbf|prj)")) {
            return List.of(ShapefileLayer.at(file));
        }
        if (start.matches("(?s)[\\s\\x00\\x80-\\xFF]*\\{.*")) {
            return List.of(
                    new GeoJsonLayer(bytes(Files.newInputStream(file), name), name.replaceFirst("\\.[^.]*$", "")));
        }
        throw new IOException("it is no GeoPackage, shapefile, zipped shapefile or GeoJSON");
    }

    /** Closes the stream. A zip's own word on the size is not trusted. */
    static byte[] bytes(InputStream in, String shownName) throws IOException {
        try (in) {
            byte[] bytes = in.readNBytes(Limit.GIS_MB.bytes() + 1);
            if (bytes.length > Limit.GIS_MB.bytes()) {
                throw Limit.GIS_MB.passedAt(shownName);
            }
            return bytes;
        }
    }
}
