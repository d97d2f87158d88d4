package dev.forecut.simulator.cutting;

import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cutter that follows the targets, so that a copy of it can tell what will be cut later. */
public interface Follower extends Cutter {
    /** The machines cut if there is a schedule, and otherwise rule 1 does. */
    static Follower of(Conditions expected, List<Target> targets, @Nullable Schedule schedule) {
        return schedule == null
                ? new CutTargets(expected.forest(), targets, Schedule.IDLE)
                : new CrewsOnSite(expected, targets, schedule);
    }

    /** One that goes on from the same point. */
    Follower copy();

    /** Whether cutting has come to the block, so that it is known if nothing stands there. */
    boolean hasReached(int block, int period);
}
