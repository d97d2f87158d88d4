package dev.forecut.evaluation;

import dev.forecut.core.plan.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Makes the figures of plans comparable when they have not all been replayed equally often. A good year is good for every plan, so the
 * mean of a few replays is mostly luck, while their difference from another plan's is not. Each plan is therefore set against the one with most
 * replays: its figure is that plan's, plus its mean difference from that plan in the scenarios that both had.
 */
public record Pairing(Candidate reference) {
    public static Pairing of(List<Candidate> plans) {
        return new Pairing(plans.stream()
                .reduce((one, other) -> other.outcomes().size() > one.outcomes().size() ? other : one)
                .orElseThrow());
    }

    public int scenarios() {
        return reference.outcomes().size();
    }

    /** A plan's mean of some figure of an outcome. */
    public double mean(Candidate plan, ToDoubleFunction<Outcome> figure) {
        return meanOfYears(plan, year -> figure.applyAsDouble(year.outcome()));
    }

    double meanOfYears(Candidate plan, ToDoubleFunction<Candidate.Year> figure) {
        int own = plan.outcomes().size();
        return meanOfFirst(plan, own, figure)
                + (own == scenarios()
                        ? 0
                        : meanOfFirst(reference, scenarios(), figure) - meanOfFirst(reference, own, figure));
    }

    private static double meanOfFirst(Candidate plan, int count, ToDoubleFunction<Candidate.Year> figure) {
        return IntStream.range(0, count)
                .mapToDouble(place -> figure.applyAsDouble(plan.yearAt(place).orElseThrow()))
                .average()
                .orElseThrow();
    }

    /** A plan's figure in each of the reference's scenarios. Where it was not replayed, that is the reference's plus their mean difference. */
    public double[] inEachScenario(Candidate plan, ToDoubleFunction<Candidate.Year> figure) {
        int own = plan.outcomes().size();
        double difference = meanOfFirst(plan, own, figure) - meanOfFirst(reference, own, figure);
        return IntStream.range(0, scenarios())
                .mapToDouble(place -> plan.yearAt(place)
                        .map(figure::applyAsDouble)
                        .orElseGet(() ->
                                figure.applyAsDouble(reference.yearAt(place).orElseThrow()) + difference))
                .toArray();
    }

    /**
     * The places of the reference's worst tenth of scenarios that a plan has not been replayed in. Plans may differ much more in a bad year than they do on
     * average, so a plan's worst tenth can be told only from its own replays there.
     */
    public List<Integer> badYearsLacking(Candidate plan) {
        return IntStream.range(0, scenarios())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        place -> reference.outcomes().get(place).profit()))
                .limit(ReplayCriteria.worstTenthOf(scenarios()))
                .filter(place -> plan.yearAt(place).isEmpty())
                .sorted()
                .toList();
    }
}
