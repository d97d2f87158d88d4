package dev.forecut.io.gis;

import dev.forecut.core.model.Outline;
import dev.forecut.core.model.Position;
import java.util.List;

/**
 * A block or mill of a layer: all the features with one name.
 *
 * @param position its centroid
 */
public record Place(String name, Position.Globe position, Outline outline, List<Part> parts) {

    /** One feature, with its own area and its values of the fields that were asked for. */
    public record Part(String id, double areaHa, List<String> values) {}
}
