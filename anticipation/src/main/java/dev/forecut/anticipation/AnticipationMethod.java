package dev.forecut.anticipation;

import dev.forecut.anticipation.mip.RollingHeuristic;
import dev.forecut.anticipation.mip.WholeMip;
import dev.forecut.anticipation.portfolio.Effort;
import dev.forecut.anticipation.portfolio.PortfolioMethod;
import dev.forecut.anticipation.problem.Sequencer;

/** As in {@code --method}. */
public enum AnticipationMethod {
    AUTO,
    MIP,
    ROLLING;

    public Sequencer sequencer() {
        return switch (this) {
            case AUTO -> new PortfolioMethod(Effort.FULL, null);
            case MIP -> new WholeMip();
            case ROLLING -> new RollingHeuristic();
        };
    }
}
