package dev.forecut.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.accounts.ExpectedYear;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ChoicesTest {
    private static final Score BEST = plan("best", 1_000_000, Map.of());

    private static Score plan(String name, double netProfit, Map<Criterion, Double> differences) {
        return plan(name, Verdict.FEASIBLE, netProfit, differences);
    }

    private static Score plan(String name, Verdict verdict, double netProfit, Map<Criterion, Double> differences) {
        Map<Criterion, Double> criteria = new EnumMap<>(Map.of(
                Criterion.PROFIT_MEAN,
                netProfit,
                Criterion.NET_PROFIT_MEAN,
                netProfit,
                Criterion.PROFIT_CVAR10,
                500_000.0,
                Criterion.FILL_RATE,
                0.95,
                Criterion.SHORTFALL_M3,
                0.0,
                Criterion.MOVE_COST,
                0.0,
                Criterion.MOVES,
                40.0,
                Criterion.RETURNS,
                6.0,
                Criterion.FEASIBILITY_PROBABILITY,
                0.06));
        criteria.putAll(differences);
        return new Score(
                new Candidate(
                        name,
                        "",
                        Plan.EMPTY,
                        new Candidate.Proof(
                                "optimal", 1, 1, 1_000_000, 0, false, Map.of(), new Candidate.Optimum(1, 1, 0)),
                        new Anticipation(verdict, Schedule.IDLE, 0, 0, 0, List.of(), false, false),
                        null,
                        null,
                        List.of(),
                        List.of(),
                        Map.of(),
                        new Robustness(Collections.nCopies(50, Verdict.FEASIBLE), false),
                        List.of(),
                        Candidate.Changes.NONE,
                        ExpectedYear.UNKNOWN),
                criteria);
    }

    private static List<String> choices(Score... plans) {
        return Choices.of(new Comparison(List.of(plans), Map.of(), 0), List.of("mine")).stream()
                .map(Score::name)
                .toList();
    }

    @Test
    void aWorseCopyIsNotListedThoughNothingDominatesIt() {
        Map<Criterion, Double> slightlyBetter = Map.of(
                Criterion.PROFIT_CVAR10,
                504_000.0,
                Criterion.FILL_RATE,
                0.959,
                Criterion.MOVES,
                35.0,
                Criterion.RETURNS,
                4.0,
                Criterion.FEASIBILITY_PROBABILITY,
                0.2);
        assertThat(choices(plan("copy", 999_000, slightlyBetter), BEST)).containsExactly("best");
    }

    @Test
    void eachConcernCanEarnAPlace() {
        Map.of(
                        Criterion.PROFIT_CVAR10,
                        505_000.0,
                        Criterion.FILL_RATE,
                        0.96,
                        Criterion.MOVES,
                        34.0,
                        Criterion.RETURNS,
                        3.0,
                        Criterion.FEASIBILITY_PROBABILITY,
                        0.21)
                .forEach((criterion, value) -> assertThat(
                                choices(BEST, plan("other", 990_000, Map.of(criterion, value))))
                        .as(criterion.name())
                        .containsExactly("best", "other"));
    }

    /** Each is alike to the next, but for being less likely to fit. The first and the last really differ. */
    @Test
    void aPlanIsListedAgainOnceTheOneThatItGaveWayToIsGone() {
        assertThat(choices(
                        BEST,
                        plan("calm", 990_000, Map.of(Criterion.MOVES, 25.0)),
                        plan("between", 986_000, Map.of(Criterion.MOVES, 26.0, Criterion.FEASIBILITY_PROBABILITY, 0.5)),
                        plan("roomy", 982_000, Map.of(Criterion.MOVES, 27.0, Criterion.FEASIBILITY_PROBABILITY, 0.9))))
                .containsExactly("best", "calm", "roomy");
    }

    @Test
    void aPlanMustDifferFromTheOtherAlternativesToo() {
        assertThat(choices(
                        BEST,
                        plan("halfway", 995_000, Map.of(Criterion.MOVES, 33.0)),
                        plan("calm", 994_000, Map.of(Criterion.MOVES, 26.0)),
                        plan("calm-copy", 993_000, Map.of(Criterion.MOVES, 25.0))))
                .containsExactly("best", "calm");
    }

    @Test
    void theBestThreeBargainsStay() {
        assertThat(choices(
                        BEST,
                        plan("safe", 980_000, Map.of(Criterion.PROFIT_CVAR10, 506_000.0)),
                        plan("roomy", 970_000, Map.of(Criterion.FEASIBILITY_PROBABILITY, 0.84)),
                        plan("calm", 994_000, Map.of(Criterion.MOVES, 26.0)),
                        plan("loyal", 990_000, Map.of(Criterion.FILL_RATE, 1.0))))
                .containsExactly("best", "calm", "loyal", "roomy");
    }

    @Test
    void onlyThePlannersOwnPlanIsListedWhateverItIsLike() {
        Map<Criterion, Double> still = Map.of(Criterion.MOVES, 0.0);
        assertThat(choices(
                        BEST,
                        plan("idle", 800_000, still),
                        plan("unworkable", Verdict.INFEASIBLE, 999_000, still),
                        plan("mine", Verdict.INFEASIBLE, 10, Map.of())))
                .containsExactly("best", "mine");
    }

    @Test
    void theSentenceSaysWhatIsTradedForWhat() {
        assertThat(List.of(
                        plan("calm", 994_000, Map.of(Criterion.MOVES, 26.0, Criterion.RETURNS, 5.0)),
                        plan("roomy", 999_900, Map.of(Criterion.FEASIBILITY_PROBABILITY, 0.84, Criterion.RETURNS, 9.0)),
                        plan("mine", -5, Map.of()),
                        BEST))
                .map(plan -> new TradeOff(plan, BEST, "CAD").sentence())
                .containsExactly(
                        "It moves the machines 26 times instead of 40. But it earns 6,000 CAD (0.6%) less.",
                        "It stays on schedule in 84% of the futures instead of 6%. But it earns 100 CAD less and sends crews back to unfinished blocks 9 times instead of 6.",
                        "It earns 1,000,005 CAD less, and gains nothing that matters.",
                        "Nothing that matters separates it from the recommended plan.");
    }
}
