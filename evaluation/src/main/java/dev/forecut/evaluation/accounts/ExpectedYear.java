package dev.forecut.evaluation.accounts;

import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.schedule.Schedule;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What happens when a plan is carried out in the expected scenario. The plan's accounts are computed from it.
 *
 * @param done its targets are what is cut, which is less than planned where the wood or the hours run out
 * @param schedule null for a plan without one
 * @param planned the plan's own targets, which settle its contracts
 * @param isReplayed whether it is a replay. A replay pays no standby for the hours of a move, while a plan's own figures do.
 * @param values what the next m³ at each roadside would earn
 */
public record ExpectedYear(
        Plan done, @Nullable Schedule schedule, List<Target> planned, boolean isReplayed, WoodValues values)
        implements Serializable {
    /** For a plan that has not been looked at yet. */
    public static final ExpectedYear UNKNOWN =
            new ExpectedYear(Plan.EMPTY, null, List.of(), false, new WoodValues(List.of()));

    public ExpectedYear {
        planned = List.copyOf(planned);
    }
}
