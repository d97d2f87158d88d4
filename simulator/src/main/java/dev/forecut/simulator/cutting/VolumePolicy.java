package dev.forecut.simulator.cutting;

import java.util.Optional;

/** Decides how much is cut where in one year. The cutter keeps that within the hours, the wood and the rules. */
interface VolumePolicy<C extends Cutter> {
    /** Directs the cutter through the period that it has just begun. */
    void direct(C cutter);

    /** One that goes on from the same point. It is empty if the volumes are a replanner's, which cannot be known ahead. */
    default Optional<VolumePolicy<C>> copy() {
        return Optional.empty();
    }
}
