package dev.forecut.io.gis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A shapefile: a {@code .shp} with the files of the same name beside it, in a folder or a zip. */
record ShapefileLayer(String name, Siblings files) implements Layer {

    /** Finds a file by its ending, in any letter case. */
    interface Siblings {
        Optional<byte[]> read(String ending) throws IOException;
    }

    static Layer at(Path shp) {
        String stem = stemOf(String.valueOf(shp.getFileName()));
        return new ShapefileLayer(stem, ending -> {
            try (Stream<Path> folder = Files.list(shp.toAbsolutePath().resolveSibling("."))) {
                Optional<Path> file = folder.filter(
                                path -> String.valueOf(path.getFileName()).equalsIgnoreCase(stem + ending))
                        .min(Comparator.comparing(
                                path -> !String.valueOf(path.getFileName()).startsWith(stem)));
                return file.isEmpty()
                        ? Optional.empty()
                        : Optional.of(GisFile.bytes(Files.newInputStream(file.get()), stem + ending));
            }
        });
    }

    /** At any depth. A layer is named with its folders only where another has the same name. */
    static List<Layer> allInZip(Path zip) throws IOException {
        try (ZipFile archive = open(zip)) {
            List<String> paths = Collections.list(archive.getEntries()).stream()
                    .map(ShapefileLayer::pathOf)
                    .toList();
            List<String> stems = paths.stream()
                    .filter(name -> name.matches("(?i)(.*/)?[^./][^/]*\\.shp"))
                    .map(ShapefileLayer::stemOf)
                    .sorted()
                    .toList();
            if (stems.isEmpty()) {

                throw new IOException("the zip has no shapefile"
                        + (paths.isEmpty() ? "" : ", but " + LayerReader.listed(paths, 5))
                        + ". A GeoPackage or GeoJSON file must be unpacked");
            }
            boolean areApart =
                    stems.stream().map(ShapefileLayer::lastOf).distinct().count() == stems.size();
            return stems.stream()
                    .<Layer>map(stem ->
                            new ShapefileLayer(areApart ? lastOf(stem) : stem, ending -> entry(zip, stem + ending)))
                    .toList();
        }
    }

    private static Optional<byte[]> entry(Path zip, String name) throws IOException {
        try (ZipFile archive = open(zip)) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                if (pathOf(entry).equalsIgnoreCase(name)) {
                    return Optional.of(GisFile.bytes(archive.getInputStream(entry), name));
                }
            }
            return Optional.empty();
        }
    }

    /** Some Windows programs write backslashes. */
    private static String pathOf(ZipArchiveEntry entry) {
        return entry.getName().replace('\\', '/');
    }

    private static ZipFile open(Path zip) throws IOException {
        return ZipFile.builder().setPath(zip).get();
    }

    private static String stemOf(String file) {
        return file.replaceFirst("\\.[^./]*$", "");
    }

    private static String lastOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    @Override
    public List<String> fields() throws IOException {
        return table().fields();
    }

    @Override
    public Optional<StatedSystem> system() throws IOException {
        return Optional.of(text(".prj")).filter(text -> !text.isEmpty()).map(text -> new StatedSystem(0, text));
    }

    @Override
    public void read(List<String> fields, Predicate<List<String>> isWanted, Consumer<Feature> take) throws IOException {
        ShapeRecords shapes = new ShapeRecords(required(".shp"), files.read(".shx"));
        DbfTable table = table();
        if (shapes.count() != table.count()) {
            throw new IOException("it has " + shapes.count() + " shapes, but its .dbf has " + table.count() + " rows");
        }
        for (int number = 0; number < shapes.count(); number++) {
            Optional<List<String>> values = table.next(fields).filter(isWanted);
            if (values.isPresent()) {
                take.accept(new Feature(String.valueOf(number), values.get(), shapes.shape(number)));
            }
        }
    }

    private DbfTable table() throws IOException {
        return new DbfTable(required(".dbf"), text(".cpg"));
    }

    private String text(String ending) throws IOException {
        return files.read(ending)
                .map(bytes -> Feature.text(new String(bytes, StandardCharsets.UTF_8)))
                .orElse("");
    }

    private byte[] required(String ending) throws IOException {
        return files.read(ending).orElseThrow(() -> new IOException(name + ending + " is missing beside it"));
    }
}
