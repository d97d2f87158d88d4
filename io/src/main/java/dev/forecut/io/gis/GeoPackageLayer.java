package dev.forecut.io.gis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sqlite.SQLiteConfig;

/** A table of features in a GeoPackage. The file is never written to. */
record GeoPackageLayer(Path file, String name, String shapeColumn, int systemId) implements Layer {

    static List<Layer> allIn(Path file) throws IOException {
        List<Layer> layers = new ArrayList<>();
        query(
                file,
                "SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns ORDER BY table_name",
                row -> layers.add(new GeoPackageLayer(
                        file, String.valueOf(row.getString(1)), String.valueOf(row.getString(2)), row.getInt(3))));
        return layers;
    }

    @Override
    public List<String> fields() throws IOException {
        return columns(false);
    }

    private List<String> columns(boolean keysOnly) throws IOException {
        List<String> columns = new ArrayList<>();
        query(file, "PRAGMA table_info(" + quoted(name) + ")", row -> {
            if (!row.getString("name").equalsIgnoreCase(shapeColumn) && (!keysOnly || row.getInt("pk") > 0)) {
                columns.add(row.getString("name"));
            }
        });
        return columns;
    }

    /** The ids 0 and -1 stand for an undefined system, and so does a local one that GDAL writes in their place. */
    @Override
    public Optional<StatedSystem> system() throws IOException {
        List<StatedSystem> found = new ArrayList<>();
        query(
                file,
                "SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id > 0 AND srs_name NOT LIKE 'undefined%' AND srs_id = "
                        + systemId,
                row -> found.add(new StatedSystem(
                        "EPSG".equalsIgnoreCase(row.getString("organization"))
                                ? row.getInt("organization_coordsys_id")
                                : 0,
                        definition(row))));
        return found.stream().findFirst();
    }

    /** A system that version 1 of well-known text cannot state is in a further column. */
    private static String definition(ResultSet row) throws SQLException {
        String text = Feature.text(row.getString("definition"));
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
            if (!text.contains("[") && row.getMetaData().getColumnName(column).equals("definition_12_063")) {
                return Feature.text(row.getString(column));
            }
        }
        return text;
    }

    /** A view has no key, and then its first column is the id. */
    @Override
    public void read(List<String> fields, Predicate<List<String>> isWanted, Consumer<Feature> take) throws IOException {
        String id = Stream.concat(columns(true).stream(), fields().stream())
                .findFirst()
                .orElseThrow(() -> new IOException("the layer's table is missing"));
        String columns = Stream.concat(Stream.of(id, shapeColumn), fields.stream())
                .map(GeoPackageLayer::quoted)
                .collect(Collectors.joining(", "));
        query(file, "SELECT " + columns + " FROM " + quoted(name) + " ORDER BY 1", row -> {
            List<String> values = new ArrayList<>();
            for (int field = 0; field < fields.size(); field++) {
                values.add(Feature.text(row.getObject(field + 3)));
            }
            if (isWanted.test(values)) {
                byte[] cell = row.getBytes(2);
                take.accept(new Feature(
                        Feature.text(row.getObject(1)), values, cell == null ? Shapes.empty() : Wkb.ofCell(cell)));
            }
        });
    }

    private static String quoted(String name) {
        return '`' + name.replace("`", "``") + '`';
    }

    private interface RowReader {
        void read(ResultSet row) throws SQLException, IOException;
    }

    /** A GIS that has the file open keeps saved edits in a log beside it. Without one, nothing needs a lock or a writable folder. */
    private static void query(Path file, String sql, RowReader reader) throws IOException {
        boolean hasLog = Files.exists(file.resolveSibling(file.getFileName() + "-wal"));
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        try (Connection database = config.createConnection(
                        "jdbc:sqlite:" + file.toAbsolutePath().toUri() + (hasLog ? "" : "?immutable=1"));
                Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            while (rows.next()) {
                reader.read(rows);
            }
        } catch (SQLException damaged) {
            throw new IOException(damaged.getMessage(), damaged);
        }
    }
}
