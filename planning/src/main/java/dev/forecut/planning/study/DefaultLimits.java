package dev.forecut.planning.study;

import dev.forecut.core.model.ForestCase;
import dev.forecut.solver.Limits;

/** What bounds a solve when the user sets nothing. The counts normally stop it; the clock stands behind them. */
public final class DefaultLimits {
    public static final Limits TACTICAL = Limits.NONE.withNodes(50_000).withSeconds(900);
    public static final Limits ANTICIPATION =
            Limits.NONE.withGap(1e-6).withNodes(50_000).withSeconds(900);

    /** The move cost under the contracts is not what is being minimised, so it is not proved as closely. */
    public static final Limits CONTRACTS = ANTICIPATION.withGap(1e-3);

    private DefaultLimits() {}

    /** With the gap that a case states. */
    public static Limits tacticalFor(ForestCase forest) {
        return TACTICAL.withGap(forest.settings().study().gap());
    }
}
