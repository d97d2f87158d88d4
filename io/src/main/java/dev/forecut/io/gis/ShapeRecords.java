package dev.forecut.io.gis;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The shapes of a {@code .shp} file in their order, as Esri's Shapefile Technical Description (1998) lays them out. */
final class ShapeRecords {
    private static final int FILE_CODE = 9994;
    private static final int HEADER_BYTES = 100;
    private static final int BOX_BYTES = 32;

    private final ByteBuffer shapes;
    private final List<Integer> starts = new ArrayList<>();

    /** An editor may leave dead records among the shapes, so the index ({@code .shx}) is followed where there is one. */
    ShapeRecords(byte[] file, Optional<byte[]> index) throws IOException {
        shapes = ByteBuffer.wrap(file);
        if (file.length < HEADER_BYTES || shapes.getInt(0) != FILE_CODE) {
            throw new IOException("the .shp does not start as a shapefile does");
        }
        if (index.isPresent()) {
            ByteBuffer offsets = ByteBuffer.wrap(index.get());
            for (int at = HEADER_BYTES; at + 8 <= offsets.limit(); at += 8) {
                starts.add(2 * offsets.getInt(at));
            }
        } else {
            long end = Math.min(file.length, 2L * shapes.getInt(24));
            for (long at = HEADER_BYTES;
                    at + 8 <= end;
                    at += 8 + 2 * Integer.toUnsignedLong(shapes.getInt((int) at + 4))) {
                starts.add((int) at);
            }
        }
    }

    int count() {
        return starts.size();
    }

    /** Heights and measures follow the points, and are not read. */
    Geometry shape(int number) throws IOException {
        try {
            int start = starts.get(number);
            ByteBuffer record =
                    shapes.slice(start + 8, 2 * shapes.getInt(start + 4)).order(ByteOrder.LITTLE_ENDIAN);
            int type = record.getInt();
            return switch (type) {
                case 0 -> Shapes.empty();
                case 1, 11, 21 -> Shapes.FACTORY.createPoint(points(record, 1).get(0));
                case 8, 18, 28 ->
                    Shapes.FACTORY.createMultiPointFromCoords(
                            points(record, record.position(4 + BOX_BYTES).getInt())
                                    .toArray(Coordinate[]::new));
                case 3, 13, 23 ->
                    Shapes.of(parts(record).stream().map(Shapes::line).toList());
                case 5, 15, 25 -> Shapes.nested(parts(record));
                default ->
                    throw new IOException(
                            "shape " + number + " is of type " + type + ", which is no point, line or polygon");
            };
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException damaged) {
            throw new IOException("shape " + number + " is cut short", damaged);
        }
    }

    private static List<List<Coordinate>> parts(ByteBuffer record) {
        int partCount = record.position(4 + BOX_BYTES).getInt();
        int pointCount = record.getInt();
        List<Integer> firsts = new ArrayList<>();
        while (firsts.size() < partCount) {
            firsts.add(record.getInt());
        }
        firsts.add(pointCount);
        List<Coordinate> points = points(record, pointCount);
        return IntStream.range(0, partCount)
                .mapToObj(part -> points.subList(firsts.get(part), firsts.get(part + 1)))
                .toList();
    }

    private static List<Coordinate> points(ByteBuffer record, int count) {
        List<Coordinate> points = new ArrayList<>();
        while (points.size() < count) {
            points.add(new Coordinate(record.getDouble(), record.getDouble()));
        }
        return points;
    }
}
