package dev.forecut.tactical.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.io.CaseText;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioGeneratorTest {
    private static final int DRAWS = 20_000;

    private static ForestCase forest(String entries) {
        return CaseText.company().yaml("uncertainty: [" + entries + "]").forest();
    }

    private static double[] draws(ForestCase forest, Parameter parameter, int series, int period) {
        ScenarioGenerator generator = new ScenarioGenerator(forest, 1);
        return IntStream.rangeClosed(1, DRAWS)
                .mapToDouble(number ->
                        generator.sample(Purpose.COMPARING, number).scenario().factor(parameter, series, period))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            normal, cv: 0.1                         | 1   | 0.1    | 1
            lognormal, cv: 0.5                      | 1   | 0.5    | 0.8944
            uniform, min: 0.5, max: 2.5             | 1.5 | 0.5774 | 1.5
            triangular, min: 0, mode: 0.6, max: 3   | 1.2 | 0.6481 | 1.1026
            triangular, min: 2, mode: 2, max: 2     | 2   | 0      | 2
            """)
    void keepsItsDistributionUnderAutocorrelation(String distribution, double mean, double deviation, double median) {
        ForestCase forest = forest("{parameter: price, autocorrelation: 0.8, distribution: " + distribution + "}");
        for (int period = 0; period < 2; period++) {
            DescriptiveStatistics drawn = new DescriptiveStatistics(draws(forest, Parameter.PRICE, 0, period));
            assertThat(drawn.getMean()).isCloseTo(mean, within(0.03 * deviation + 1e-9));
            assertThat(drawn.getStandardDeviation()).isCloseTo(deviation, within(0.04 * deviation + 1e-9));
            assertThat(drawn.getPercentile(50)).isCloseTo(median, within(0.05 * deviation + 1e-9));
        }
        assertThat(ScenarioGenerator.expected(forest).scenario().factor(Parameter.PRICE, 0, 1))
                .isCloseTo(mean, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.8, -0.5, 1})
    void correlatesSuccessivePeriods(double rho) {
        ForestCase forest =
                forest("{parameter: demand, distribution: uniform, min: 0, max: 2, autocorrelation: " + rho + "}");
        assertThat(new SpearmansCorrelation()
                        .correlation(draws(forest, Parameter.DEMAND, 0, 0), draws(forest, Parameter.DEMAND, 0, 1)))
                .isCloseTo(6 / Math.PI * Math.asin(rho / 2), within(0.025));
    }

    @Test
    void drawsBlocksAndParametersIndependently() {
        ForestCase forest = forest(
                "{parameter: stumpage, distribution: normal, cv: 0.1}, {parameter: standing_volume, distribution: normal, cv: 0.1}");
        double[] first = draws(forest, Parameter.STUMPAGE, 0, 0);
        assertThat(new SpearmansCorrelation().correlation(first, draws(forest, Parameter.STUMPAGE, 1, 0)))
                .isCloseTo(0, within(0.025));
        assertThat(new SpearmansCorrelation().correlation(first, draws(forest, Parameter.STANDING_VOLUME, 0, 0)))
                .isCloseTo(0, within(0.025));
        assertThat(new SpearmansCorrelation()
                        .correlation(Arrays.copyOf(first, DRAWS - 1), Arrays.copyOfRange(first, 1, DRAWS)))
                .isCloseTo(0, within(0.025));
    }

    @Test
    void aNegativeNormalDrawBecomesZero() {
        double[] drawn = draws(forest("{parameter: price, distribution: normal, cv: 1}"), Parameter.PRICE, 0, 0);
        assertThat(DoubleStream.of(drawn).min()).hasValue(0);
        assertThat(DoubleStream.of(drawn).filter(factor -> factor == 0).count() / (double) DRAWS)
                .isCloseTo(0.1587, within(0.01));
    }

    @Test
    void onlySelectsAndTwoEntriesMultiply() {
        Scenario scenario = new ScenarioGenerator(
                        forest(
                                "{parameter: stumpage, distribution: uniform, min: 2, max: 2, only: [A, B]}, {parameter: stumpage, distribution: uniform, min: 3, max: 3, only: [B]},"
                                        + "{parameter: haul_cost, distribution: uniform, min: 5, max: 5, only: [P2]}"),
                        1)
                .sample(Purpose.PLANNING, 1)
                .scenario();
        assertThat(IntStream.range(0, 3).mapToDouble(block -> scenario.factor(Parameter.STUMPAGE, block, 0)))
                .containsExactly(2.0, 6.0, 1.0);
        assertThat(IntStream.range(0, 2).mapToDouble(period -> scenario.factor(Parameter.HAUL_COST, 0, period)))
                .containsExactly(1.0, 5.0);
    }

    @Test
    void aSpreadTakesEachStratumOnceInAnOrderOfItsOwn() {
        List<Conditions> spread = new ScenarioGenerator(
                        forest("{parameter: stumpage, distribution: uniform, min: 0, max: 10}"), 1)
                .latinHypercube(10);
        List<List<Long>> tenths = IntStream.range(0, 2)
                .mapToObj(block -> spread.stream()
                        .map(drawn -> Math.round(10 * drawn.scenario().factor(Parameter.STUMPAGE, block, 0)))
                        .toList())
                .toList();
        assertThat(tenths)
                .doesNotHaveDuplicates()
                .allSatisfy(factors ->
                        assertThat(factors).containsExactlyInAnyOrder(5L, 15L, 25L, 35L, 45L, 55L, 65L, 75L, 85L, 95L));
    }

    @Test
    void aScenarioDependsOnlyOnItsSeedPurposeAndNumber() {
        String entry = "{parameter: stumpage, distribution: normal, cv: 0.1}";
        ForestCase forest = forest(entry);
        Set<Double> factors = new HashSet<>();
        for (Purpose purpose : Purpose.values()) {
            for (int index = 0; index < 9; index++) {
                factors.add(new ScenarioGenerator(forest, index / 3)
                        .sample(purpose, index % 3 + 1)
                        .scenario()
                        .factor(Parameter.STUMPAGE, 2, 0));
            }
        }
        assertThat(factors).hasSize(27);
        ForestCase changed = CaseText.company()
                .table("blocks", "block,x_km,y_km|C,0,0|B,0,0|A,0,0|D,0,0")
                .yaml("uncertainty: [{parameter: price, distribution: normal, cv: 1}, " + entry + "]")
                .forest();
        assertThat(new ScenarioGenerator(changed, 1)
                        .sample(Purpose.COMPARING, 2)
                        .scenario()
                        .factor(Parameter.STUMPAGE, 0, 0))
                .isEqualTo(new ScenarioGenerator(forest, 1)
                        .sample(Purpose.COMPARING, 2)
                        .scenario()
                        .factor(Parameter.STUMPAGE, 2, 0));
    }
}
