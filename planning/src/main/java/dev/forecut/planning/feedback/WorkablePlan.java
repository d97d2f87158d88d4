package dev.forecut.planning.feedback;

import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.tactical.VolumePlanner;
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

    boolean missesLessThan(Plan other, Conditions own) {
        return RuleAudit.brokenM3(own, other) > RuleAudit.brokenM3(own, plan) + RuleUse.KEPT_WITHIN_M3;
    }

    Fitted fitted(Conditions own) {
        return Fitted.of(own, new VolumePlanner.Planned(plan, profit), anticipation.schedule());
    }

    /** Another plan that feedback made of the same tactical one. */
    WorkablePlan replacedBy(Fitted other, Feedback maker, Turns turns) {
        return maker.conclude(
                        new VolumePlanner.Planned(feedback.before(), feedback.profitBefore()),
                        feedback.causes(),
                        other,
                        feedback.solves() + turns.taken())
                .withClock(anticipation.cutShortByClock());
    }

    /** Also marked if the clock cut short some work that it stands on. */
    public WorkablePlan withClock(boolean wasCutShort) {
        return new WorkablePlan(plan, profit, anticipation.withClock(wasCutShort), feedback);
    }
}
