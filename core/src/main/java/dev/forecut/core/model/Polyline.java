package dev.forecut.core.model;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Points on the ground, one after the other, in degrees of WGS 84. */
public final class Polyline implements Serializable {
    private final double[] degrees;

    /** The longitude and then the latitude of each point. */
    public Polyline(double... degrees) {
        this.degrees = degrees.clone();
    }

    public int size() {
        return degrees.length / 2;
    }

    public double longitude(int point) {
        return degrees[2 * point];
    }

    public double latitude(int point) {
        return degrees[2 * point + 1];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polyline line && Arrays.equals(degrees, line.degrees);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(degrees);
    }
}
