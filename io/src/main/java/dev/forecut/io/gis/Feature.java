package dev.forecut.io.gis;

import dev.forecut.io.table.TextFile;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One row of a layer.
 *
 * @param values those of the fields that were asked for, as text; empty for none
 */
record Feature(String id, List<String> values, Geometry shape) {

    /** A whole number has no decimals, however it is stored, and text is tidied as that of a table is. */
    static String text(@Nullable Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) && new BigDecimal(number.toString()).scale() < 400
                    ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
                    : "";
        }
        return value == null || value instanceof byte[]
                ? ""
                : TextFile.tidy(value.toString()).strip();
    }
}
