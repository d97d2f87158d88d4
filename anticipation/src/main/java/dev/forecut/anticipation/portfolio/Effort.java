package dev.forecut.anticipation.portfolio;

import dev.forecut.anticipation.ruinrecreate.Patience;

/**
 * How hard the fast method tries, in counts.
 *
 * @param searchWork of the exact search, for each team
 * @param toFit the patience of the search for feasible routes
 * @param toLowerCost the patience of the search for cheaper ones, which counts those trials too
 * @param boundPasses of the flow bound, for each system
 * @param mostBinaries in a problem that is handed whole to the MIP
 * @param windows that the MIP tries to prove infeasible
 */
public record Effort(
        long searchWork, Patience toFit, Patience toLowerCost, int boundPasses, int mostBinaries, int windows) {
    /** For a verdict that stands alone. */
    public static final Effort FULL =
            new Effort(300_000_000, new Patience(1_000, 1_000_000), new Patience(4_000, 3_000_000), 8, 3_000, 6);
    /** For the cost of targets that are known to fit. */
    public static final Effort POLISH =
            new Effort(30_000_000, new Patience(60, 100_000), new Patience(60, 100_000), 1, 200, 0);
    /** For one of many trials. */
    public static final Effort QUICK = new Effort(10_000_000, new Patience(60, 100_000), new Patience(0, 0), 0, 200, 0);
}
