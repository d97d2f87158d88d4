package dev.forecut.io.table;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A factor on one column, which notes whether it has changed any number. */
public final class Scaling {
    private final String column;
    private final double factor;
    private boolean hasChangedANumber;

    public Scaling(String column, double factor) {
        this.column = column;
        this.factor = factor;
    }

    String column() {
        return column;
    }

    public boolean hasChangedANumber() {
        return hasChangedANumber;
    }

    /** No limit stays no limit. The product is taken in decimals, so it is the number that a planner would type. */
    double apply(double value, Range range) {
        if (!Double.isFinite(value) || (range.whole() && value == Integer.MAX_VALUE)) {
            return value;
        }
        BigDecimal product = BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor));
        double scaled = (range.whole() ? product.setScale(0, RoundingMode.HALF_UP) : product).doubleValue();
        hasChangedANumber |= scaled != value;
        return scaled;
    }
}
