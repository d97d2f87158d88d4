package dev.forecut.planning.feedback;

import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Anticipation;
import java.io.Serializable;

/**
 * A plan after feedback.
 *
 * @param profit the tactical profit in its own scenario, which has no move costs
 */
public record WorkablePlan(Plan plan, double profit, Anticipation anticipation, FeedbackRecord feedback)
        implements Serializable {
    public double netProfit() {
        return profit - anticipation.schedule().moveCost();
    }

    /** Also marked if the clock cut short some work that it stands on. */
    public WorkablePlan withClock(boolean wasCutShort) {
        return new WorkablePlan(plan, profit, anticipation.withClock(wasCutShort), feedback);
    }
}
