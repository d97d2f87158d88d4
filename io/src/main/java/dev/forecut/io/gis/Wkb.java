package dev.forecut.io.gis;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Triangle;

/** Reads the well-known binary of a GeoPackage. JTS's reader refuses the curved types, which geodatabase exports use for plain shapes too. */
final class Wkb {
    private static final int DEEPEST = 16;
    private static final double ARC_STEP_RADIANS = Math.toRadians(3);
    private static final List<Integer> ENVELOPE_BYTES = List.of(0, 32, 48, 48, 64);

    private final ByteBuffer bytes;

    private Wkb(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    /** A cell of a GeoPackage: a header, an envelope and the shape. Heights and measures are dropped. */
    static Geometry ofCell(byte[] cell) throws IOException {
        int envelope = cell.length < 8 ? 0 : (cell[3] >> 1) & 7;
        if (cell.length < 8 || cell[0] != 'G' || cell[1] != 'P' || envelope >= ENVELOPE_BYTES.size()) {
            throw new IOException("a shape lacks the GeoPackage header");
        }
        try {
            return new Wkb(ByteBuffer.wrap(cell).position(8 + ENVELOPE_BYTES.get(envelope))).shape(0);
        } catch (BufferUnderflowException | IllegalArgumentException cutShort) {
            throw new IOException("a shape is cut short", cutShort);
        }
    }

    private Geometry shape(int depth) throws IOException {
        bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int flagged = bytes.getInt();
        int code = flagged & 0xFFFF;
        int extras = Integer.bitCount(code / 1000) + Integer.bitCount(flagged >>> 30);
        if (depth > DEEPEST) {
            throw new IOException("a shape is nested too deeply");
        }
        return switch (code % 1000) {
            case 1 -> {
                Coordinate point = point(extras);
                yield point.isValid() ? Shapes.FACTORY.createPoint(point) : Shapes.empty();
            }
            case 2 -> Shapes.line(points(extras));
            case 3 -> Shapes.polygon(several(() -> points(extras)));
            case 4, 5, 6, 7, 11, 12 -> Shapes.of(several(() -> shape(depth + 1)));
            case 8 -> Shapes.line(arcs(points(extras)));
            case 9 -> Shapes.line(curves(depth).stream().flatMap(List::stream).toList());
            case 10 -> Shapes.polygon(curves(depth));
            default -> throw new IOException("a shape is of type " + code + ", which is no point, line or polygon");
        };
    }

    private List<List<Coordinate>> curves(int depth) throws IOException {
        return several(() -> List.of(shape(depth + 1).getCoordinates()));
    }

    private interface Part<T> {
        T read() throws IOException;
    }

    /** The count is not trusted with memory: the bytes run out first. */
    private <T> List<T> several(Part<T> part) throws IOException {
        List<T> parts = new ArrayList<>();
        for (long left = Integer.toUnsignedLong(bytes.getInt()); left > 0; left--) {
            parts.add(part.read());
        }
        return parts;
    }

    private List<Coordinate> points(int extras) throws IOException {
        return several(() -> point(extras));
    }

    private Coordinate point(int extras) {
        Coordinate point = new Coordinate(bytes.getDouble(), bytes.getDouble());
        bytes.position(bytes.position() + extras * Double.BYTES);
        return point;
    }

    /** Each arc runs through three points, and the next starts at its last. */
    private static List<Coordinate> arcs(List<Coordinate> points) {
        List<Coordinate> line = new ArrayList<>(points.stream().limit(1).toList());
        for (int at = 0; at + 2 < points.size(); at += 2) {
            Coordinate start = points.get(at);
            Coordinate middle = points.get(at + 1);
            Coordinate end = points.get(at + 2);
            boolean isCircle = start.equals2D(end);
            int turn = isCircle
                    ? 1
                    : start.isValid() && middle.isValid() && end.isValid() ? Orientation.index(start, middle, end) : 0;
            if (turn != 0) {
                Coordinate centre =
                        isCircle ? LineSegment.midPoint(start, middle) : Triangle.circumcentre(start, middle, end);
                double from = Angle.angle(centre, start);
                double sweep = isCircle
                        ? Angle.PI_TIMES_2
                        : (turn * (Angle.angle(centre, end) - from) + Angle.PI_TIMES_2) % Angle.PI_TIMES_2;
                int steps = (int) Math.ceil(sweep / ARC_STEP_RADIANS);
                for (int step = 1; step < steps; step++) {
                    line.add(Angle.project(centre, from + turn * sweep * step / steps, centre.distance(start)));
                }
            }
            line.add(end);
        }
        return line;
    }
}
