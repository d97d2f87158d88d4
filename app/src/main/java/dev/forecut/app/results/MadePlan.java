package dev.forecut.app.results;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.BrokenRules;
import dev.forecut.evaluation.DoubtfulCuts;
import dev.forecut.evaluation.FinalGap;
import dev.forecut.evaluation.PlanHires;
import dev.forecut.evaluation.Revision;
import dev.forecut.evaluation.accounts.ExpectedYear;
import dev.forecut.evaluation.accounts.PlanAccounts;
import dev.forecut.planning.feedback.PricedSequence;
import dev.forecut.planning.judge.ChangeGain;
import dev.forecut.planning.study.Bookkeeping;
import dev.forecut.planning.study.Workers;
import dev.forecut.solver.Status;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.model.Stake;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link PlanJob} made.
 *
 * @param solved the tactical solve that gives the bound, or the best flows for a planner's own targets
 * @param priced null for a plan without a schedule
 * @param gain what its changes earn against carrying on with the previous plan; 0 without one
 */
public record MadePlan(
        PlanJob job,
        TacticalResult solved,
        @Nullable PricedSequence priced,
        BrokenRules rules,
        ExpectedYear year,
        double gain,
        double seconds) {
    static MadePlan of(PlanJob job, TacticalResult solved, @Nullable PricedSequence priced, double seconds) {
        ForestCase forest = job.forest();
        double gain = forest.soFar().previous() == null
                ? 0
                : ChangeGain.of(forest, planOf(solved, priced).targets(), scheduleOf(priced));
        return of(job, solved, priced, gain, seconds);
    }

    static MadePlan of(
            PlanJob job, TacticalResult solved, @Nullable PricedSequence priced, double gain, double seconds) {
        ForestCase forest = job.forest();
        Plan plan = planOf(solved, priced);
        BrokenRules rules = BrokenRules.of(
                ScenarioGenerator.expected(forest),
                plan,
                scheduleOf(priced),
                !(job.source() instanceof PlanJob.TheCase));
        ExpectedYear year = Workers.runAlone(new Bookkeeping.OfFlows(forest, plan, scheduleOf(priced), job.solver()));
        return new MadePlan(job, solved, priced, rules, year, gain, seconds);
    }

    private static Plan planOf(TacticalResult solved, @Nullable PricedSequence priced) {
        return priced == null ? solved.plan() : priced.workable().plan();
    }

    private static @Nullable Schedule scheduleOf(@Nullable PricedSequence priced) {
        return priced == null ? null : priced.workable().anticipation().schedule();
    }

    public ForestCase forest() {
        return job.forest();
    }

    public Plan plan() {
        return rules.plan();
    }

    /** Before the cost of the moves. */
    public double profit() {
        return priced == null ? solved.profit() : priced.workable().profit();
    }

    /** A plan without a schedule has no moves to pay for. */
    public double netProfit() {
        return priced == null ? profit() : priced.workable().netProfit();
    }

    /** Infinite if none was proved for plans that keep the rules as well as this one. */
    public double bound() {
        return solved.boundFor(rules.conditions(), plan(), profit());
    }

    public boolean isCutShortByClock() {
        return solved.status() == Status.TIME_LIMIT
                || (priced != null && priced.workable().anticipation().cutShortByClock());
    }

    public FinalGap finalGap() {
        return new FinalGap(
                bound(),
                solved.profit(),
                solved.keptBack(),
                netProfit(),
                Stake.of(rules.conditions(), solved.plan()).amount(solved.profit()),
                solved.status() == Status.OPTIMAL,
                isCutShortByClock());
    }

    public PlanAccounts accounts() {
        return new PlanAccounts(rules.conditions(), year);
    }

    public PlanHires hires() {
        return new PlanHires(rules.conditions(), plan().targets());
    }

    /** The cuts that a planner should look at again, as sentences. */
    public List<String> doubtfulCuts() {
        return new DoubtfulCuts(forest(), plan().targets(), rules.schedule()).sentences();
    }

    /** Empty without a previous plan. */
    public Optional<Revision> revision() {
        return Revision.of(rules.conditions(), plan().targets(), rules.schedule(), year, netProfit());
    }

    /** Its net profit less the previous plan's; NaN if there is none, or the two cannot be compared. */
    public double netProfitChange() {
        return revision().map(Revision::netProfitChange).orElse(Double.NaN);
    }
}
