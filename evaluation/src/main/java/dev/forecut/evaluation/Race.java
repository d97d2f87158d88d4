package dev.forecut.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * Says which plans need more replays before the recommendation can be trusted. It follows the fully sequential procedure of Kim and
 * Nelson (2001). Two plans are told apart once the mean of their paired differences leaves a region that narrows with every replay. Here that
 * region lies around the most that the recommended plan may give up, and not around 0.
 *
 * <p>When no plan needs more, the chance is at least 95% that no eligible plan's true mean net profit is above the recommended plan's by
 * more than the indifference plus the {@link #tolerance}. That takes the differences to be about normal.
 *
 * @param most the most scenarios for any plan
 */
public record Race(Comparison comparison, List<String> ownPlans, int most) {
    /** Every plan gets so many scenarios. */
    public static final int FIRST_SCENARIOS = 20;

    /** A difference in net profit under this share of the stake is not worth finding. */
    public static final double TOLERANCE = 0.001;

    private static final double CHANCE_OF_ERROR = 0.05;

    /** The recommended plan's own figures, such as its worst tenth, stand on at least so many scenarios. */
    private static final int SCENARIOS_OF_RECOMMENDED = 200;

    private static final int SCENARIOS_OF_A_CHOICE = 80;

    /** A plan goes on while it may keep the rules in this much more of the futures than the recommended one does. */
    private static final double SHARE_WORTH_FINDING = 0.1;

    /** How many scenarios each plan should have next, by name, for the recommendation. Empty once that is settled. */
    public Map<String, Integer> next() {
        Score leader = comparison.recommended().orElse(comparison.scores().get(0));
        Map<String, Integer> wanted = new LinkedHashMap<>();
        for (Score rival : rivals(leader)) {
            if (!comparison.isByNetProfit()) {
                want(wanted, most, leader, rival);
            } else if (mayEarnMuchMore(rival, leader)
                    || (isInTheRunning(rival) && mayKeepRulesMoreOften(rival, leader))) {
                want(wanted, 2 * shared(rival, leader), leader, rival);
            } else if (isInTheRunning(rival) && Comparison.STEADIEST_FIRST.compare(rival, leader) < 0) {
                Score first = comparison.first().orElseThrow();
                want(wanted, 2 * shared(rival, first), first, rival);
            }
        }
        changesMayPay().forEach((plan, steadiest) -> want(wanted, 2 * shared(plan, steadiest), steadiest, plan));
        if (wanted.isEmpty()) {
            want(wanted, Math.max(SCENARIOS_OF_RECOMMENDED, comparison.pairing().scenarios()), leader);
        }
        return wanted;
    }

    /** The plans that are refused because their changes to a previous plan do not pay, where that may yet be luck. Each comes with the plan that changes least. */
    private Map<Score, Score> changesMayPay() {
        Map<Score, Score> plans = new LinkedHashMap<>();
        ToDoubleFunction<Score> changeCost = plan -> plan.candidate().changes().cost();
        comparison.scores().stream()
                .filter(comparison::isEligible)
                .min(Comparator.comparingDouble(changeCost))
                .ifPresent(steadiest -> comparison.scores().stream()
                        .filter(plan -> comparison.eligibility(plan.name()) == Eligibility.CHANGES_DO_NOT_PAY
                                && differences(plan, steadiest).getMean() + halfWidth(plan, steadiest)
                                        > changeCost.applyAsDouble(plan) - changeCost.applyAsDouble(steadiest))
                        .forEach(plan -> plans.put(plan, steadiest)));
        return plans;
    }

    /** The same for the plans that are shown beside the recommended one. */
    public Map<String, Integer> nextOfChoices() {
        Map<String, Integer> wanted = new LinkedHashMap<>();
        want(wanted, SCENARIOS_OF_A_CHOICE, Choices.of(comparison, ownPlans).toArray(Score[]::new));
        return wanted;
    }

    private void want(Map<String, Integer> wanted, int scenarios, Score... plans) {
        Stream.of(plans)
                .filter(plan -> count(plan) < Math.min(most, scenarios))
                .forEach(plan -> wanted.merge(plan.name(), Math.min(most, scenarios), Math::max));
    }

    /** {@link #TOLERANCE}, or more if two plans were still too near to tell when the scenarios or the time ran out. */
    public double tolerance() {
        return comparison.recommended().stream()
                .flatMapToDouble(leader -> rivals(leader).stream()
                        .filter(rival -> mayEarnMuchMore(rival, leader))
                        .mapToDouble(
                                rival -> Math.sqrt(spread(rival, leader) / shared(rival, leader)) / comparison.stake()))
                .reduce(TOLERANCE, Math::max);
    }

    /** The eligible plans that are not the same work as the leader or as each other. */
    private List<Score> rivals(Score leader) {
        List<Score> rivals = new ArrayList<>(List.of(leader));
        for (Score plan : comparison.scores()) {
            if (comparison.isEligible(plan)
                    && rivals.stream().noneMatch(other -> other.candidate().isSameWork(plan.candidate()))) {
                rivals.add(plan);
            }
        }
        return rivals.subList(1, rivals.size());
    }

    private boolean mayEarnMuchMore(Score rival, Score leader) {
        return differences(rival, leader).getMean() > comparison.allowance() - halfWidth(rival, leader);
    }

    /** Whether it may yet turn out to earn alike with the first of the ranking. */
    private boolean isInTheRunning(Score plan) {
        Score first = comparison.first().orElseThrow();
        return comparison.indifference() > 0
                && differences(first, plan).getMean() <= comparison.allowance() + halfWidth(first, plan);
    }

    /** By the upper end of Agresti and Coull's interval for its share. */
    private static boolean mayKeepRulesMoreOften(Score rival, Score leader) {
        double share = (rival.rulesKept() * count(rival) + 2) / (count(rival) + 4);
        return Math.min(1, share + 2 * Math.sqrt(share * (1 - share) / (count(rival) + 4)))
                > leader.rulesKept() + SHARE_WORTH_FINDING;
    }

    /** Of the region in which the mean difference of two plans tells nothing yet. */
    private double halfWidth(Score one, Score other) {
        double tolerance = TOLERANCE * comparison.stake();
        return Math.max(0, spread(one, other) / (2 * tolerance * shared(one, other)) - tolerance / 2);
    }

    /** Kim and Nelson's h² S². Their variance is that of the first scenarios, and a larger one of all is safer where a few years are far out. */
    private double spread(Score one, Score other) {
        DescriptiveStatistics differences = differences(one, other);
        int first = Math.min(FIRST_SCENARIOS, shared(one, other));
        long plans = comparison.scores().stream().filter(comparison::isEligible).count();
        double squaredH =
                (first - 1) * (StrictMath.pow(2 * CHANCE_OF_ERROR / Math.max(1, plans - 1), -2.0 / (first - 1)) - 1);
        return squaredH * Math.max(differences.getVariance(), StatUtils.variance(differences.getValues(), 0, first));
    }

    private static DescriptiveStatistics differences(Score one, Score other) {
        return new DescriptiveStatistics(IntStream.range(0, shared(one, other))
                .mapToDouble(place -> one.candidate().netProfits().get(place)
                        - other.candidate().netProfits().get(place))
                .toArray());
    }

    private static int shared(Score one, Score other) {
        return Math.min(count(one), count(other));
    }

    private static int count(Score plan) {
        return plan.candidate().outcomes().size();
    }
}
