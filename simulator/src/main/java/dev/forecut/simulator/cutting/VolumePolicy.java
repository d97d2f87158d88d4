package dev.forecut.simulator.cutting;

import java.util.Optional;

/** Decides how much is cut where in one year. The cutter keeps that within the hours, the wood and the rules. */
interface VolumePolicy<C extends Cutter> {
    /** Directs the cutter through the period that it has just begun. */
    void direct(C cutter);

    /**
     * A copy that continues from the same state. Empty if the volumes come from a replanner, since those cannot be
     * known in advance.
     */
    default Optional<VolumePolicy<C>> copy() {
        return Optional.empty();
    }
}
