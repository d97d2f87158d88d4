package dev.forecut.planning.feedback;

import dev.forecut.core.model.Target;
import dev.forecut.core.rules.Unrest;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.tactical.VolumePlanner;
import java.util.List;

/**
 * A plan and routes that carry it out.
 *
 * @param schedule in the expected scenario
 * @param unrest see {@link Unrest}
 */
record Fitted(VolumePlanner.Planned planned, Schedule schedule, double unrest) {
    static Fitted of(Conditions own, VolumePlanner.Planned planned, Schedule schedule) {
        return new Fitted(planned, schedule, Unrest.of(own, planned.plan().targets(), schedule));
    }

    List<Target> targets() {
        return planned.plan().targets();
    }

    double netProfit() {
        return planned.profit() - schedule.moveCost();
    }

    /** The net profit, less a price for its unrest. */
    double worth(double calmPerMove) {
        return netProfit() - calmPerMove * unrest;
    }
}
