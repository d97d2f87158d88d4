package dev.forecut.solver;

/** Why a solve ended. */
public enum Status {
    /** The incumbent is within the gap that was asked for. */
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    NODE_LIMIT,
    ITERATION_LIMIT,
    TIME_LIMIT
}
