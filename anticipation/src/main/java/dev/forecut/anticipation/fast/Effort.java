package dev.forecut.anticipation.fast;

/**
 * How hard the fast method tries, in counts.
 *
 * @param searchWork of the exact search, for each team
 * @param patience of the annealing that looks for feasible routes
 * @param turns of rerouting and annealing that lower the cost
 * @param mostBinaries in a problem that is handed whole to the MIP
 * @param windows that the MIP tries to prove infeasible
 */
public record Effort(long searchWork, int patience, int turns, int mostBinaries, int windows) {
    /** For a verdict that stands alone. */
    public static final Effort FULL = new Effort(300_000_000, 6, 2, 3_000, 6);

    /** For the cost of targets that are known to fit. */
    public static final Effort POLISH = new Effort(30_000_000, 1, 1, 200, 0);

    /** For one of many trials. */
    public static final Effort QUICK = new Effort(10_000_000, 1, 0, 200, 0);
}
