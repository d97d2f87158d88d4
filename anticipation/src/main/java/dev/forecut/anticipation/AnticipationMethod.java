package dev.forecut.anticipation;

import dev.forecut.anticipation.fast.Effort;
import dev.forecut.anticipation.fast.FastMethod;
import dev.forecut.anticipation.mip.RollingHeuristic;
import dev.forecut.anticipation.mip.WholeMip;
import dev.forecut.anticipation.problem.Sequencer;

/** As in {@code --method}. */
public enum AnticipationMethod {
    AUTO,
    MIP,
    ROLLING;

    public Sequencer sequencer() {
        return switch (this) {
            case AUTO -> new FastMethod(Effort.FULL, null);
            case MIP -> new WholeMip();
            case ROLLING -> new RollingHeuristic();
        };
    }
}
