package dev.forecut.evaluation;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.accounts.ExpectedYear;
import dev.forecut.evaluation.accounts.PlanAccounts;
import dev.forecut.scoring.Finding;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One plan with its schedule, as its own report and workbook show it. It has not been replayed, so all is in the expected scenario.
 *
 * @param rules the conditions and the plan, with what it comes to on each of the planner's rules
 * @param profit before the cost of the moves
 * @param bound on the profit of any plan; not finite if none was proved
 * @param calendar null without a start
 */
public record SinglePlan(
        String name,
        BrokenRules rules,
        double profit,
        double bound,
        Schedule schedule,
        Sequence sequence,
        List<Finding> findings,
        @Nullable CrewCalendar calendar,
        Change change,
        ExpectedYear year) {
    public SinglePlan {
        findings = List.copyOf(findings);
    }

    /**
     * What a plan earns against the previous one.
     *
     * @param gain of its changes, against carrying on as planned
     * @param netProfitChange its net profit less the one that the previous plan stated; NaN if the two cannot be compared
     */
    public record Change(double gain, double netProfitChange) {
        /** For a case without a previous plan. */
        public static final Change NONE = new Change(0, Double.NaN);
    }

    public Conditions expected() {
        return rules.conditions();
    }

    public ForestCase forest() {
        return expected().forest();
    }

    public Plan plan() {
        return rules.plan();
    }

    public double netProfit() {
        return profit - schedule.moveCost();
    }

    /** The sentences of the findings. Without any, those of the planner's rules that it misses, so that no miss goes unsaid. */
    public List<String> brokenRules() {
        return findings.isEmpty()
                ? rules.sentences()
                : findings.stream().map(Finding::text).toList();
    }

    public List<CrewTotals> crews() {
        return CrewTotals.of(expected(), plan().targets(), schedule);
    }

    /** Those that the plan does not hire too. */
    public List<CrewTotals> crewsForHire() {
        return crews().stream()
                .filter(crew -> forest().machine(crew.machine()).hire() != null)
                .toList();
    }

    public PlanAccounts accounts() {
        return new PlanAccounts(expected(), year);
    }

    public RuleReview review() {
        return new RuleReview(expected(), plan(), rules.uses(), List.of());
    }

    /** Empty without a previous plan. */
    public Optional<Revision> revision() {
        return Revision.of(expected(), plan().targets(), schedule, year, netProfit());
    }
}
