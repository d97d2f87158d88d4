package dev.forecut.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.accounts.ExpectedYear;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Races made-up plans whose true mean profits are known. */
class RaceTest {
    private static final double STAKE = 10_000_000;
    private static final int TRIALS = 200;
    private static final List<RuleUse> RULES = List.of(new RuleUse(new RuleRow(RuleRow.Kind.FINISH_BY, 0), 100, 100));
    private static final List<RuleUse> MISS = List.of(new RuleUse(RULES.get(0).rule(), 100, 90));

    /** A made-up plan. A good year is good for all plans, and each differs from it by a noise of its own. */
    private record Runner(String name, double mean, double noise, int moves, double chanceOfAMiss) {
        Runner(String name, double mean, double noise, int moves) {
            this(name, mean, noise, moves, 0);
        }

        Candidate unplayed() {
            Schedule schedule = new Schedule(IntStream.range(0, moves)
                    .mapToObj(block -> new Schedule.Step(
                            0, 0, block, block, 1, new Move(Move.Kind.LOWBED, 2, name.hashCode() * 1e-9), 0, 0))
                    .toList());
            return new Candidate(
                    name,
                    "",
                    Plan.EMPTY,
                    new Candidate.Proof(
                            "optimal", STAKE, STAKE, STAKE, 0, false, Map.of(), new Candidate.Optimum(STAKE, STAKE, 0)),
                    new Anticipation(Verdict.FEASIBLE, schedule, 0, 0, 0, List.of(), false, false),
                    null,
                    null,
                    List.of(),
                    List.of(),
                    Map.of(),
                    new Robustness(List.of(), false),
                    RULES,
                    Candidate.Changes.NONE,
                    ExpectedYear.UNKNOWN);
        }

        Candidate.Year yearAt(int trial, int place) {
            SplittableRandom own = new SplittableRandom(Objects.hash(name) * 1_000_003L + trial * 1000L + place);
            double profit = mean
                    + 1_100_000 * new SplittableRandom(-1 - trial * 1000L - place).nextGaussian()
                    + noise * own.nextGaussian();
            return new Candidate.Year(
                    new Outcome(
                            new Outcome.Accounts(profit, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
                            1,
                            0,
                            0,
                            List.of(),
                            0,
                            own.nextDouble() < chanceOfAMiss ? MISS : List.of()),
                    profit);
        }
    }

    private static Comparison race(List<Runner> runners, double indifference, int trial) {
        List<Candidate> plans =
                new ArrayList<>(runners.stream().map(Runner::unplayed).toList());
        Map<String, Integer> wanted =
                runners.stream().collect(Collectors.toMap(Runner::name, runner -> Race.FIRST_SCENARIOS));
        while (true) {
            for (int index = 0; index < plans.size(); index++) {
                Runner runner = runners.get(index);
                plans.set(
                        index,
                        plans.get(index)
                                .replayedIn(IntStream.range(
                                                plans.get(index).outcomes().size(),
                                                wanted.getOrDefault(runner.name(), 0))
                                        .boxed()
                                        .collect(Collectors.toMap(
                                                place -> place, place -> runner.yearAt(trial, place)))));
            }
            Comparison comparison = new Comparison(Score.of(plans), Map.of(), indifference);
            wanted = new Race(comparison, List.of(), 500).next();
            if (wanted.isEmpty()) {
                return comparison;
            }
        }
    }

    private static String recommended(Comparison comparison) {
        return comparison.recommended().orElseThrow().name();
    }

    /** The hardest case: every other plan is just too far behind to be right, and calmer. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.0025})
    void choosesWithinItsToleranceAsOftenAsPromised(double indifference) {
        List<Runner> runners = new ArrayList<>(List.of(new Runner("best", STAKE, 30_000, 9)));
        IntStream.range(0, 7)
                .forEach(other -> runners.add(new Runner(
                        "other-" + other, STAKE * (1 - indifference - 1.01 * Race.TOLERANCE), 30_000, 1 + other)));
        assertThat(IntStream.range(0, TRIALS)
                        .filter(trial ->
                                recommended(race(runners, indifference, trial)).equals("best"))
                        .count())
                .isGreaterThanOrEqualTo(TRIALS * 95 / 100);
    }

    @Test
    void leavesAPlanThatIsFarBehindAndKeepsItsMeanComparable() {
        Comparison comparison = race(
                List.of(new Runner("best", STAKE, 30_000, 9), new Runner("poor", STAKE - 300_000, 30_000, 1)),
                0.0025,
                1);
        assertThat(comparison.scores())
                .extracting(score -> score.candidate().outcomes().size())
                .containsExactly(200, Race.FIRST_SCENARIOS);
        // The plain mean of 20 years is off by about 250,000.
        assertThat(comparison.scores().get(0).value(Criterion.NET_PROFIT_MEAN)
                        - comparison.scores().get(1).value(Criterion.NET_PROFIT_MEAN))
                .isCloseTo(300_000, within(30_000.0));
        assertThat(comparison
                        .pairing()
                        .badYearsLacking(comparison.scores().get(1).candidate()))
                .hasSizeBetween(12, 20)
                .allMatch(place -> place >= Race.FIRST_SCENARIOS);
    }

    @Test
    void ownsUpToAWiderToleranceWhenTheScenariosRunOut() {
        Comparison comparison =
                race(List.of(new Runner("one", STAKE, 900_000, 1), new Runner("other", STAKE, 900_000, 2)), 0, 1);
        assertThat(comparison.pairing().scenarios()).isEqualTo(500);
        assertThat(new Race(comparison, List.of(), 500).tolerance()).isGreaterThan(5 * Race.TOLERANCE);
    }

    @Test
    void ofPlansThatEarnAlikeItRecommendsTheOneThatKeepsTheRulesAndThenTheCalmest() {
        List<Runner> runners = List.of(
                new Runner("richest", STAKE, 0, 9, 0.5),
                new Runner("calm", STAKE - 5_000, 0, 2, 0.5),
                new Runner("safe", STAKE - 10_000, 0, 9),
                new Runner("safe-and-calm", STAKE - 15_000, 0, 5),
                new Runner("too-dear", STAKE - 40_000, 0, 1));
        assertThat(recommended(race(runners, 0, 1))).isEqualTo("richest");
        Comparison comparison = race(runners, 0.0025, 1);
        assertThat(recommended(comparison)).isEqualTo("safe-and-calm");
        assertThat(recommended(new Comparison(comparison.scores(), Map.of(Criterion.NET_PROFIT_MEAN, 1.0), 0.0025)))
                .as("with stated weights")
                .isEqualTo("richest");
    }

    @Test
    void theIntervalOfAGainCoversAsOftenAsItSays() {
        Runner plan = new Runner("plan", STAKE + 8_000, 30_000, 1);
        Runner baseline = new Runner("baseline", STAKE, 30_000, 1);
        BiFunction<Runner, Integer, List<Double>> profits = (runner, trial) -> IntStream.range(0, 100)
                .mapToObj(place -> runner.yearAt(trial, place).netProfit())
                .toList();
        assertThat(IntStream.range(0, 1000)
                        .mapToObj(trial -> Gain.of(profits.apply(plan, trial), profits.apply(baseline, trial)))
                        .filter(gain -> gain.low() <= 8_000 && gain.high() >= 8_000)
                        .count())
                .isBetween(930L, 970L);
    }
}
