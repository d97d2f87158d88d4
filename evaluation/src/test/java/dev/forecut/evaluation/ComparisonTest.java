package dev.forecut.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.accounts.ExpectedYear;
import dev.forecut.io.CaseText;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private static Candidate candidate(String name, Verdict verdict, double moveCost, double... profits) {
        Schedule schedule =
                new Schedule(List.of(new Schedule.Step(0, 0, 0, 0, 1, new Move(Move.Kind.LOWBED, 2, moveCost), 0, 0)));
        return new Candidate(
                name,
                "",
                Plan.EMPTY,
                new Candidate.Proof(
                        "optimal",
                        1,
                        Double.POSITIVE_INFINITY,
                        1,
                        Double.POSITIVE_INFINITY,
                        false,
                        Map.of(),
                        new Candidate.Optimum(1, Double.POSITIVE_INFINITY, 0)),
                new Anticipation(verdict, schedule, 0, 0, 0, List.of(), false, false),
                null,
                null,
                DoubleStream.of(profits)
                        .mapToObj(profit -> new Outcome(
                                new Outcome.Accounts(profit, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
                                0.5,
                                3,
                                4,
                                List.of(new Outcome.WoodBalance(0, 0, 0, 0, 0, 7, 0)),
                                0,
                                List.of()))
                        .toList(),
                DoubleStream.of(profits)
                        .map(profit -> profit - moveCost)
                        .boxed()
                        .toList(),
                Map.of(),
                new Robustness(List.of(), false),
                List.of(),
                Candidate.Changes.NONE,
                ExpectedYear.UNKNOWN);
    }

    private static Comparison compare(Map<Criterion, Double> weights, Candidate... candidates) {
        return new Comparison(Score.of(List.of(candidates)), weights, 0);
    }

    @Test
    void gathersEveryCriterion() {
        Comparison comparison = compare(
                Map.of(),
                candidate("=steady", Verdict.FEASIBLE, 1, 10, 10),
                candidate("bold", Verdict.UNKNOWN, 2, 4, 18));
        assertThat(CriteriaTable.csv(CaseText.company().forest(), comparison).lines())
                .containsExactly(
                        "plan,profit_mean,profit_se,profit_sd,profit_cvar10,regret_max,fill_rate,wood_age_days,written_off_m3,stock_mean_m3,verdict,shortfall_m3,move_cost,moves,lowbed_hours,"
                                + "net_profit_mean,non_dominated,tactical_profit,tactical_gap,tactical_status,cut_short_by_clock,returns,final_gap,broken_m3,expected_broken_m3,change_cost,move_km,longest_move_km,simulations",
                        "'=steady,10,0,0,10,8,0.5,3,7,4,feasible,0,1,1,2,9,true,1,,optimal,false,0,,0,0,0,40,40,2",
                        "bold,11,7,9.899494937,4,6,0.5,3,7,4,unknown,0,2,1,2,9,true,1,,optimal,false,0,,0,0,0,40,40,2");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "10, 1", "11, 1.5", "30, 2"})
    void theWorstTenthIsRoundedUp(int scenarios, double mean) {
        double[] profits = IntStream.range(0, scenarios)
                .mapToDouble(index -> scenarios - index)
                .toArray();
        assertThat(compare(Map.of(), candidate("a", Verdict.FEASIBLE, 0, profits))
                        .scores()
                        .get(0)
                        .value(Criterion.PROFIT_CVAR10))
                .isEqualTo(mean);
    }

    @Test
    void marksWhatIsNotDominated() {
        Comparison comparison = compare(
                Map.of(),
                candidate("rich", Verdict.INFEASIBLE, 1, 20),
                candidate("workable", Verdict.FEASIBLE, 1, 10),
                candidate("twin", Verdict.FEASIBLE, 1, 10),
                candidate("poor", Verdict.FEASIBLE, 1, 9));
        assertThat(comparison.scores())
                .filteredOn(comparison::isNonDominated)
                .map(Score::name)
                .containsExactly("rich", "workable", "twin");
        assertThat(comparison.recommended()).map(Score::name).hasValue("workable");
    }

    @Test
    void recommendsOnlyAFeasiblePlan() {
        assertThat(compare(Map.of(), candidate("a", Verdict.INFEASIBLE, 0, 5), candidate("b", Verdict.UNKNOWN, 0, 6))
                        .recommended())
                .isEmpty();
    }

    @Test
    void weightsChangeTheChoice() {
        Candidate[] plans = {candidate("rich", Verdict.FEASIBLE, 5, -10), candidate("still", Verdict.FEASIBLE, 1, -20)};
        assertThat(compare(Map.of(), plans).recommended()).map(Score::name).hasValue("rich");
        assertThat(compare(
                                Map.of(Criterion.PROFIT_MEAN, 1.0, Criterion.MOVE_COST, 2.0, Criterion.FILL_RATE, 9.0),
                                plans)
                        .recommended())
                .map(Score::name)
                .hasValue("still");
        assertThat(compare(Map.of(Criterion.FEASIBILITY_PROBABILITY, 1.0), plans)
                        .unmeasured())
                .containsExactly(Criterion.FEASIBILITY_PROBABILITY);
    }
}
