package dev.forecut.app.starter;

import dev.forecut.core.model.Position;
import java.util.Map;

/** A block with its standing wood. Its area is 0 if it is a point. */
record Stand(String name, Position.Globe position, double areaHa, Map<String, Double> m3ByProduct) {
    double m3() {
        return m3ByProduct.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
