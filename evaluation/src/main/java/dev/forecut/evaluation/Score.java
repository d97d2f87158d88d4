package dev.forecut.evaluation;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.io.table.CsvWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** A candidate and its value on each criterion. */
public record Score(Candidate candidate, Map<Criterion, Double> criteria) {
    /** Adds C^TB, from the anticipation, to each candidate's C^TT. */
    public static List<Score> of(List<Candidate> candidates) {
        Pairing pairing = Pairing.of(candidates);
        Function<Candidate, double[]> profits =
                plan -> pairing.inEachScenario(plan, year -> year.outcome().profit());
        double[] bestProfits = new double[pairing.scenarios()];
        Arrays.fill(bestProfits, Double.NEGATIVE_INFINITY);
        candidates.stream()
                .map(profits)
                .forEach(own -> Arrays.setAll(bestProfits, place -> Math.max(bestProfits[place], own[place])));
        boolean hasRules = candidates.stream().anyMatch(plan -> !plan.rules().isEmpty());
        return candidates.stream()
                .map(candidate -> {
                    Map<Criterion, Double> criteria = ReplayCriteria.of(
                            profits.apply(candidate), bestProfits, figure -> pairing.mean(candidate, figure));
                    Schedule schedule = candidate.anticipation().schedule();
                    criteria.put(
                            Criterion.SHORTFALL_M3, candidate.anticipation().shortfallM3());
                    criteria.put(Criterion.MOVE_COST, schedule.moveCost());
                    criteria.put(Criterion.MOVES, (double) schedule.moves());
                    criteria.put(Criterion.RETURNS, (double) schedule.returns());
                    criteria.put(Criterion.LOWBED_HOURS, schedule.lowbedHours());
                    if (!candidate.robustness().verdicts().isEmpty()) {
                        criteria.put(
                                Criterion.FEASIBILITY_PROBABILITY,
                                candidate.robustness().shareOf(Verdict.FEASIBLE));
                        criteria.put(
                                Criterion.FEASIBILITY_UNKNOWN,
                                candidate.robustness().shareOf(Verdict.UNKNOWN));
                    }
                    criteria.put(Criterion.NET_PROFIT_MEAN, pairing.meanOfYears(candidate, Candidate.Year::netProfit));
                    if (hasRules) {
                        // Two plans seldom miss a rule in the same scenarios, so pairing would only add noise here.
                        criteria.put(
                                Criterion.BROKEN_M3,
                                candidate.outcomes().stream()
                                        .mapToDouble(Outcome::brokenM3)
                                        .average()
                                        .orElseThrow());
                        criteria.put(
                                Criterion.RULES_KEPT,
                                (double) candidate.scenariosKeepingRules()
                                        / candidate.outcomes().size());
                    }
                    return new Score(candidate, Collections.unmodifiableMap(criteria));
                })
                .toList();
    }

    public String name() {
        return candidate.name();
    }

    /** Its moves, with a return to a block that the crews have left counting as three more. */
    double unrest() {
        return value(Criterion.MOVES) + 3 * value(Criterion.RETURNS);
    }

    /** The share of its replays in which it keeps every rule, as criteria.csv has it. */
    public double rulesKept() {
        return criteria.containsKey(Criterion.RULES_KEPT) ? valueAsWritten(Criterion.RULES_KEPT) : 1;
    }

    public Verdict verdict() {
        return candidate.anticipation().verdict();
    }

    public Schedule schedule() {
        return candidate.anticipation().schedule();
    }

    public double value(Criterion criterion) {
        return Objects.requireNonNull(criteria.get(criterion));
    }

    /** As criteria.csv has it, so that ranking that file gives the same scores. */
    public double valueAsWritten(Criterion criterion) {
        return Double.parseDouble(CsvWriter.number(value(criterion)));
    }
}
