package dev.forecut.scoring;

/** Gives a plan under edit the best volumes for its routes. */
public interface VolumeSolver {
    /**
     * Sets those volumes in the scorer, as a part of the edit that is under way. Gives what their wood then earns at the mills, but for
     * a constant, or minus infinity if the stops have no room for any work.
     */
    double solve(Scorer scorer);

    /** What the last solve's yards lack of their least stocks. */
    double missedStockM3();

    /** Multiplies the usual price of a miss from now on. */
    void setUrgency(double factor);
}
