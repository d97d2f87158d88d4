package dev.forecut.core.model;

import java.io.Serializable;
import java.util.List;

/**
 * The shape of a place. One that is a point has no parts.
 *
 * @param parts for each, its outer ring counterclockwise and then its holes clockwise; a ring ends where it starts
 * @param areaHa on the ellipsoid
 */
public record Outline(List<List<Polyline>> parts, double areaHa) implements Serializable {
    public Outline {
        parts = parts.stream().map(List::copyOf).toList();
    }
}
