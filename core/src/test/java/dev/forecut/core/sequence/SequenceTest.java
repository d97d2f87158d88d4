package dev.forecut.core.sequence;

import static dev.forecut.core.SmallForest.A;
import static dev.forecut.core.SmallForest.B;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.SmallForest;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.schedule.Schedule;
import java.util.List;
import org.junit.jupiter.api.Test;

class SequenceTest {
    private final Operations operations = new Operations(SmallForest.asStated());

    private Schedule.Step step(int period, int from, int block, double m3) {
        return new Schedule.Step(0, period, 0, from, block, operations.move(0, period, from, block), m3 / 10, m3);
    }

    private List<Stay> stays(Schedule.Step... steps) {
        return Sequence.of(operations, new Schedule(List.of(steps))).of(0);
    }

    @Test
    void workThatGoesOnIsOneStayAlsoAcrossAClosure() {
        assertThat(stays(step(0, A, B, 500), step(1, B, B, 200), step(3, B, B, 100)))
                .containsExactly(new Stay(B, 800).between(0, 3));
    }

    @Test
    void aPauseOnAnOpenBlockBeginsAnotherStay() {
        assertThat(stays(step(0, A, A, 500), step(2, A, A, 200)))
                .containsExactly(new Stay(A, 500).between(0, 0), new Stay(A, 200).between(2, 2));
    }

    @Test
    void aMoveAheadOfTheWorkIsAStopWithoutWork() {
        assertThat(stays(step(0, A, B, 0), step(1, B, B, 200)))
                .containsExactly(new Stay(B, 0).between(0, 0), new Stay(B, 200).between(1, 1));
    }

    @Test
    void aPeriodThatUsesTheReserveHasAStayOfItsOwn() {
        assertThat(stays(step(0, A, A, 100), step(1, A, A, 1000), step(2, A, A, 900), step(3, A, A, 100)))
                .containsExactly(
                        new Stay(A, 100).between(0, 0),
                        new Stay(A, 1000).between(1, 1),
                        new Stay(A, 1000).between(2, 3));
    }

    @Test
    void rowsAreNumberedByMachineAndThenInOrder() {
        Sequence sequence =
                new Sequence(List.of(List.of(new Stay(A, 1), new Stay(B, 2)), List.of(), List.of(new Stay(B, 3))));
        assertThat(sequence.changed((row, stay) -> stay.between(row, row)).rows())
                .containsExactly(
                        new Sequence.Row(0, new Stay(A, 1).between(0, 0)),
                        new Sequence.Row(0, new Stay(B, 2).between(1, 1)),
                        new Sequence.Row(2, new Stay(B, 3).between(2, 2)));
    }
}
