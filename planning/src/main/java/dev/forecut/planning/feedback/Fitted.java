package dev.forecut.planning.feedback;

import dev.forecut.core.model.Settings;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.rules.Unrest;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.tactical.VolumePlanner;
import dev.forecut.tactical.model.Stake;
import java.util.List;

/**
 * A plan and routes that carry it out.
 *
 * @param schedule in the expected scenario
 * @param unrest see {@link Unrest}
 * @param brokenM3 what it misses of the planner's rules, in its own scenario
 * @param changeCost see {@link ChangeCosts}
 */
record Fitted(
        VolumePlanner.Planned planned,
        Schedule schedule,
        double unrest,
        double roadHours,
        Settings.Moves moves,
        double brokenM3,
        double changeCost) {
    static Fitted of(Conditions own, VolumePlanner.Planned planned, Schedule schedule) {
        return new Fitted(
                planned,
                schedule,
                Unrest.of(own, planned.plan().targets(), schedule),
                Unrest.roadHours(own.forest(), schedule),
                own.forest().settings().moves(),
                RuleAudit.brokenM3(own, planned.plan()),
                new ChangeCosts(own)
                        .of(
                                planned.plan().targets(),
                                schedule,
                                Stake.of(own, planned.plan()).amount(planned.profit())));
    }

    List<Target> targets() {
        return planned.plan().targets();
    }

    double netProfit() {
        return planned.profit() - schedule.moveCost();
    }

    /** The net profit, less a price for its unrest, its hours on the road and its changes. */
    double worth(double calmPerMove) {
        return netProfit() - calmPerMove * unrest - Unrest.perRoadHour(moves, calmPerMove) * roadHours - changeCost;
    }

    boolean missesMoreThan(double otherM3) {
        return brokenM3 > otherM3 + RuleUse.KEPT_WITHIN_M3;
    }

    /** It misses less of the rules, or no more and is worth more by some amount, which may be negative. */
    boolean beats(Fitted other, double calmPerMove, double byAtLeast) {
        return other.missesMoreThan(brokenM3)
                || (!missesMoreThan(other.brokenM3) && worth(calmPerMove) > other.worth(calmPerMove) + byAtLeast);
    }
}
