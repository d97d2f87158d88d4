package dev.forecut.core.model;

import java.io.Serializable;
import java.util.List;

/** A mill and its log yard. Another company's mill has markets for logs and no yields. */
public record Mill(
        String name,
        double capacityM3PerDay,
        double yardM3,
        double processingPerM3,
        double holdingPerM3Day,
        double closingValuePerM3,
        List<Yield> yields)
        implements Serializable {
    public Mill {
        yields = List.copyOf(yields);
    }

    /** The units of an output that a fresh m³ of a product gives. */
    public record Yield(int product, int output, double perM3) implements Serializable {}

    public boolean processes(int product) {
        for (Yield recipe : yields) {
            if (recipe.product() == product) {
                return true;
            }
        }
        return false;
    }
}
