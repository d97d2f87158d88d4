package dev.forecut.core.model;

import java.io.Serializable;

/** A volume that one system is to cut on a block in a period. */
public record Target(int block, int period, int system, double m3) implements Serializable {
    /** What is cut on a block only so that it stays a target, and a move may end there. */
    public static final double TOKEN_M3 = 1;

    public CutKey key() {
        return new CutKey(block, period, system);
    }

    public Target withM3(double volumeM3) {
        return new Target(block, period, system, volumeM3);
    }
}
