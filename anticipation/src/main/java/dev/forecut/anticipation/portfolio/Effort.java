package dev.forecut.anticipation.portfolio;

import dev.forecut.anticipation.ruinrecreate.Patience;

/**
 * Says how hard {@link PortfolioMethod} tries, in counts and not in seconds.
 *
 * @param searchWork The exact search may do this much work for each team.
 * @param toFit This is the patience of the search for feasible routes.
 * @param toLowerCost This is the patience of the search for cheaper routes. The trials spent on feasibility count
 *     towards it.
 * @param boundPasses The flow bound makes at most this many passes for each system.
 * @param mostBinaries A problem with at most this many binaries is handed whole to the MIP.
 * @param windows The MIP tries to prove at most this many windows of each length infeasible.
 */
public record Effort(
        long searchWork, Patience toFit, Patience toLowerCost, int boundPasses, int mostBinaries, int windows) {
    /** The effort for a verdict that is reported to the planner. */
    public static final Effort FULL =
            new Effort(300_000_000, new Patience(1_000, 1_000_000), new Patience(4_000, 3_000_000), 8, 3_000, 6);
    /** The effort for lowering the move cost of targets that are known to fit. */
    public static final Effort POLISH =
            new Effort(30_000_000, new Patience(60, 100_000), new Patience(60, 100_000), 1, 200, 0);
    /** The effort for one of many attempts within a larger search. */
    public static final Effort QUICK = new Effort(10_000_000, new Patience(60, 100_000), new Patience(0, 0), 0, 200, 0);
}
