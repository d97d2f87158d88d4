package dev.forecut.api;

/** Whether the machines can carry out a set of targets. */
public enum Feasibility {
    /** A verified schedule does. */
    FEASIBLE,
    /** It is proved that no schedule does. */
    INFEASIBLE,
    /** Neither a schedule nor a proof was found within the limits. */
    UNKNOWN
}
