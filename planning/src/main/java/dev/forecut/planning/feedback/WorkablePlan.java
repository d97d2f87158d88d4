package dev.forecut.planning.feedback;

import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.scoring.Tours;
import java.io.Serializable;
import java.util.List;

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

    Tours tours(Fitter fitter) {
        return Tours.of(fitter.operations, anticipation.schedule());
    }

    /** The same plan, as a search compares plans. */
    Fitted fitted(Fitter fitter) {
        return fitter.keepingStops(tours(fitter));
    }

    /** Another plan that feedback made of the same tactical one, with so many more solves. */
    WorkablePlan replacedBy(Fitted other, Feedback maker, int solves) {
        return maker.conclude(
                        new FeedbackRecord(
                                feedback.before(),
                                feedback.profitBefore(),
                                feedback.causes(),
                                feedback.solves() + solves,
                                List.of()),
                        other)
                .withClock(anticipation.cutShortByClock());
    }

    /** Also marked if the clock cut short some work that it stands on. */
    public WorkablePlan withClock(boolean wasCutShort) {
        return new WorkablePlan(plan, profit, anticipation.withClock(wasCutShort), feedback);
    }
}
