package dev.forecut.core.replan;

import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import java.util.List;

/** The cuts that may be resized, and the crews whose hours they take. A crew is a machine, or else a pool of a system's machines. */
public interface Jobs {
    /** Where, when and by which system each job cuts, with its volume in an expected year that is not resized. */
    List<Target> all();

    /** The crews that a job's hours count against. */
    int[] crewsOf(int job);

    /** By crew: the standard hours that its moves leave for cutting. */
    double[] standardHours(Conditions conditions, int period);

    /** Stumpage and harvesting, less the standby that cutting a m³ spares. */
    double netCostPerM3(int job, Conditions conditions);
}
