package dev.forecut.core.plan;

import dev.forecut.core.schedule.Cause;
import java.io.Serializable;
import java.util.List;

/**
 * What feedback did to a plan.
 *
 * @param before the plan without feedback
 * @param profitBefore its tactical profit
 * @param causes what the first routes for it had no room for
 * @param solves how often the tactical model was solved again
 */
public record FeedbackRecord(Plan before, double profitBefore, List<Cause> causes, int solves) implements Serializable {
    public FeedbackRecord {
        causes = List.copyOf(causes);
    }

    public List<TargetChange> changes(Plan after) {
        return TargetChange.between(before.targets(), after.targets());
    }
}
