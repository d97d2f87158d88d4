package dev.forecut.evaluation.accounts;

import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.List;

/** Years for tests that solve nothing. */
public final class Years {
    private Years() {}

    /** One that only cuts, and whose wood is worth nothing. */
    public static ExpectedYear withoutFlows(Conditions expected, Schedule schedule) {
        List<Target> cuts = schedule.targets(expected.forest());
        return new ExpectedYear(
                Plan.EMPTY.withTargets(cuts),
                schedule,
                cuts,
                false,
                WoodValues.of(expected.forest(), (block, period) -> 0));
    }
}
