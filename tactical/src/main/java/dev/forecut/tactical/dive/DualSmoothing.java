package dev.forecut.tactical.dive;

import dev.forecut.solver.Solution;
import org.jspecify.annotations.Nullable;

/**
 * A moving average of the duals of successive solves (Neame, 1999). Where many machines are nearly alike, each solve's duals send every
 * new column to the few machines that happen to be idle. The average changes slowly, so it finds better columns and a lower bound.
 * Its bound is valid, because a mean of dual solutions is itself one, with the mean of their objectives.
 */
final class DualSmoothing {
    private final double keptShare;
    private @Nullable Solution average;

    /** Each new average keeps this share of the last one. With 0 there is no smoothing. */
    DualSmoothing(double keptShare) {
        this.keptShare = keptShare;
    }

    /** Gives the solution itself if there is nothing to average it with. */
    Solution add(Solution latest) {
        average = average == null || keptShare == 0 ? latest : average.dualsMixedWith(latest, 1 - keptShare);
        return average;
    }

    /** Forgets the earlier solves. */
    Solution restartFrom(Solution latest) {
        average = latest;
        return latest;
    }
}
