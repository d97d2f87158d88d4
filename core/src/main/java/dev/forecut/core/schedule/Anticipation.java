package dev.forecut.core.schedule;

import java.io.Serializable;
import java.util.List;

/**
 * The anticipated answer of the operational level to a set of targets.
 *
 * @param schedule the cheapest found if feasible; otherwise the one found that leaves least uncut, workload set aside
 * @param lowerBound no schedule that meets all targets and limits costs less; infinite if none exists
 * @param shortfallBoundM3 no schedule leaves less uncut
 * @param causes why the targets do not fit
 * @param foundBySearch whether the method failed, and the search for the least shortfall then found a feasible schedule
 * @param cutShortByClock whether a time limit ended a solve, so that another run may differ
 */
public record Anticipation(
        Verdict verdict,
        Schedule schedule,
        double lowerBound,
        double shortfallM3,
        double shortfallBoundM3,
        List<Cause> causes,
        boolean foundBySearch,
        boolean cutShortByClock)
        implements Serializable {
    public Anticipation {
        causes = List.copyOf(causes);
    }

    /** With the better of its own lower bound and another. */
    public Anticipation withBound(double bound, boolean boundCutShortByClock) {
        return new Anticipation(
                verdict,
                schedule,
                Math.max(lowerBound, bound),
                shortfallM3,
                shortfallBoundM3,
                causes,
                foundBySearch,
                cutShortByClock || boundCutShortByClock);
    }

    /** Also marked if the clock cut short some work that it stands on. */
    public Anticipation withClock(boolean wasCutShort) {
        return withBound(lowerBound, wasCutShort);
    }

    /** How far the cost may be above the optimum, as a share of the cost. */
    public double gap() {
        return Math.max(0, schedule.moveCost() - lowerBound) / Math.max(1, schedule.moveCost());
    }
}
