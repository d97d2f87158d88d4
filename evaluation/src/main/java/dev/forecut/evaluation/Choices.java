package dev.forecut.evaluation;

import dev.forecut.core.model.Criterion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The few plans of a study that really differ: each is better than every other on some {@link Concern}, by enough to matter. */
public final class Choices {
    private static final int MOST_ALTERNATIVES = 3;

    /** Any plan has few moves if it cuts little. One that gives up more than this share of the stake is no alternative. */
    private static final double MOST_SHARE_GIVEN_UP = 0.1;

    private final Score recommended;

    private final Comparison comparison;

    private Choices(Comparison comparison, Score recommended) {
        this.comparison = comparison;
        this.recommended = recommended;
    }

    public static List<Score> of(Study study) {
        return of(study.comparison(), study.ownPlans());
    }

    /** The recommended plan, its alternatives by net profit, and then the planner's own plans, which are listed whatever they are like. */
    static List<Score> of(Comparison comparison, List<String> ownPlans) {
        List<Score> own = comparison.scores().stream()
                .filter(plan -> ownPlans.contains(plan.name()))
                .toList();
        return comparison
                .recommended()
                .map(first -> new Choices(comparison, first).among(comparison.scores(), own))
                .orElse(own);
    }

    /** What the choices are told apart on, as far as the study measured it. */
    public static List<Criterion> criteria(Score plan) {
        return Stream.of(Concern.values())
                .map(concern -> concern.criterion)
                .filter(plan.criteria()::containsKey)
                .toList();
    }

    private List<Score> among(List<Score> plans, List<Score> own) {
        List<Score> given = Stream.concat(Stream.of(recommended), own.stream().filter(comparison::isEligible))
                .toList();
        double leastProfit = netProfit(recommended)
                - MOST_SHARE_GIVEN_UP * recommended.candidate().proof().stake();
        Comparator<Score> richestFirst = Comparator.comparingDouble(plan -> -netProfit(plan));
        List<Score> rivals = plans.stream()
                .filter(plan -> comparison.isEligible(plan) && netProfit(plan) >= leastProfit && beatsEach(plan, given))
                .sorted(richestFirst)
                .toList();
        List<Score> alternatives = new ArrayList<>();
        for (Score plan : rivals) {
            if (beatsEach(plan, alternatives)) {
                alternatives.removeIf(listed -> !beats(listed, plan));
                alternatives.add(plan);
            }
        }
        // A plan may have given way to one that has since given way itself.
        for (Score plan : rivals) {
            if (beatsEach(plan, alternatives) && alternatives.stream().allMatch(listed -> beats(listed, plan))) {
                alternatives.add(plan);
            }
        }
        return Stream.of(
                        Stream.of(recommended),
                        alternatives.stream()
                                .sorted(Comparator.comparingDouble(plan -> -bargain(plan)))
                                .limit(MOST_ALTERNATIVES)
                                .sorted(richestFirst),
                        own.stream().filter(plan -> !plan.name().equals(recommended.name())))
                .flatMap(group -> group)
                .toList();
    }

    private boolean beatsEach(Score plan, List<Score> others) {
        return others.stream().allMatch(other -> beats(plan, other));
    }

    /** On anything that matters. */
    private boolean beats(Score plan, Score other) {
        return greatestLead(plan, other) >= 1;
    }

    private double greatestLead(Score plan, Score other) {
        return Stream.of(Concern.values())
                .mapToDouble(concern -> concern.lead(plan, other, recommended))
                .max()
                .orElseThrow();
    }

    /** What it gains on the recommended plan, for the net profit that it gives up. */
    private double bargain(Score plan) {
        return greatestLead(plan, recommended)
                / (1 + Math.max(0, Concern.NET_PROFIT.lead(recommended, plan, recommended)));
    }

    private static double netProfit(Score plan) {
        return plan.value(Criterion.NET_PROFIT_MEAN);
    }
}
