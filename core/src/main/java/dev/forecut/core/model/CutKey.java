package dev.forecut.core.model;

import java.io.Serializable;
import java.util.Comparator;

/** Where, when and by which system wood is cut. It names a {@link Target}, whatever its volume. */
public record CutKey(int block, int period, int system) implements Serializable {
    /** By period, block and system. */
    public static final Comparator<CutKey> ORDER = Comparator.comparingInt(CutKey::period)
            .thenComparingInt(CutKey::block)
            .thenComparingInt(CutKey::system);

    public Target withM3(double m3) {
        return new Target(block, period, system, m3);
    }
}
