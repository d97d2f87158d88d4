package dev.forecut.evaluation;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.rank.Alternative;
import dev.forecut.evaluation.rank.Choice;
import dev.forecut.evaluation.rank.Objective;
import dev.forecut.evaluation.rank.Ranking;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plans side by side: which are not dominated, and which to take. */
public final class Comparison {
    /** With all criteria hardly any plan would be dominated, so dominance uses these, and any that the case gives a weight. */
    private static final List<Criterion> HEADLINE = List.of(
            Criterion.PROFIT_MEAN,
            Criterion.PROFIT_CVAR10,
            Criterion.FILL_RATE,
            Criterion.SHORTFALL_M3,
            Criterion.MOVE_COST,
            Criterion.NET_PROFIT_MEAN);

    private static final Map<Criterion, Double> DEFAULT_WEIGHTS = Map.of(Criterion.NET_PROFIT_MEAN, 1.0);

    /** Where every plan misses a rule, those within this of the least are taken to miss alike. */
    private static final double MISSING_ALIKE_M3 = 0.5;

    /** The plan that keeps the rules most often, and then the calmest. */
    static final Comparator<Score> STEADIEST_FIRST =
            Comparator.comparingDouble((Score plan) -> -plan.rulesKept()).thenComparingDouble(Score::unrest);

    private final List<Score> scores;
    private final List<Eligibility> eligibility;
    private final Map<Criterion, Double> weights;
    private final List<Criterion> unmeasured;
    private final Ranking ranking;
    private final double indifference;

    /** Takes at least one plan, the case's weights, and the share of the best net profit within which plans count as earning alike. */
    public Comparison(List<Score> scores, Map<Criterion, Double> statedWeights, double indifference) {
        this.scores = List.copyOf(scores);
        Set<Criterion> measured = scores.get(0).criteria().keySet();
        weights = weights(statedWeights, measured::contains);
        this.indifference = statedWeights.values().stream().anyMatch(weight -> weight > 0) ? 0 : indifference;
        unmeasured = statedWeights.entrySet().stream()
                .filter(weight -> weight.getValue() > 0 && !measured.contains(weight.getKey()))
                .map(Map.Entry::getKey)
                .toList();
        eligibility = eligibility(
                scores.stream()
                        .map(score -> score.verdict() == Verdict.FEASIBLE)
                        .toList(),
                scores.stream().map(score -> score.candidate().brokenM3()).toList(),
                scores.stream()
                        .map(score -> score.valueAsWritten(Criterion.NET_PROFIT_MEAN))
                        .toList(),
                scores.stream().map(score -> score.candidate().changes().cost()).toList());
        ranking = Ranking.of(
                new Choice(
                        objectives(weights),
                        scores.stream()
                                .map(score -> new Alternative(
                                        score.name(),
                                        criteria(weights)
                                                .map(score::valueAsWritten)
                                                .toList(),
                                        isEligible(score)))
                                .toList()),
                Ranking.Method.WEIGHTED_SUM);
    }

    /**
     * Which plans may be recommended: of the feasible ones, those that miss the rules least in the expected scenario. One that changes
     * more of a previous plan than the steadiest of those must also earn what the difference costs.
     */
    public static List<Eligibility> eligibility(
            List<Boolean> isFeasible, List<Double> brokenM3, List<Double> netProfits, List<Double> changeCosts) {
        double leastM3 = IntStream.range(0, brokenM3.size())
                .filter(isFeasible::get)
                .mapToDouble(brokenM3::get)
                .min()
                .orElse(0);
        IntPredicate keepsRules =
                plan -> isFeasible.get(plan) && brokenM3.get(plan) <= (leastM3 == 0 ? 0 : leastM3 + MISSING_ALIKE_M3);
        int steadiest = IntStream.range(0, brokenM3.size())
                .filter(keepsRules)
                .boxed()
                .min(Comparator.comparingDouble((Integer plan) -> Math.rint(changeCosts.get(plan)))
                        .thenComparingDouble(plan -> -netProfits.get(plan)))
                .orElse(0);
        return IntStream.range(0, brokenM3.size())
                .mapToObj(plan -> {
                    if (!keepsRules.test(plan)) {
                        return isFeasible.get(plan) ? Eligibility.MISSES_RULES : Eligibility.NOT_FEASIBLE;
                    }
                    double moreCost = Math.rint(changeCosts.get(plan)) - Math.rint(changeCosts.get(steadiest));
                    return moreCost == 0 || netProfits.get(plan) - netProfits.get(steadiest) > moreCost
                            ? Eligibility.ELIGIBLE
                            : Eligibility.CHANGES_DO_NOT_PAY;
                })
                .toList();
    }

    /** Takes the name of one of the plans. */
    public Eligibility eligibility(String plan) {
        return eligibility.get(scores.stream().map(Score::name).toList().indexOf(plan));
    }

    /** The names of the plans that are eligible, or refused for one reason. */
    public List<String> plans(Eligibility kind) {
        return scores.stream()
                .map(Score::name)
                .filter(plan -> eligibility(plan) == kind)
                .toList();
    }

    public boolean isEligible(Score score) {
        return eligibility(score.name()) == Eligibility.ELIGIBLE;
    }

    /** The stated weights that are of use, or else the default. */
    public static Map<Criterion, Double> weights(Map<Criterion, Double> stated, Predicate<Criterion> isMeasured) {
        Map<Criterion, Double> weights = new EnumMap<>(Criterion.class);
        weights.putAll(stated);
        weights.entrySet().removeIf(weight -> weight.getValue() <= 0 || !isMeasured.test(weight.getKey()));
        return weights.isEmpty() ? DEFAULT_WEIGHTS : Collections.unmodifiableMap(weights);
    }

    /** What a study's plans are ranked on. */
    public static List<Objective> objectives(Map<Criterion, Double> weights) {
        return criteria(weights)
                .map(criterion -> new Objective(
                        Keyword.of(criterion), criterion.higherIsBetter(), weights.getOrDefault(criterion, 0.0)))
                .toList();
    }

    private static Stream<Criterion> criteria(Map<Criterion, Double> weights) {
        return Stream.of(Criterion.values())
                .filter(criterion -> HEADLINE.contains(criterion) || weights.containsKey(criterion));
    }

    public List<Score> scores() {
        return scores;
    }

    /** The weights that the recommendation uses. */
    public Map<Criterion, Double> weights() {
        return weights;
    }

    /** Criteria that have a weight and that the study did not measure. */
    public List<Criterion> unmeasured() {
        return unmeasured;
    }

    public Ranking ranking() {
        return ranking;
    }

    public boolean isNonDominated(Score score) {
        return ranking.places().stream()
                .anyMatch(place ->
                        place.isNonDominated() && place.alternative().name().equals(score.name()));
    }

    /** The first of the ranking, if it is eligible. */
    public Optional<Score> first() {
        return eligibleInOrder().findFirst();
    }

    private Stream<Score> eligibleInOrder() {
        return ranking.places().stream()
                .map(Ranking.Place::alternative)
                .filter(Alternative::isEligible)
                .flatMap(plan -> scores.stream().filter(score -> score.name().equals(plan.name())));
    }

    /** The first of the ranking. But of the plans that earn alike with it, that is the one which is {@link #STEADIEST_FIRST steadiest}. */
    public Optional<Score> recommended() {
        return first().map(first -> indifference == 0
                ? first
                : eligibleInOrder()
                        .filter(plan -> first.valueAsWritten(Criterion.NET_PROFIT_MEAN)
                                        - plan.valueAsWritten(Criterion.NET_PROFIT_MEAN)
                                <= allowance())
                        .reduce((one, other) -> STEADIEST_FIRST.compare(other, one) < 0 ? other : one)
                        .orElseThrow());
    }

    /** As a share of the best net profit. It is 0 where the case states weights. */
    public double indifference() {
        return indifference;
    }

    /** The same as money: the most that the recommended plan may give up. */
    double allowance() {
        return indifference
                * first().map(first -> Math.abs(first.valueAsWritten(Criterion.NET_PROFIT_MEAN)))
                        .orElse(0.0);
    }

    /** That of the expected-value plan, which is the first. */
    double stake() {
        return scores.get(0).candidate().proof().stake();
    }

    /** Whether plans are ranked on their mean net profit alone. */
    boolean isByNetProfit() {
        return weights.keySet().equals(DEFAULT_WEIGHTS.keySet());
    }

    public Pairing pairing() {
        return Pairing.of(scores.stream().map(Score::candidate).toList());
    }
}
