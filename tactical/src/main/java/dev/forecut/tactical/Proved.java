package dev.forecut.tactical;

import dev.forecut.core.model.Tolerance;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Status;
import dev.forecut.tactical.model.Stake;
import org.jspecify.annotations.Nullable;

/** A plan on its way to being a result, and a bound on the profit of those that miss no more of the rules. */
record Proved(Settling.Settled settled, Status status, double bound) {
    Proved {
        bound = TacticalResult.unlessPassed(bound, settled.profit());
    }

    boolean meetsGap(Conditions conditions, Limits limits) {
        return Stake.of(conditions, settled.plan()).gap(settled.profit(), bound) <= Math.max(limits.gap(), 1e-7);
    }

    /** See {@link Stake#shift}. */
    double shift(Conditions conditions) {
        return Stake.of(conditions, settled.plan()).shift(settled.profit());
    }

    /** A solve that ran out of nodes may have met the gap all the same. */
    Proved upgraded(Conditions conditions, Limits limits) {
        return status == Status.NODE_LIMIT && meetsGap(conditions, limits) ? withStatus(Status.OPTIMAL) : this;
    }

    /** A plan that misses something is optimal only if the search for the least was. */
    Proved after(Proved least) {
        if (least.status == Status.OPTIMAL || settled.missingM3() <= Tolerance.ZERO_M3 || status == Status.TIME_LIMIT) {
            return this;
        }
        return withStatus(least.status);
    }

    /** With the known plan if that is better, and with the better of the two bounds. */
    Proved orIfBetter(@Nullable Proved known) {
        return known == null
                ? this
                : new Proved(
                        known.settled.isBetterThan(settled) ? known.settled : settled,
                        status,
                        Math.min(bound, known.bound));
    }

    Proved withStatus(Status other) {
        return new Proved(settled, other, bound);
    }

    TacticalResult result() {
        return new TacticalResult(settled.plan(), status, settled.profit(), bound);
    }
}
