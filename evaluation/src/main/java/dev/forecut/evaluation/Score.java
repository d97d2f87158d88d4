package dev.forecut.evaluation;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.io.table.CsvWriter;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A candidate and its value on each criterion. */
public record Score(Candidate candidate, Map<Criterion, Double> criteria) {
    /** Adds C^TB, from the anticipation, to each candidate's C^TT. */
    public static List<Score> of(List<Candidate> candidates) {
        List<List<Outcome>> rivals =
                candidates.stream().map(Candidate::outcomes).toList();
        return candidates.stream()
                .map(candidate -> {
                    Map<Criterion, Double> criteria = ReplayCriteria.of(candidate.outcomes(), rivals);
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
                    criteria.put(Criterion.NET_PROFIT_MEAN, Gain.mean(candidate.netProfits()));
                    return new Score(candidate, Collections.unmodifiableMap(criteria));
                })
                .toList();
    }

    public String name() {
        return candidate.name();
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
