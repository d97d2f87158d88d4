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
 * @param losses the limits that cost much, the dearest first. They are looked for only where the plan lost much.
 */
public record FeedbackRecord(Plan before, double profitBefore, List<Cause> causes, int solves, List<Loss> losses)
        implements Serializable {
    public FeedbackRecord {
        causes = List.copyOf(causes);
        losses = List.copyOf(losses);
    }

    public FeedbackRecord(Plan before, double profitBefore, List<Cause> causes, int solves) {
        this(before, profitBefore, causes, solves, List.of());
    }

    public List<TargetChange> changes(Plan after) {
        return TargetChange.between(before.targets(), after.targets());
    }
}
