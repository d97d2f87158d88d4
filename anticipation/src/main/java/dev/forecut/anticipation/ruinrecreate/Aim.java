package dev.forecut.anticipation.ruinrecreate;

/** A search's primary objective, which ranks above the cost of the moves. */
public enum Aim {
    /** Meet every target and limit. The search may break any of them along the way. */
    FEASIBILITY,
    /** Minimise the uncut volume, and then the volume below the quotas. Limits on moves are never broken. */
    LEAST_UNCUT,
    /** Come as near to both the targets and the quotas as the limits on moves allow. */
    WORKABLE
}
