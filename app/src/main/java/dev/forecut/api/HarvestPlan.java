package dev.forecut.api;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.evaluation.BrokenRules;
import dev.forecut.evaluation.Revision;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tactical plan for a case's expected scenario. It is immutable. */
public final class HarvestPlan {
    final ForestCase forest;
    final Plan plan;
    final @Nullable Anticipation anticipation;
    private final double profit;
    private final double bound;
    private final BrokenRules rules;

    HarvestPlan(
            ForestCase forest,
            Plan plan,
            double profit,
            double bound,
            @Nullable Anticipation anticipation,
            boolean isOwn) {
        rules = BrokenRules.of(
                ScenarioGenerator.expected(forest), plan, anticipation == null ? null : anticipation.schedule(), isOwn);
        this.forest = forest;
        this.plan = plan;
        this.profit = profit;
        this.bound = bound;
        this.anticipation = anticipation;
    }

    /** {@return what it earns in the expected scenario before machine moves, in the case's currency} */
    public double profit() {
        return profit;
    }

    /** {@return a profit that no plan exceeds there; infinite if none was proved} */
    public double bound() {
        return bound;
    }

    /** {@return the m³ by which it misses the planner's rules there; 0 if it keeps them all} */
    public double brokenM3() {
        return rules.m3();
    }

    /** {@return a sentence for each rule that it misses, which names the row and what stands in its way} */
    public List<String> brokenRules() {
        return rules.sentences();
    }

    /** {@return how it differs from the plan that its case is {@link ProcurementCase#near(java.nio.file.Path, int) near}; none without one} */
    public List<PlanChange> changes() {
        return Revision.of(rules.conditions(), plan.targets(), null).stream()
                .flatMap(revision -> revision.changes().stream())
                .map(change -> new PlanChange(
                        change.block(), change.period(), change.system(), change.beforeM3(), change.afterM3()))
                .toList();
    }

    /** {@return what to cut, by period} */
    public List<HarvestTarget> targets() {
        return plan.targets().stream()
                .map(target -> new HarvestTarget(
                        forest.block(target.block()).name(),
                        forest.period(target.period()).name(),
                        forest.systems().get(target.system()),
                        target.m3()))
                .toList();
    }
}
