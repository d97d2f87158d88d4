package dev.forecut.simulator.cutting;

import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.List;
import java.util.function.Consumer;

/** Cuts one year period by period, and keeps track of how far it has come. */
public interface Cutter {
    /**
     * Cuts a period, and takes that off the standing volume of each block.
     *
     * @param steps is told what each machine does, if machines cut
     * @return what is cut; a block and system may come more than once
     */
    List<Target> cut(int period, Conditions conditions, double[] standingM3, Consumer<Schedule.Step> steps);

    /** The hours so far that machines had, and spent neither working nor moving. */
    double idleHours();
}
