package dev.forecut.anticipation;

import static dev.forecut.anticipation.SyntheticCases.noLimits;
import static dev.forecut.anticipation.SyntheticCases.row;
import static dev.forecut.anticipation.SyntheticCases.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.anticipation.bound.Legs;
import dev.forecut.anticipation.bound.PatternBound;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.io.CaseText;
import dev.forecut.solver.Limits;
import dev.forecut.solver.highs.HighsSolver;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

/** Synthetic cases beyond the exact search, whose optima follow from their layout. A job takes 10 hours. */
class LargeCasesTest {
    private static final String MACHINES = "machine,system,start_block,hours_per_day,move_factor";
    private static final Limits LIMITS = Limits.NONE.withGap(1e-4);

    private final CaseText text = CaseText.woods()
            .table("periods", "period,days,rounds|P1,10,45|P2,10,45")
            .table("machines", MACHINES + "|M1,ctl,B0,50,1");

    private static double moveCost(double km) {
        return 150 * (2 + km / 40);
    }

    /** The rows are out of order, so that they do not give the tour away. A block without a period has no target. */
    private void blocks(int count, IntToDoubleFunction xKm, IntToDoubleFunction yKm, IntFunction<String> period) {
        IntFunction<Integer> at = index -> 13 * index % count;
        text.table(
                "blocks",
                "block,x_km,y_km"
                        + rows(count, index -> {
                            int block = at.apply(index);
                            return row("B" + block, xKm.applyAsDouble(block), yKm.applyAsDouble(block));
                        }));
        text.table("harvesting", "block,system,m3_per_hour" + rows(count, block -> row("B" + block, "ctl", 10)));
        text.table(
                "targets",
                "block,period,volume_m3"
                        + rows(count, index -> {
                            int block = at.apply(index);
                            return period.apply(block).isEmpty() ? "" : row("B" + block, period.apply(block), 100);
                        }));
    }

    private static Anticipation anticipate(Sequencing problem, Limits limits) {
        return new Anticipator(new HighsSolver())
                .anticipate(problem.conditions(), problem.targets(), AnticipationMethod.AUTO, limits);
    }

    private void assertFinds(double optimum, double mostGap) {
        Sequencing problem = SyntheticCases.problem(text);
        assertThat(PatternBound.of(problem, problem.fleet(0), Legs.ofEachSystem(problem), noLimits()))
                .isEmpty();
        Anticipation found = anticipate(problem, LIMITS);
        assertThat(found.verdict()).isEqualTo(Verdict.FEASIBLE);
        assertThat(found.schedule().moveCost()).isCloseTo(optimum, within(1e-3));
        assertThat(found.gap()).isLessThanOrEqualTo(mostGap);
    }

    @Test
    void aMachineGoesRoundACircle() {
        blocks(
                30,
                block -> 100 + 50 * Math.cos(block * Math.PI / 15),
                block -> 100 + 50 * Math.sin(block * Math.PI / 15),
                block -> block == 0 ? "P2" : "P1");
        assertFinds(30 * moveCost(100 * Math.sin(Math.PI / 30)), 1e-4);
    }

    @Test
    void aMachineCoversAGridByItsShortestMoves() {
        blocks(36, block -> 10 * (block % 6), block -> 10 * Math.floorDiv(block, 6), block -> block == 0 ? "P2" : "P1");
        assertFinds(36 * moveCost(10), 1e-4);
    }

    /** Each has the hours for ten moves and ten and a half jobs. */
    @Test
    void twoMachinesSplitTheBlockWhereTheyMeet() {
        blocks(21, block -> 10 * block, block -> 0, block -> "P1");
        text.table("machines", MACHINES + "|M1,ctl,B0,12.76,1|M2,ctl,B20,12.76,1");
        assertFinds(20 * moveCost(10), 0.051);
    }

    /** From B8, the one that is cheap to move has the hours for the sixteen blocks to the east and no more. */
    @Test
    void theMachineThatIsDearToMoveTakesTheShorterSide() {
        blocks(25, block -> 10 * block, block -> 0, block -> block == 8 ? "" : "P1");
        text.table("machines", MACHINES + "|Dear,ctl,B8,50,2|Cheap,ctl,B8,19.61,1");
        assertFinds((16 + 2 * 8) * moveCost(10), 0.01);
    }

    /** The blocks are a drive apart and cut in turn, so only the second period needs the lowbed. */
    @Test
    void aMachineDrivesThroughTheNextPeriodsBlocks() {
        blocks(41, block -> block, block -> 0, block -> block % 2 == 0 ? "P1" : "P2");
        assertFinds(19 * moveCost(2), 1e-4);
    }

    @Test
    void aMachineMakesTheLongMoveBeforeMovesGetDear() {
        blocks(32, block -> 10 * block + (block < 20 ? 0 : 90), block -> 0, block -> block < 20 ? "P1" : "P2");
        text.table("periods", "period,days,rounds,move_factor|P1,10,25,1|P2,10,25,3");
        assertFinds(19 * moveCost(10) + moveCost(100) + 3 * 11 * moveCost(10), 1e-4);
    }

    /** The lowbed has the hours for the line of blocks alone, and the other system's target is within the tolerance on volumes. */
    @Test
    void aTargetThatIsLeftAsRoundingAddsNothingToTheBound() {
        blocks(20, block -> 10 * block, block -> 0, block -> "P1");
        text.table("periods", "period,days,rounds,lowbed_hours|P1,10,20,43")
                .table("machines", MACHINES + "|M1,ctl,B0,50,1|M2,tree,B0,50,1")
                .table(
                        "harvesting",
                        "block,system,m3_per_hour" + rows(20, block -> row("B" + block, "ctl", 10)) + "|B1,tree,10")
                .table(
                        "targets",
                        "block,period,system,volume_m3|B1,P1,tree,0.00001"
                                + rows(20, block -> row("B" + block, "P1", "ctl", 100)));
        assertFinds(19 * moveCost(10), 1e-4);
    }

    @Test
    void runsSideBySideAndWithOtherThreadCountsGiveTheSameAnswer() {
        blocks(30, block -> 37 * block % 101, block -> 11 * block * block % 89, block -> block < 16 ? "P1" : "P2");
        text.table("machines", MACHINES + "|M1,ctl,B0,9,1|M2,ctl,B7,9,1.3|M3,ctl,B20,9,1");
        Limits limits = Limits.NONE.withGap(0.01);
        Sequencing same = SyntheticCases.problem(text);
        CompletableFuture<Anticipation> beside =
                CompletableFuture.supplyAsync(() -> anticipate(same, limits.withThreads(2)));
        Anticipation found = anticipate(SyntheticCases.problem(text), limits);
        assertThat(found.verdict()).isEqualTo(Verdict.FEASIBLE);
        assertThat(beside.join()).isEqualTo(found);
    }
}
