package dev.forecut.planning.feedback;

import static dev.forecut.planning.feedback.FeedbackTest.LIMITS;
import static dev.forecut.planning.feedback.FeedbackTest.SOLVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import dev.forecut.io.CaseText;
import dev.forecut.io.RandomCrews;
import dev.forecut.scoring.Finding;
import dev.forecut.scoring.Rule;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SequenceImproverTest {
    private static final String HEADER = "machine,block,volume_m3,from_period,to_period,locked|";

    /** A, B and C lie 40 km apart in a row, and each has 300 m³ that earn 50. A move of 40 km costs 450, and one of 80 km 600. */
    private static CaseText threeBlocks() {
        return CaseText.company().table("volumes", "block,product,volume_m3|A,logs,300|B,logs,300|C,logs,300");
    }

    private static PricedSequence improve(Conditions expected, Sequence sequence, Integer... only) {
        return new SequenceImprover(SOLVER, expected, LIMITS, SearchEffort.usualFor(expected.forest()))
                .improve(
                        sequence,
                        Set.of(only),
                        new TacticalPlanner(SOLVER).plan(expected, TacticalMethod.AUTO, LIMITS));
    }

    private static PricedSequence improve(CaseText text, String rows, Integer... only) {
        ForestCase forest = text.forest();
        return improve(ScenarioGenerator.expected(forest), Sequences.read(forest, HEADER + rows), only);
    }

    private static List<Integer> blocks(PricedSequence priced, int machine) {
        return priced.written().sequence().of(machine).stream().map(Stay::block).toList();
    }

    @Test
    void straightensARouteAndAddsWorkThatPays() {
        PricedSequence improved = improve(threeBlocks(), "M1,C,,,,|M1,A,,,,");
        assertThat(blocks(improved, 0)).containsExactly(0, 1, 2);
        assertThat(improved.workable().netProfit()).isCloseTo(900 * 50 - 2 * 450, within(0.1));
    }

    @Test
    void keepsTheOrderOfLockedRowsAndFitsOthersBetweenThem() {
        PricedSequence improved = improve(threeBlocks(), "M1,C,,,,yes|M1,A,,,,yes");
        assertThat(blocks(improved, 0)).containsSubsequence(2, 0).contains(1);
        assertThat(improved.workable().netProfit()).isCloseTo(900 * 50 - 2 * 450 - 600, within(0.1));
    }

    @Test
    void keepsALockedRowThatLosesMoneyInThePeriodThatItStates() {
        PricedSequence improved = improve(
                threeBlocks().table("blocks", "block,x_km,y_km,stumpage_per_m3|A,0,0,0|B,40,0,0|C,80,0,70"),
                "M1,C,120,P2,P2,yes");
        assertThat(improved.written().sequence().of(0))
                .filteredOn(stay -> stay.block() == 2)
                .containsExactly(new Stay(2, 120, 1, 1, true));
        assertThat(improved.workable().netProfit()).isCloseTo(600 * 50 - 120 * 20 - 2 * 450, within(0.1));
    }

    @Test
    void takesUnlockedWorkOutOfTheWayOfALockedRow() {
        PricedSequence improved = improve(
                threeBlocks().table("volumes", "block,product,volume_m3|A,logs,1500|B,logs,300"),
                "M1,A,,,,|M1,B,,P1,P1,yes");
        assertThat(improved.written().findings()).isEmpty();
        assertThat(improved.written().sequence().of(0)).contains(new Stay(1, 300, 0, 0, true));
    }

    @Test
    void changesOnlyTheNamedCrew() {
        CaseText text =
                threeBlocks().table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,A,10");
        PricedSequence improved = improve(text, "M1,C,,,,", 1);
        assertThat(improved.written().sequence().of(0)).containsExactly(new Stay(2, 300).between(0, 0));
        assertThat(blocks(improved, 1)).containsExactly(0, 1);
    }

    static LongStream seeds() {
        return RoundTripTest.seeds(16);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("slow")
    void anySequenceKeepsItsLocksAndItsOtherCrewsAndGetsNoWorse(long seed) {
        Conditions expected =
                ScenarioGenerator.expected(RandomCrews.company(seed, 6, 8).forest());
        Sequence sequence = Sequences.random(expected, new Random(seed));
        PricedSequence start = Sequences.price(expected, sequence);
        boolean isOnlyFirst = seed % 2 == 0;
        PricedSequence improved = isOnlyFirst ? improve(expected, sequence, 0) : improve(expected, sequence);

        for (int machine = 0; machine < sequence.stays().size(); machine++) {
            List<Stay> after = improved.written().sequence().of(machine);
            assertKept(locked(sequence.of(machine)), locked(after));
            if (isOnlyFirst && machine > 0) {
                assertThat(after).isEqualTo(start.written().sequence().of(machine));
            }
        }
        if (start.written().findings().isEmpty()) {
            assertThat(improved.written().findings()).isEmpty();
        }
        if (improved.workable().netProfit() < start.workable().netProfit() - 1e-6) {
            assertThat(improved.written().findings())
                    .as("only a plan that breaks less may net less")
                    .isNotEqualTo(start.written().findings());
        }
        assertThat(RuleAudit.brokenM3(expected, improved.workable().plan()))
                .isLessThan(RuleAudit.brokenM3(expected, start.workable().plan()) + 0.02);
        assertThat(lateOrUndone(improved)).isLessThanOrEqualTo(lateOrUndone(start));
    }

    private static long lateOrUndone(PricedSequence priced) {
        return priced.written().findings().stream()
                .map(Finding::rule)
                .filter(rule -> rule == Rule.NOT_DONE || rule == Rule.TO_PERIOD)
                .count();
    }

    private static List<Stay> locked(List<Stay> stays) {
        return stays.stream().filter(Stay::isLocked).toList();
    }

    private static void assertKept(List<Stay> before, List<Stay> after) {
        assertThat(after).hasSameSizeAs(before);
        for (int place = 0; place < before.size(); place++) {
            Stay kept = after.get(place);
            assertThat(kept).isEqualTo(before.get(place).orBetween(kept.fromPeriod(), kept.toPeriod()));
        }
    }
}
