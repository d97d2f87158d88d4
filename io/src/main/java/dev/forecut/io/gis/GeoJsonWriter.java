package dev.forecut.io.gis;

import dev.forecut.core.model.Outline;
import dev.forecut.core.model.Polyline;
import dev.forecut.core.model.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Writes a FeatureCollection of RFC 7946: degrees of WGS 84, to about a centimetre, with one feature on each line. */
public final class GeoJsonWriter {
    private static final JsonMapper JSON = new JsonMapper();
    private static final double STEPS_PER_DEGREE = 1e7;

    private final List<String> features = new ArrayList<>();

    /** Its outline, or its position if it has none. */
    public void place(Map<String, ?> properties, Position.Globe position, @Nullable Outline outline) {
        if (outline == null || outline.parts().isEmpty()) {
            add(properties, "Point", point(position.longitude(), position.latitude()));
        } else {
            add(
                    properties,
                    "MultiPolygon",
                    outline.parts().stream()
                            .map(rings ->
                                    rings.stream().map(GeoJsonWriter::points).toList())
                            .toList());
        }
    }

    public void line(Map<String, ?> properties, Polyline line) {
        add(properties, "LineString", points(line));
    }

    /** A feature whose position is not known. */
    public void unplaced(Map<String, ?> properties) {
        add(properties, "null");
    }

    private void add(Map<String, ?> properties, String type, List<?> coordinates) {
        add(properties, "{\"type\":\"" + type + "\",\"coordinates\":" + JSON.writeValueAsString(coordinates) + "}");
    }

    private void add(Map<String, ?> properties, String geometry) {
        features.add("{\"type\":\"Feature\",\"properties\":" + JSON.writeValueAsString(properties) + ",\"geometry\":"
                + geometry + "}");
    }

    public String text() {
        return "{\"type\":\"FeatureCollection\",\"features\":[\n" + String.join(",\n", features) + "\n]}\n";
    }

    private static List<List<Double>> points(Polyline line) {
        return IntStream.range(0, line.size())
                .mapToObj(at -> point(line.longitude(at), line.latitude(at)))
                .toList();
    }

    private static List<Double> point(double longitude, double latitude) {
        return List.of(
                Math.rint(longitude * STEPS_PER_DEGREE) / STEPS_PER_DEGREE,
                Math.rint(latitude * STEPS_PER_DEGREE) / STEPS_PER_DEGREE);
    }
}
