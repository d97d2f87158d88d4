package dev.forecut.workbench.drafts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import dev.forecut.io.CaseText;
import dev.forecut.planning.study.LivePlanner;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solvers;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Two crews cut 1,000 m³ in each of four periods, and moves are so short that they hardly count. Blocks A to F have 900 m³ each. A and B
 * are closed in P3, and M2 is banned from F.
 */
class EditorTest {
    private static final int M1 = 0;
    private static final int M2 = 1;
    private static final String BLOCKS = "ABCDEF";

    private final CaseText text = CaseText.company()
            .file("case.yaml", "format: 2\nmoves: {workload_tolerance: 1, drive_max_km: 5}\n")
            .table("periods", "period,days|P1,10|P2,10|P3,10|P4,10")
            .table("blocks", "block,x_km,y_km", 6, block -> BLOCKS.charAt(block) + "," + 0.001 * block + ",0")
            .table("harvesting", "block,system,m3_per_hour", 6, block -> BLOCKS.charAt(block) + ",ctl,10")
            .table("volumes", "block,product,volume_m3", 6, block -> BLOCKS.charAt(block) + ",logs,900")
            .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,D,10")
            .table("closures", "block,period|A,P3|B,P3")
            .table("bans", "machine,block|M2,F");

    /** M1 has A, B and C, and M2 has D, each in a period of its own from P1 on. */
    private Sequence sequence = new Sequence(List.of(List.of(stay(0, 0), stay(1, 1), stay(2, 2)), List.of(stay(3, 0))));

    private static Stay stay(int block, int period) {
        return new Stay(block, 900).between(period, period);
    }

    private Editor.Edited edit(Edit edit) {
        ForestCase forest = text.forest();
        Editor.Edited edited = new Editor(
                        ScenarioGenerator.expected(forest),
                        new LivePlanner(forest, Solvers.open(Solvers.Choice.HIGHS, notice -> {}), Limits.NONE),
                        sequence)
                .apply(edit);
        sequence = edited.sequence();
        return edited;
    }

    /** As "A 900 P1-P2". */
    private List<String> stays(int machine) {
        return sequence.of(machine).stream()
                .map(stay -> BLOCKS.charAt(stay.block()) + " " + Math.round(stay.m3()) + " P" + (stay.fromPeriod() + 1)
                        + "-P" + (stay.toPeriod() + 1))
                .toList();
    }

    private static Edit.At at(int machine, int place) {
        return new Edit.At(machine, place);
    }

    @Test
    void aStayGoesToAnotherCrewAndLeavesTheOthersInTheirPeriods() {
        Editor.Edited edited = edit(new Edit.Move(at(M1, 1), new Edit.Spot(M2, 1, 1)));

        assertThat(stays(M1)).containsExactly("A 900 P1-P1", "C 900 P3-P3");
        assertThat(stays(M2)).containsExactly("D 900 P1-P1", "B 900 P2-P2");
        assertThat(edited.label()).isEqualTo("Move B to M2 in P2");
        assertThat(edited.focus()).isEqualTo(at(M2, 1));
        assertThat(edited.sideEffects()).isEmpty();
    }

    @Test
    void theStaysThatOnePassesMoveUp() {
        edit(new Edit.Move(at(M1, 0), new Edit.Spot(M1, 1, 1)));
        assertThat(stays(M1)).containsExactly("B 900 P1-P2", "A 900 P1-P2", "C 900 P3-P3");
    }

    /** Otherwise the crew would wait on B through P3, and C would be lost. */
    @Test
    void aStayThatIsPushedPastItsClosingIsCutShortAndTheEditSaysSo() {
        Editor.Edited edited = edit(new Edit.BringIn(4, new Edit.Spot(M1, 0, 0)));

        assertThat(stays(M1)).containsExactly("E 900 P1-P1", "A 900 P1-P2", "B 199 P2-P2", "C 900 P3-P3");
        assertThat(edited.sideEffects()).isEqualTo("There is then no time for 701 m³ of B, which is left standing.");
    }

    @Test
    void aStayWithoutRoomIsNotMistakenForAnotherOnItsBlock() {
        sequence = new Sequence(List.of(
                List.of(
                        stay(2, 0).withM3(400),
                        stay(0, 3),
                        stay(1, 3).withM3(100).locked(true)),
                List.of(stay(2, 1).withM3(500))));

        assertThatThrownBy(() -> edit(new Edit.Move(at(M2, 0), new Edit.Spot(M1, 3, 3))))
                .hasMessageContaining("M1 has no time for C there");
    }

    @Test
    void aLockedStayIsNeverCutShort() {
        edit(new Edit.Lock(at(M1, 1), true));
        edit(new Edit.BringIn(4, new Edit.Spot(M1, 0, 0)));
        assertThat(sequence.of(M1)).contains(stay(1, 1).locked(true));
    }

    @Test
    void aStayDoesNotBeginWithLessThanTheLeastVisit() {
        text.file(
                "case.yaml",
                "format: 2\nrules: {min_visit_m3: 300}\nmoves: {workload_tolerance: 1, drive_max_km: 5}\n");
        assertThat(edit(new Edit.BringIn(4, new Edit.Spot(M2, 1, 0))).label()).isEqualTo("Give E to M2 in P2");
    }

    @Test
    void gapsCloseAndStaysAreSplitResizedSwappedAndReplaced() {
        edit(new Edit.TakeOut(at(M1, 0)));
        assertThat(stays(M1)).containsExactly("B 900 P2-P2", "C 900 P3-P3");
        edit(new Edit.CloseGaps(at(M1, 0)));
        assertThat(stays(M1)).containsExactly("B 900 P1-P2", "C 900 P1-P3");

        edit(new Edit.Split(at(M2, 0), 400));
        assertThat(stays(M2)).containsExactly("D 400 P1-P1", "D 500 P1-P1");
        edit(new Edit.Resize(at(M2, 1), 200, 3));
        assertThat(stays(M2)).containsExactly("D 400 P1-P1", "D 200 P1-P4");
        edit(new Edit.Replace(at(M2, 1), 4));
        edit(new Edit.Swap(at(M1, 0), at(M2, 0)));
        assertThat(stays(M1)).first().isEqualTo("D 400 P1-P1");
        assertThat(stays(M2)).containsExactly("B 900 P1-P1", "E 900 P1-P2");
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of(new Edit.BringIn(5, new Edit.Spot(M2, 1, 1)), "M2 is banned from F."),
                Arguments.of(
                        new Edit.Move(at(M1, 0), new Edit.Spot(M2, 1, 2)),
                        "A cannot be cut in P3, since the block is closed then."),
                Arguments.of(new Edit.Move(at(M1, 0), new Edit.Spot(M1, 2, 1)), "M1 has no time for A there"),
                Arguments.of(new Edit.BringIn(0, new Edit.Spot(M2, 1, 1)), "Nothing of A is left standing."),
                Arguments.of(new Edit.Resize(at(M1, 0), 950, Stay.UNSTATED), "can have from 1 to 900 m³"),
                Arguments.of(new Edit.Resize(at(M1, 2), 500, 0), "begins in P3, so it cannot end before that"),
                Arguments.of(new Edit.Split(at(M1, 0), 900), "a volume above 0 and below that"),
                Arguments.of(new Edit.TakeOut(at(M2, 0)), "This stay on D is locked."),
                Arguments.of(new Edit.TakeOut(at(M2, 1)), "no such stay"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void anEditThatIsNotAllowedSaysWhy(Edit refused, String reason) {
        edit(new Edit.Lock(at(M1, 2), refused instanceof Edit.Move));
        edit(new Edit.Lock(at(M2, 0), true));
        assertThatThrownBy(() -> edit(refused)).isInstanceOf(Refusal.class).hasMessageContaining(reason);
    }
}
