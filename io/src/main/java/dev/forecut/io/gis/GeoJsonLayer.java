package dev.forecut.io.gis;

import dev.forecut.io.table.TextFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A GeoJSON file (RFC 7946), or one of the older kind that names its coordinate system. Features are parsed one at a time. */
final class GeoJsonLayer implements Layer {
    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    /** In a compound name, the first code is that of the flat system. */
    private static final Pattern EPSG = Pattern.compile("(?i)EPSG.*?[:/](\\d{4,6})(?:$|[,+&])");

    private final String text;
    private final String fileStem;
    private final Set<String> fields = new LinkedHashSet<>();
    private final JsonNode head;

    GeoJsonLayer(byte[] file, String fileStem) throws IOException {
        String unicode = new String(file, TextFile.unicodeFormOf(file));
        text = (unicode.contains("\uFFFD") ? new String(file, Charset.forName("windows-1252")) : unicode)
                .replace("\uFEFF", "");
        this.fileStem = fileStem;
        head = walk(
                (feature, number) -> fields.addAll(feature.path("properties").propertyNames()));
    }

    @Override
    public String name() {
        return head.path("name").isString() ? head.path("name").stringValue() : fileStem;
    }

    @Override
    public List<String> fields() {
        return List.copyOf(fields);
    }

    @Override
    public boolean isInDegreesByDefault() {
        return true;
    }

    @Override
    public Optional<StatedSystem> system() {
        if (!head.hasNonNull("crs")) {
            return Optional.empty();
        }
        JsonNode said = head.path("crs").path("properties");
        String name = said.has("code")
                ? "EPSG:" + text(said.path("code"))
                : text(said.path("name")).replaceFirst("(?i).*CRS:?8[34]h?$", "EPSG:4326");
        Matcher code = EPSG.matcher(name);
        return Optional.of(new StatedSystem(code.find() ? Integer.parseInt(code.group(1)) : 0, name));
    }

    @Override
    public void read(List<String> wanted, Predicate<List<String>> isWanted, Consumer<Feature> take) throws IOException {
        walk((feature, number) -> {
            List<String> values = wanted.stream()
                    .map(field -> text(feature.path("properties").path(field)))
                    .toList();
            if (isWanted.test(values)) {
                take.accept(new Feature(
                        feature.hasNonNull("id") ? text(feature.path("id")) : String.valueOf(number),
                        values,
                        shape(feature.path("geometry"))));
            }
        });
    }

    private interface Visitor {
        void see(JsonNode feature, int number) throws IOException;
    }

    /** Returns the file's other members. */
    private JsonNode walk(Visitor visitor) throws IOException {
        ObjectNode others = JSON.createObjectNode();
        boolean isCollection = false;
        try (JsonParser parser = JSON.createParser(text)) {
            parser.nextToken();
            for (String member = parser.nextName(); member != null; member = parser.nextName()) {
                if (parser.nextToken() == JsonToken.START_ARRAY && member.equals("features")) {
                    isCollection = true;
                    for (int number = 0; parser.nextToken() != JsonToken.END_ARRAY; number++) {
                        visitor.see(JSON.readTree(parser), number);
                    }
                } else {
                    others.set(member, JSON.readTree(parser));
                }
            }
            if (parser.nextToken() != null) {
                throw new IOException("more follows its FeatureCollection or first feature");
            }
        } catch (JacksonException malformed) {
            throw new IOException(
                    "it is not valid JSON"
                            + (malformed.getLocation() == null
                                    ? ""
                                    : " at line " + malformed.getLocation().getLineNr()),
                    malformed);
        }
        if (text(others.path("type")).equals("Feature")) {
            visitor.see(others, 0);
        } else if (!isCollection) {
            throw new IOException("it is JSON, but no Feature or FeatureCollection");
        }
        return others;
    }

    private static String text(JsonNode value) {
        return value.isNumber()
                ? Feature.text(value.numberValue())
                : value.isString() || value.isBoolean() ? Feature.text(value.asString()) : "";
    }

    private static Geometry shape(JsonNode geometry) throws IOException {
        JsonNode coordinates = geometry.path("coordinates");
        String type = text(geometry.path("type"));
        return switch (type) {
            case "" -> Shapes.empty();
            case "Point" -> coordinates.isEmpty() ? Shapes.empty() : Shapes.FACTORY.createPoint(point(coordinates));
            case "MultiPoint" ->
                Shapes.FACTORY.createMultiPointFromCoords(points(coordinates).toArray(Coordinate[]::new));
            case "LineString" -> Shapes.line(points(coordinates));
            case "MultiLineString" -> Shapes.of(each(coordinates, line -> Shapes.line(points(line))));
            case "Polygon" -> polygon(coordinates);
            case "MultiPolygon" -> Shapes.of(each(coordinates, GeoJsonLayer::polygon));
            case "GeometryCollection" -> Shapes.of(each(geometry.path("geometries"), GeoJsonLayer::shape));
            default -> throw new IOException("a shape is of type " + type + ", which is no point, line or polygon");
        };
    }

    private static Geometry polygon(JsonNode rings) throws IOException {
        return Shapes.polygon(each(rings, GeoJsonLayer::points));
    }

    private static List<Coordinate> points(JsonNode list) throws IOException {
        return each(list, GeoJsonLayer::point);
    }

    private static Coordinate point(JsonNode pair) throws IOException {
        if (!pair.path(0).isNumber() || !pair.path(1).isNumber()) {
            throw new IOException(
                    "a shape has " + StringUtils.abbreviate(pair.toString(), 40) + " where a pair of numbers belongs");
        }
        return new Coordinate(
                pair.path(0).numberValue().doubleValue(),
                pair.path(1).numberValue().doubleValue());
    }

    private interface Part<T> {
        T read(JsonNode node) throws IOException;
    }

    private static <T> List<T> each(JsonNode list, Part<T> part) throws IOException {
        List<T> parts = new ArrayList<>();
        for (JsonNode node : list) {
            parts.add(part.read(node));
        }
        return parts;
    }
}
