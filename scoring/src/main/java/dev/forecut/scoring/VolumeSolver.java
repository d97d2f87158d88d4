package dev.forecut.scoring;

/** Finds the best volumes for the routes of a plan that is being edited. */
public interface VolumeSolver {
    /**
     * Sets the best volumes in the scorer, as part of the current edit. Returns what the wood then earns at the mills,
     * up to a constant, or minus infinity if the stops leave too few hours for even a token of work on each.
     */
    double solve(Scorer scorer);

    /** The volume by which the mills' yards fall short of their minimum stocks in the last solve. */
    double missedStockM3();

    /** The penalty for each m³ by which a plan misses the rules that force work. */
    double missPerM3();
}
