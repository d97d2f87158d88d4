package dev.forecut.api;

import dev.forecut.app.results.MadePlan;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.BrokenRules;
import dev.forecut.planning.feedback.PricedSequence;
import dev.forecut.scoring.Written;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A tactical plan for a case's expected scenario. It is immutable. */
public final class HarvestPlan {
    final ForestCase forest;
    final Plan plan;
    final @Nullable Anticipation anticipation;
    private final MadePlan made;
    private final BrokenRules rules;
    private final Written written;

    HarvestPlan(MadePlan made) {
        this.made = made;
        PricedSequence priced = made.priced();
        forest = made.forest();
        plan = made.plan();
        rules = made.rules();
        anticipation = priced == null ? null : priced.workable().anticipation();
        written = priced == null ? new Written(new Sequence(List.of()), List.of()) : priced.written();
    }

    /** {@return what it earns in the expected scenario before machine moves, in the case's currency} */
    public double profit() {
        return made.profit();
    }

    /** {@return the same after the cost of its moves; a plan without a schedule has none} */
    public double netProfit() {
        return made.netProfit();
    }

    /**
     * {@return the price of an edit: its net profit less the one that the plan stated which its case is
     * {@link ProcurementCase#near(java.nio.file.Path, int) near}; empty without one, if either has no schedule, or if they begin in different periods}
     */
    public OptionalDouble netProfitChange() {
        return DoubleStream.of(made.netProfitChange()).filter(Double::isFinite).findFirst();
    }

    /** {@return each machine's stays in the order that it works; none without a schedule} */
    public List<CrewStay> sequence() {
        return written.sequence().rows().stream()
                .map(row -> new CrewStay(
                        forest.machine(row.machine()).name(),
                        forest.block(row.stay().block()).name(),
                        row.stay().m3(),
                        period(row.stay().fromPeriod()),
                        period(row.stay().toPeriod()),
                        row.stay().isLocked()))
                .toList();
    }

    /** {@return each rule that its schedule breaks, and all work of its sequence that is not done; none without a schedule} */
    public List<PlanFinding> findings() {
        return written.findings().stream()
                .map(finding -> new PlanFinding(
                        Keyword.of(finding.rule()),
                        finding.machine() < 0
                                ? ""
                                : forest.machine(finding.machine()).name(),
                        finding.block() < 0 ? "" : forest.block(finding.block()).name(),
                        period(finding.period()),
                        finding.amount(),
                        Keyword.of(finding.rule().unit),
                        finding.text()))
                .toList();
    }

    private String period(int period) {
        return period < 0 ? "" : forest.period(period).name();
    }

    /** {@return a profit that no plan exceeds there if it keeps the rules as well as this one; infinite if none was proved} */
    public double bound() {
        return made.bound();
    }

    /** {@return the m³ by which it misses the planner's rules there; 0 if it keeps them all} */
    public double brokenM3() {
        return rules.m3();
    }

    /** {@return a sentence for each rule that it misses, which names the row and what stands in its way} */
    public List<String> brokenRules() {
        return rules.sentences();
    }

    /** {@return a sentence for each block that it cuts after its {@code finish_by}, or goes back to for a remnant that was never measured} */
    public List<String> warnings() {
        return made.doubtfulCuts();
    }

    /** {@return how it differs from the plan that its case is {@link ProcurementCase#near(java.nio.file.Path, int) near}; none without one} */
    public List<PlanChange> changes() {
        return made.revision().stream()
                .flatMap(revision -> revision.changes().stream())
                .map(change -> new PlanChange(
                        change.block(), change.period(), change.system(), change.beforeM3(), change.afterM3()))
                .toList();
    }

    /** {@return what to cut, by period} Two machines with terms of their own that share a block in a period give two entries, here and in {@link #changes}. */
    public List<HarvestTarget> targets() {
        return plan.targets().stream().map(this::named).toList();
    }

    /** {@return the same targets by the name of their machine; those of the machines without terms of their own are under the empty name} */
    public Map<String, List<HarvestTarget>> targetsByMachine() {
        return Collections.unmodifiableMap(plan.targets().stream()
                .collect(Collectors.groupingBy(
                        target -> forest.ownerName(target.system()),
                        TreeMap::new,
                        Collectors.mapping(this::named, Collectors.toUnmodifiableList()))));
    }

    /** {@return when it takes the machines that are for hire; none if the case has no such machine} */
    public List<HireContract> contracts() {
        return HireContract.of(forest, plan.targets());
    }

    /** {@return what those contracts cost, which is within its profit} */
    public double hireCost() {
        return made.hires().hireCost();
    }

    /** {@return what its crews' driving to work and their camps cost, which is within its profit} */
    public double travelCost() {
        return made.hires().travelCost();
    }

    /** {@return its money by period, and what it comes to for each crew, yard and block} */
    public Accounts accounts() {
        return Accounts.of(made.accounts());
    }

    private HarvestTarget named(Target target) {
        return new HarvestTarget(
                forest.block(target.block()).name(),
                forest.period(target.period()).name(),
                forest.systems().get(forest.statedSystemOf(target.system())),
                target.m3());
    }
}
