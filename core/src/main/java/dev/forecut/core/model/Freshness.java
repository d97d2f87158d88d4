package dev.forecut.core.model;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/**
 * How a product's yield falls with age: linear between points, from 1 at age 0. Past the last point the wood is lost.
 * With no points it keeps.
 */
public record Freshness(List<Point> points) implements Serializable {
    /** Ages are sums of decimals, so ages this close count as equal. */
    public static final double SAME_AGE_DAYS = 1e-7;

    public Freshness {
        points = points.stream()
                .sorted(Comparator.comparingDouble(Point::ageDays))
                .toList();
    }

    /** One row of the freshness table. */
    public record Point(double ageDays, double yieldShare) implements Serializable {}

    public boolean isLost(double ageDays) {
        return !points.isEmpty() && ageDays > points.get(points.size() - 1).ageDays() + SAME_AGE_DAYS;
    }

    public double yieldShare(double ageDays) {
        Point before = new Point(0, 1);
        for (Point after : points) {
            if (Math.abs(ageDays - after.ageDays()) <= SAME_AGE_DAYS) {
                return after.yieldShare();
            }
            if (ageDays < after.ageDays()) {
                double along = (ageDays - before.ageDays()) / (after.ageDays() - before.ageDays());
                return before.yieldShare() + along * (after.yieldShare() - before.yieldShare());
            }
            before = after;
        }
        return points.isEmpty() ? 1 : 0;
    }
}
