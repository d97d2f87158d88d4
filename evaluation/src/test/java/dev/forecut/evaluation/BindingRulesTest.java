package dev.forecut.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.model.Target;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.evaluation.BindingRules.State;
import dev.forecut.io.CaseText;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BindingRulesTest {
    /** Three periods, and 500 m³ on each of A, B and C. */
    static CaseText ruled(String... yaml) {
        return CaseText.company()
                .file("case.yaml", "format: 2\n" + String.join("\n", yaml) + "\n")
                .table("periods", "period,days|P1,10|P2,10|P3,10")
                .table("volumes", "block,product,volume_m3|A,logs,500|B,logs,500|C,logs,500");
    }

    static Target cut(char block, int period, double m3) {
        return new Target(block - 'A', period - 1, 0, m3);
    }

    private static List<State> states(CaseText text, Target... cuts) {
        Conditions conditions = text.asStated();
        return RuleAudit.ofCuts(conditions, List.of(cuts)).stream()
                .map(new BindingRules(conditions, List.of(cuts))::of)
                .toList();
    }

    private static CaseText withDeadline() {
        return ruled().table("blocks", "block,x_km,y_km,finish_by|A,0,0,P2|B,40,0,|C,80,0,");
    }

    @Test
    void aDeadlineBindsOnlyWhileItsBlockIsStillBeingCut() {
        assertThat(states(withDeadline(), cut('A', 1, 500), cut('B', 2, 500))).containsExactly(State.KEPT);
        assertThat(states(withDeadline(), cut('A', 1, 400), cut('A', 2, 100))).containsExactly(State.BINDS);
        assertThat(states(withDeadline(), cut('A', 2, 400), cut('A', 3, 100))).containsExactly(State.BROKEN);
    }

    @Test
    void aClosureToCuttingLeavesADeadlineNoTimeToSpare() {
        assertThat(states(withDeadline().table("closures", "block,period,closed_to|A,P2,cutting"), cut('A', 1, 500)))
                .containsExactly(State.BINDS);
        assertThat(states(withDeadline().table("closures", "block,period,closed_to|A,P2,hauling"), cut('A', 1, 500)))
                .containsExactly(State.KEPT);
    }

    @Test
    void aStartBlockHasUntilTheLastPeriod() {
        CaseText text = ruled().table(
                        "machines", "machine,system,start_block,hours_per_day,finishes_start_block|M1,ctl,B,10,yes");
        assertThat(states(text, cut('B', 1, 500))).containsExactly(State.KEPT);
        assertThat(states(text, cut('B', 1, 400), cut('B', 3, 100))).containsExactly(State.BINDS);
        assertThat(states(text, cut('B', 1, 400))).containsExactly(State.BROKEN);
    }

    @ParameterizedTest
    @CsvSource({"99, BROKEN, KEPT", "100, BINDS, KEPT", "101, KEPT, KEPT", "299.8, KEPT, BINDS", "301, KEPT, BROKEN"})
    void aLimitBindsWhereItIsReached(double m3, State least, State most) {
        assertThat(states(ruled().table("harvest_limits", "min_m3,max_m3|100,300"), cut('A', 1, m3)))
                .containsExactly(least, most);
    }

    @Test
    void finishingAStartedBlockIsNotSaidToBind() {
        assertThat(states(ruled("rules: {finish_started_blocks: true}"), cut('A', 1, 500)))
                .containsExactly(State.KEPT);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, BINDS", "100, 99.9, BINDS", "100, 90, KEPT", "Infinity, 90, KEPT"})
    void aMillBindsWhenShutOrFull(double roomM3, double usedM3, State state) {
        assertThat(BindingRules.ofRoom(roomM3, usedM3)).isEqualTo(state);
    }

    /** C needs Branch, which needs Spur. Main is ready from the start. */
    static CaseText withRoads() {
        return ruled().table("blocks", "block,x_km,y_km,road|A,0,0,|B,40,0,Main|C,80,0,Branch")
                .table("roads", "road,build_cost,ready,after|Main,10,,|Spur,20,P2,|Branch,30,,Spur");
    }

    @Test
    void theRoadThatIsWaitedForBinds() {
        Conditions conditions = withRoads().asStated();
        BindingRules atOnce = new BindingRules(conditions, List.of(cut('B', 1, 500), cut('C', 2, 500)));
        assertThat(List.of(0, 1, 2)).map(atOnce::ofRoad).containsExactly(State.KEPT, State.BINDS, State.KEPT);
        assertThat(new BindingRules(conditions, List.of(cut('C', 3, 500))).ofRoad(1))
                .isEqualTo(State.KEPT);
        assertThat(new BindingRules(conditions, List.of()).ofRoad(1)).isEqualTo(State.KEPT);
    }
}
