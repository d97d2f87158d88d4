package dev.forecut.anticipation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.Keyword;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.io.CaseText;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.read.CaseUse;
import dev.forecut.solver.Limits;
import dev.forecut.solver.highs.HighsSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The synthetic sequencing cases, against answers from a separate implementation. */
class KnownAnswersTest {
    private static final Path CASES = CaseText.ROOT.resolve("configs/synthetic/sequencing");
    private static final Limits LIMITS = Limits.NONE.withGap(1e-6);

    private final Anticipator anticipator = new Anticipator(new HighsSolver());

    static Stream<Arguments> cases() throws IOException {
        return Files.readAllLines(CASES.resolve("expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(cells -> !cells[0].equals("fleet-12"))
                .map(cells -> Arguments.of(
                        cells[0],
                        cells[1],
                        cells[2].isEmpty() ? 0 : Double.parseDouble(cells[2]),
                        cells[3].isEmpty() ? 0 : Double.parseDouble(cells[3])));
    }

    private Anticipation anticipate(String name, AnticipationMethod method, Limits limits) {
        CaseReading reading = CaseReader.read(CASES.resolve(name), CaseUse.ANTICIPATE);
        return anticipator.anticipate(
                new Conditions(reading.forest(), Scenario.AS_STATED), reading.targets(), method, limits);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void thePortfolioMethodMatchesAndProves(String name, String verdict, double lowerBound, double bestKnown) {
        Anticipation found = anticipate(name, AnticipationMethod.AUTO, LIMITS);
        assertThat(Keyword.of(found.verdict())).isEqualTo(verdict);
        if (found.verdict() == Verdict.FEASIBLE) {
            assertThat(found.schedule().moveCost()).isBetween(lowerBound - 0.001, bestKnown + 0.001);
            assertThat(found.gap()).isLessThanOrEqualTo(0.001);
        }
    }

    @ParameterizedTest
    @CsvSource({"tight-5, 3802.347", "tight-6, 2625.147", "tight-9, 2734.740"})
    void theLiteralMipFindsTheOptimum(String name, double optimum) {
        assertThat(anticipate(name, AnticipationMethod.MIP, LIMITS).schedule().moveCost())
                .isCloseTo(optimum, within(0.001));
    }

    @Test
    void theLagrangeanBoundComesNearTheOptimum() {
        CaseReading reading = CaseReader.read(CASES.resolve("large-4"), CaseUse.ANTICIPATE);
        Conditions conditions = new Conditions(reading.forest(), Scenario.AS_STATED);
        assertThat(anticipator
                        .lagrangeanBound(conditions, reading.targets(), 8600, 1, LIMITS)
                        .bound())
                .isLessThan(7000);
        assertThat(anticipator
                        .lagrangeanBound(conditions, reading.targets(), 8600, 200, LIMITS)
                        .bound())
                .isBetween(8400.0, 8482.292);
    }

    @ParameterizedTest
    @EnumSource(AnticipationMethod.class)
    void withNoTimeAMethodClaimsNoProofAndSaysSo(AnticipationMethod method) {
        Anticipation found = anticipate("tight-2", method, LIMITS.withSeconds(0));
        assertThat(found.verdict()).isNotEqualTo(Verdict.INFEASIBLE);
        assertThat(found.lowerBound()).isLessThanOrEqualTo(5081.182);
        assertThat(found.cutShortByClock()).isTrue();
    }
}
