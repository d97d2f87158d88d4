package dev.forecut.evaluation.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One plan and how a study judged it, for the report's script. Its size does not grow with the number of scenarios. */
record CandidateData(
        @JsonUnwrapped PlanData plan,
        String verdict,
        boolean isEligible,
        String refusal,
        String refusalReason,
        Map<String, Double> values,
        boolean isNonDominated,
        @Nullable Double finalGap,
        double moveKm,
        double longestMoveKm,
        int simulations,
        double firstShare,
        List<Double> centralWeights,
        String origin,
        String feedback,
        List<String> causes,
        List<Account> accounts,
        List<Integer> histogram,
        List<Long> percentiles,
        Year badYear) {
    /** What was done in the bad year, by period where it is a list. */
    record Year(String story, List<Long> cutM3, List<Long> stockM3) {}

    record Account(String name, long amount) {}
}
