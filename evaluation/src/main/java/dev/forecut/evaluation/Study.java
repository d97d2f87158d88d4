package dev.forecut.evaluation;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Response;
import dev.forecut.core.model.Settings;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.accounts.PlanAccounts;
import dev.forecut.scoring.Written;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A finished study.
 *
 * @param recommendation null if no plan is feasible
 * @param drivers of the recommended plan's profit, or else of the expected-value plan's
 * @param ownPlans the names of the planner's own plans
 * @param ownPlanWarnings where the planner's own plans go past limits that the others keep
 * @param omissions what the total time left no room for
 */
public record Study(
        Conditions expected,
        Settings.Study settings,
        Response response,
        Comparison comparison,
        @Nullable Recommendation recommendation,
        List<Driver> drivers,
        BadYear badYear,
        List<String> ownPlans,
        List<String> ownPlanWarnings,
        Omissions omissions) {
    /**
     * The chosen plan, measured in fresh scenarios.
     *
     * @param gain over the expected-value plan
     * @param gainOver each of the planner's own plans, by name
     * @param withoutFeedback null if the process has no feedback
     * @param replanGain under replan over dispatch; null in the paper's process, or if the total time left no room for it
     * @param replanSparedM3 how much less of the rules replan misses than dispatch, in the mean of the same scenarios
     */
    public record Recommendation(
            Candidate candidate,
            List<Double> freshNetProfits,
            Gain gain,
            Map<String, Gain> gainOver,
            @Nullable WithoutFeedback withoutFeedback,
            @Nullable Gain replanGain,
            double replanSparedM3,
            Hiring hiring) {
        public Recommendation withReplanGain(Gain measured, double sparedM3) {
            return new Recommendation(
                    candidate, freshNetProfits, gain, gainOver, withoutFeedback, measured, sparedM3, hiring);
        }

        public boolean hasContracts() {
            return hiring.verdict() == Verdict.FEASIBLE;
        }

        /** Whether the crews work otherwise under the contracts than in the schedule that the plan was judged by. */
        public boolean hasOtherScheduleUnderContracts() {
            return hasContracts()
                    && !hiring.anticipation()
                            .schedule()
                            .equals(candidate.anticipation().schedule());
        }

        public double freshNetProfitMean() {
            return Gain.mean(freshNetProfits);
        }
    }

    /** How the chosen plan would have fared without feedback, and what feedback gained over that. */
    public record WithoutFeedback(Anticipation anticipation, Gain gain) {}

    public BrokenRules brokenRules(Candidate plan) {
        return new BrokenRules(
                expected, plan.plan(), plan.anticipation().schedule(), plan.rules(), ownPlans.contains(plan.name()));
    }

    public PlanAccounts accounts(Candidate plan) {
        return new PlanAccounts(expected, plan.year());
    }

    /** Empty without a previous plan. */
    public Optional<Revision> revision(Candidate plan) {
        boolean isComparable = Candidate.isForExpectedFuture(
                plan.name(), !plan.proof().margins().isEmpty());
        return Revision.of(
                expected,
                plan.plan().targets(),
                plan.anticipation().schedule(),
                plan.year(),
                isComparable ? plan.netProfit() : Double.NaN);
    }

    /** A sentence for each of the planner's own sequences that has findings. */
    public List<String> findingWarnings() {
        return comparison.scores().stream()
                .map(Score::candidate)
                .flatMap(plan -> Optional.ofNullable(plan.written())
                        .map(Written::findings)
                        .filter(findings -> !findings.isEmpty())
                        .map(findings -> "The sequence " + plan.name() + " has "
                                + Words.count(findings.size(), "finding")
                                + " (broken rules or work not done), listed in its findings.csv. "
                                + findings.get(0).text())
                        .stream())
                .toList();
    }

    public ForestCase forest() {
        return expected.forest();
    }

    /** The most scenarios that a plan was replayed in. Unless they are auto, all had as many: fewer than the settings ask for if the total time ran out. */
    public int simulations() {
        return comparison.pairing().scenarios();
    }

    /** The replays of the plan that had fewest. */
    int fewestSimulations() {
        return comparison.scores().stream()
                .mapToInt(score -> score.candidate().outcomes().size())
                .min()
                .orElseThrow();
    }

    /** As "500 scenarios" or "20 to 200 scenarios", with any noun. */
    public String simulations(String noun) {
        int fewest = fewestSimulations();
        return (fewest < simulations() ? fewest + " to " : "") + Words.count(simulations(), noun);
    }

    /** See {@link Race#tolerance}. It is NaN unless the plans were replayed until the choice by net profit was settled. */
    public double tolerance() {
        return settings.simulations().isAuto() && comparison.isByNetProfit() && recommendation != null
                ? new Race(comparison, ownPlans, settings.simulations().count()).tolerance()
                : Double.NaN;
    }

    public boolean cutShortByClock() {
        return hasSearchCutShort() || omissions.sentence().isPresent();
    }

    boolean hasSearchCutShort() {
        WithoutFeedback without = recommendation == null ? null : recommendation.withoutFeedback();
        return comparison.scores().stream().anyMatch(score -> score.candidate().cutShortByClock())
                || (recommendation != null && recommendation.hiring().cutShortByClock())
                || (without != null && without.anticipation().cutShortByClock());
    }
}
