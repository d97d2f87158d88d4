package dev.forecut.evaluation;

import dev.forecut.core.model.Parameter;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.evaluation.accounts.ExpectedYear;
import dev.forecut.scoring.Written;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A plan with all that a study found out about it.
 *
 * @param origin what it was made for, as a sentence
 * @param feedback what feedback did, if there was any
 * @param written null unless the plan is a planner's own sequence
 * @param outcomes one for each of the first comparing scenarios
 * @param netProfits in the same scenarios, with the moves' hours and cost taken off
 * @param badYears later scenarios that it was replayed in because they are among the worst, by their places from 0
 * @param rules what it comes to on each of the planner's rules, in the expected scenario
 * @param changes from the previous plan
 * @param year what is done in the expected scenario under dispatch
 */
public record Candidate(
        String name,
        String origin,
        Plan plan,
        Proof proof,
        Anticipation anticipation,
        @Nullable FeedbackRecord feedback,
        @Nullable Written written,
        List<Outcome> outcomes,
        List<Double> netProfits,
        Map<Integer, Year> badYears,
        Robustness robustness,
        List<RuleUse> rules,
        Changes changes,
        ExpectedYear year) {
    /** The name of the expected-value plan. */
    public static final String EXPECTED = "expected";

    /** The name of the richest plan with slack on the rules. It may be for any future. */
    public static final String WITH_SLACK = "with-slack";

    /** Whether a plan's own profit is that of the expected future, and so can be set against another such. Takes its name. */
    public static boolean isForExpectedFuture(String plan, boolean hasMargins) {
        return !hasMargins && !plan.equals(WITH_SLACK) && !plan.matches("scenario-\\d+");
    }

    public Candidate judged(
            List<Outcome> replayed,
            List<Double> net,
            Robustness fit,
            List<RuleUse> uses,
            Changes fromPrevious,
            ExpectedYear done) {
        return new Candidate(
                name,
                origin,
                plan,
                proof,
                anticipation,
                feedback,
                written,
                replayed,
                net,
                Map.of(),
                fit,
                uses,
                fromPrevious,
                done);
    }

    public Candidate withAnticipation(Anticipation other) {
        return new Candidate(
                name,
                origin,
                plan,
                proof,
                other,
                feedback,
                written,
                outcomes,
                netProfits,
                badYears,
                robustness,
                rules,
                changes,
                year);
    }

    /** What a plan came to in one scenario. */
    public record Year(Outcome outcome, double netProfit) {}

    /** With further scenarios, by their places. Those that follow on from its first ones join them. */
    public Candidate replayedIn(Map<Integer, Year> further) {
        Map<Integer, Year> later = new TreeMap<>(badYears);
        later.putAll(further);
        List<Outcome> first = new ArrayList<>(outcomes);
        List<Double> firstNet = new ArrayList<>(netProfits);
        for (Year next = later.remove(first.size()); next != null; next = later.remove(first.size())) {
            first.add(next.outcome());
            firstNet.add(next.netProfit());
        }
        return new Candidate(
                name,
                origin,
                plan,
                proof,
                anticipation,
                feedback,
                written,
                List.copyOf(first),
                List.copyOf(firstNet),
                Collections.unmodifiableMap(later),
                robustness,
                rules,
                changes,
                year);
    }

    /** Empty if it was not replayed in the scenario at that place. */
    Optional<Year> yearAt(int place) {
        return place < outcomes.size()
                ? Optional.of(new Year(outcomes.get(place), netProfits.get(place)))
                : Optional.ofNullable(badYears.get(place));
    }

    /** In its own scenario. */
    public double netProfit() {
        return proof.profit() - anticipation.schedule().moveCost();
    }

    /** What a plan's changes must earn, and what they do earn in the expected scenario. */
    public record Changes(double cost, double gain) implements Serializable {
        public static final Changes NONE = new Changes(0, 0);
    }

    /** In how many of its first scenarios it keeps every rule. */
    public long scenariosKeepingRules() {
        return outcomes.stream().filter(outcome -> outcome.broken().isEmpty()).count();
    }

    /** In the expected scenario. */
    public double brokenM3() {
        return RuleUse.brokenM3(rules);
    }

    /**
     * The plan's tactical profit in its own scenario, and how the solve that it stands on ended.
     *
     * @param gap that the solve reached, before any feedback or hedging
     * @param margins factors on whole parameters of its own scenario
     * @param optimum the tactical optimum that the final gap is measured from
     */
    public record Proof(
            String status,
            double profit,
            double bound,
            double stake,
            double gap,
            boolean cutShortByClock,
            Map<Parameter, Double> margins,
            Optimum optimum) {
        public boolean reachedGap() {
            return status.equals("optimal");
        }
    }

    /** The best profit that a tactical solve found, its bound, and what keeping to a previous plan cost it. */
    public record Optimum(double profit, double bound, double keptBack) {}

    public FinalGap finalGap() {
        return new FinalGap(
                proof.optimum().bound(),
                proof.optimum().profit(),
                proof.optimum().keptBack(),
                netProfit(),
                proof.stake(),
                proof.reachedGap(),
                proof.cutShortByClock() || anticipation.cutShortByClock());
    }

    public boolean isSameWork(Candidate other) {
        return plan.equals(other.plan) && anticipation.schedule().equals(other.anticipation.schedule());
    }

    public boolean cutShortByClock() {
        return proof.cutShortByClock() || anticipation.cutShortByClock() || robustness.cutShortByClock();
    }
}
