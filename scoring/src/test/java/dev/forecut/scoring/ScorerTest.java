package dev.forecut.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.forecut.core.operations.Operations;
import dev.forecut.io.CaseText;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two machines begin on A and C. A m³ costs 7 to cut, a visit to B 200, and a move of 40 km 450. */
class ScorerTest {
    private static final int A = 0;
    private static final int B = 1;
    private static final int C = 2;

    private final Operations operations = new Operations(CaseText.company()
            .table("periods", "period,days|P1,10|P2,10|P3,10")
            .table("blocks", "block,x_km,y_km,visit_cost|A,0,0,0|B,40,0,200|C,80,0,0")
            .table("harvesting", "block,system,m3_per_hour,cost_per_m3|A,ctl,10,7|B,ctl,10,7|C,ctl,10,7")
            .table("volumes", "block,product,volume_m3|A,logs,900|B,logs,2000|C,logs,900")
            .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,C,10")
            .asStated());

    private final Scorer scorer = new Scorer(operations, List.of());

    private static Tour on(int block, double m3) {
        return new Tour(new int[] {block}, new double[] {m3}, new int[] {0}, new int[] {Tour.NO_ROW});
    }

    @Test
    void anEditIsPricedAndAnUndoTakesItBack() {
        scorer.set(0, 1, on(A, 100));
        scorer.keep();
        assertThat(scorer.cost()).isEqualTo(700);

        scorer.set(0, 0, on(B, 100));
        assertThat(scorer.cost()).as("it must now come back to A").isEqualTo(2 * 700 + 200 + 2 * 450);

        scorer.undo();
        assertThat(scorer.cost()).isEqualTo(700);
        assertThat(scorer.start(0, 1)).isEqualTo(A);
    }

    @Test
    void workThatDoesNotFitIsAFindingAndIsStillPriced() {
        scorer.set(0, 0, on(B, 1000));
        assertThat(scorer.findings())
                .extracting(Finding::rule, Finding::machine, Finding::period, Finding::amount)
                .containsExactly(tuple(Rule.MACHINE_HOURS, 0, 0, 3.0));
        assertThat(scorer.cost()).isEqualTo(7000 + 200 + 450);
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 1, 100, 0", "1, 1, 1, 100, 2", "0, 2, 1, 100, 2", "0, 1, 0, 100, 2", "0, 1, 1, 150, 1"})
    void aLockHoldsItsMachineItsPeriodItsBlockAndItsVolume(int machine, int period, int block, double m3, int broken) {
        Scorer locked = new Scorer(operations, List.of(new Lock(0, 0, B, 100, 1, 1, 1)));
        locked.set(machine, period, on(block, m3).withRows(row -> 0));
        assertThat(locked.count(Rule.LOCKED)).isEqualTo(broken);
    }

    @Test
    void aCrewThatJoinsAColleagueMakesNoReturn() {
        scorer.set(0, 0, on(B, 100));
        scorer.set(1, 0, on(B, 100));
        scorer.set(1, 1, on(C, 100));
        scorer.set(1, 2, on(B, 100));
        assertThat(scorer.total(Measure.RETURNS)).isZero();
        assertThat(scorer.tours().schedule(operations).returns()).isZero();

        scorer.set(0, 1, on(A, 100));
        assertThat(scorer.total(Measure.RETURNS)).isOne();
        assertThat(scorer.tours().schedule(operations).returns()).isOne();
    }
}
