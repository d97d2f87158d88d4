package dev.forecut.evaluation.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RankingTest {
    /** Objectives are written as weights, negative where less is better. A name that starts with x is not eligible. */
    private static Choice choice(List<Double> weights, String... rows) {
        return new Choice(
                weights.stream()
                        .map(weight -> new Objective("c", weight >= 0, Math.abs(weight)))
                        .toList(),
                Stream.of(rows)
                        .map(row -> List.of(row.split(" ")))
                        .map(cells -> new Alternative(
                                cells.get(0),
                                cells.stream().skip(1).map(Double::valueOf).toList(),
                                !cells.get(0).startsWith("x")))
                        .toList());
    }

    private static List<String> ranked(Choice choice, Ranking.Method method) {
        return Ranking.of(choice, method).places().stream()
                .map(place -> String.format(
                        Locale.ROOT,
                        "%d %s %.4f",
                        place.rank(),
                        place.alternative().name(),
                        place.score()))
                .toList();
    }

    /** The example of Tzeng and Huang (2011). */
    @Test
    void topsisGivesThePublishedScores() {
        assertThat(ranked(
                        choice(List.of(0.3, 0.4, 0.3), "A 5 8 4", "B 7 6 8", "C 8 8 6", "D 7 4 6"),
                        Ranking.Method.TOPSIS))
                .containsExactly("1 C 0.7482", "2 B 0.6581", "3 A 0.5037", "4 D 0.3340");
    }

    @Test
    void theWeightedSumScalesFromWorstToBestWhateverTheSign() {
        assertThat(ranked(choice(List.of(3.0, -1.0), "A -30 1", "B -10 5", "C -20 2"), Ranking.Method.WEIGHTED_SUM))
                .containsExactly("1 B 0.7500", "2 C 0.5625", "3 A 0.2500");
    }

    @ParameterizedTest
    @EnumSource(Ranking.Method.class)
    void tiesShareARankAndAConstantCriterionDecidesNothing(Ranking.Method method) {
        assertThat(Ranking.of(choice(List.of(1.0, 5.0, -2.0), "A -9 0 7", "B -4 0 7", "C -4 0 7"), method)
                        .places())
                .extracting(place -> place.alternative().name(), Ranking.Place::rank, Ranking.Place::isNonDominated)
                .containsExactly(tuple("B", 1, true), tuple("C", 1, true), tuple("A", 3, false));
    }

    @ParameterizedTest
    @EnumSource(Ranking.Method.class)
    void aSinglePlanComesFirst(Ranking.Method method) {
        assertThat(ranked(choice(List.of(1.0, -1.0), "A -5 0"), method)).containsExactly("1 A 1.0000");
    }

    @ParameterizedTest
    @EnumSource(Ranking.Method.class)
    void aPlanThatIsNotFeasibleComesLastAndSetsNoScale(Ranking.Method method) {
        assertThat(ranked(choice(List.of(1.0), "x 100", "A 2", "B 1"), method))
                .startsWith("1 A 1.0000", "2 B 0.0000")
                .last()
                .asString()
                .startsWith("3 x");
    }

    /** With a weight w on the first criterion, A scores w, B 1 − w and C 0.7. */
    @Test
    void smaaFindsTheShareOfWeightsThatFavourEach() {
        List<Smaa.Standing> standings =
                Smaa.standings(choice(List.of(1.0, 1.0), "A 1 0", "B 0 1", "C 0.7 0.7", "D 0.1 0.1"));
        assertThat(standings)
                .map(Smaa.Standing::firstShare)
                .zipSatisfy(
                        List.of(0.3, 0.3, 0.4, 0.0),
                        (share, exact) -> assertThat(share).isCloseTo(exact, within(0.01)));
        assertThat(standings.get(0).centralWeights().get(0)).isCloseTo(0.85, within(0.01));
        assertThat(standings.get(3).centralWeights()).isEmpty();
        assertThat(standings.get(3).meanRank()).isCloseTo(3.8, within(0.02));
    }

    /** B wins where the first of three weights is above a half, which is a quarter of the simplex. Normalised uniform draws would give a sixth. */
    @Test
    void smaaDrawsWeightsEvenly() {
        assertThat(Smaa.standings(choice(List.of(1.0, 1.0, 1.0), "A 0 1 1", "B 1 0 0"))
                        .get(1)
                        .firstShare())
                .isCloseTo(0.25, within(0.01));
    }

    @ParameterizedTest
    @EnumSource(Ranking.Method.class)
    void roundingDustDecidesNothing(Ranking.Method method) {
        List<Double> weights = List.of(1.0, -1.0);
        List<String> clean = ranked(choice(weights, "u 1000 0", "v 900 0", "w 100 0"), method);
        assertThat(clean.get(0)).isEqualTo("1 u 1.0000");
        for (String dust : List.of("1.1e-13", "-1.1e-13", "3.7e-9", "-0.0")) {
            Choice dusty = choice(weights, "u 1000 " + dust, "v 900 0", "w 100 0");
            assertThat(ranked(dusty, method)).isEqualTo(clean);
            assertThat(Ranking.of(dusty, method).places())
                    .map(Ranking.Place::isNonDominated)
                    .containsExactly(true, false, false);
        }
    }

    @ParameterizedTest
    @EnumSource(Ranking.Method.class)
    void dustBreaksNoTieOnACriterionThatVariesLittle(Ranking.Method method) {
        assertThat(Ranking.of(choice(List.of(1.0), "A 1000000", "B 1000000.000000001", "C 999999.99"), method)
                        .places())
                .map(Ranking.Place::rank)
                .containsExactly(1, 1, 3);
    }

    @ParameterizedTest
    @EnumSource(Ranking.Method.class)
    void aCriterionInATinyUnitStillCounts(Ranking.Method method) {
        assertThat(ranked(choice(List.of(1.0, -1.0), "A 1000 3e-10", "B 1000 2e-10"), method))
                .startsWith("1 B 1.0000")
                .last()
                .asString()
                .startsWith("2 A");
    }

    /** A is best under five eighths of the weightings, which its copy halves. */
    @Test
    void underSmaaCopiesShareTheRankThatOneAloneWouldHave() {
        assertThat(Ranking.of(choice(List.of(1.0, 1.0), "A 1 0.4", "B 0 1", "copy 1 0.4", "C 0 0"), Ranking.Method.SMAA)
                        .places())
                .extracting(place -> place.alternative().name(), Ranking.Place::rank)
                .containsExactly(tuple("A", 1), tuple("copy", 1), tuple("B", 3), tuple("C", 4));
    }
}
