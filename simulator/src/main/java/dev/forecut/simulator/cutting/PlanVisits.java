package dev.forecut.simulator.cutting;

import dev.forecut.core.model.Target;
import dev.forecut.core.replan.Jobs;
import dev.forecut.core.replan.Replanner;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan's visits as jobs that can be resized, and the cutter that does them. */
public interface PlanVisits extends Jobs {
    /** The machines cut if there is a schedule, and otherwise the systems' hours bound the work. It takes one year of cutting. */
    static PlanVisits of(Conditions expected, List<Target> targets, @Nullable Schedule schedule) {
        Unchanged year = Unchanged.play(expected, targets, Cutter.following(expected, targets, schedule));
        return schedule == null ? new SystemVisits(expected, year) : new RouteVisits(expected, year);
    }

    /** Whether machines cut. */
    boolean areOnRoutes();

    /** For one year. */
    Cutter cutter(Replanner planner);
}
