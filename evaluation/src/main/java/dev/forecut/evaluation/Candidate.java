package dev.forecut.evaluation;

import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Anticipation;
import java.util.List;

/**
 * A plan with all that a study found out about it.
 *
 * @param proof how the tactical solve ended
 * @param outcomes one for each comparing scenario
 * @param netProfits in the same scenarios, with the moves' hours and cost taken off
 */
public record Candidate(
        String name,
        Plan plan,
        Proof proof,
        Anticipation anticipation,
        List<Outcome> outcomes,
        List<Double> netProfits) {
    /** The tactical profit in the plan's own scenario, and how near the optimum it is proved to be. */
    public record Proof(String status, double profit, double bound, double gap, boolean cutShortByClock) {}

    public boolean cutShortByClock() {
        return proof.cutShortByClock() || anticipation.cutShortByClock();
    }
}
