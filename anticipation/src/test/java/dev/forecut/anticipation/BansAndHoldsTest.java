package dev.forecut.anticipation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.anticipation.portfolio.Counting;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.io.CaseText;
import dev.forecut.solver.Limits;
import dev.forecut.solver.highs.HighsSolver;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each rule binds in a case that can be worked in the head. A to B and B to C take 3 lowbed hours and cost 450; A to C costs 600. */
class BansAndHoldsTest {
    private static final String MACHINES = "machine,system,start_block,hours_per_day,finishes_start_block|";

    private final CaseText text = CaseText.woods();
    private final Anticipator anticipator = new Anticipator(new HighsSolver());

    private Sequencing problem() {
        return SyntheticCases.problem(RuledCases.inFormat2(text));
    }

    private Anticipation anticipate(AnticipationMethod method) {
        Sequencing problem = problem();
        return anticipator.anticipate(problem.conditions(), problem.targets(), method, Limits.NONE);
    }

    private void assertCost(double cost) {
        for (AnticipationMethod method : AnticipationMethod.values()) {
            Anticipation found = anticipate(method);
            assertThat(found.verdict()).as("%s", method).isEqualTo(Verdict.FEASIBLE);
            assertThat(found.schedule().moveCost()).as("%s", method).isCloseTo(cost, within(1e-4));
        }
    }

    private List<String> causes(double shortfallM3) {
        for (AnticipationMethod method : List.of(AnticipationMethod.AUTO, AnticipationMethod.MIP)) {
            Anticipation found = anticipate(method);
            assertThat(found.verdict()).isEqualTo(Verdict.INFEASIBLE);
            assertThat(found.shortfallM3()).isCloseTo(shortfallM3, within(1e-3));
        }
        return anticipate(AnticipationMethod.AUTO).causes().stream()
                .map(Cause::sentence)
                .toList();
    }

    private void targets(String rows) {
        text.table("targets", "block,period,volume_m3|" + rows);
    }

    private void machines(String rows) {
        text.table("machines", MACHINES + rows);
    }

    private void bans(String rows) {
        text.table("bans", "machine,block|" + rows);
    }

    @Test
    void aBanBringsAnotherMachineEvenToTheBlockThatOneStandsOn() {
        machines("M1,ctl,A,10,|M2,ctl,C,10,");
        targets("A,P1,100");
        assertCost(0);
        bans("M1,A");
        assertCost(600);
    }

    @Test
    void aBannedMachineDoesNotPassThrough() {
        machines("M1,ctl,A,10,|M2,ctl,B,10,");
        text.table("distances", "from,to,km|A,C,400");
        targets("B,P1,100|C,P1,100");
        bans("M2,C");
        assertCost(900);
        bans("M2,C|M1,B");
        assertCost(1800);
    }

    @Test
    void aBanIsNamedAndCounted() {
        machines("M1,ctl,A,10,|M2,ctl,A,10,");
        targets("A,P1,1300");
        bans("M2,A");
        assertThat(Counting.leastUncutM3(problem())).isCloseTo(300, within(1e-6));
        assertThat(causes(300))
                .singleElement()
                .asString()
                .startsWith("P1: M2 is banned from A, where it is needed for")
                .endsWith("(bans: 300 m³ uncut)");
    }

    @Test
    void aBannedMachineKeepsItsWorkload() {
        machines("M1,ctl,A,10,|M2,ctl,A,10,");
        text.yaml("moves: {road_factor: 1, workload_tolerance: 0.5}");
        targets("A,P1,400");
        bans("M2,A");
        assertThat(Counting.rulesOut(problem())).isTrue();
        assertThat(causes(0))
                .singleElement()
                .asString()
                .contains("M2 falls 100 m³ short")
                .endsWith("; M2 is banned from A");
    }

    @Test
    void aHeldMachineWaitsForATargetBeyondTheRollingWindow() {
        text.table("periods", "period,days|P1,10|P2,10|P3,10").table("distances", "from,to,km|B,C,400|A,C,400");
        targets("B,P1,100|A,P3,100");
        machines("M1,ctl,A,10,|M2,ctl,C,10,");
        assertCost(900);
        machines("M1,ctl,A,10,yes|M2,ctl,C,10,");
        assertCost(1800);
        Sequencing problem = problem();
        assertThat(anticipator
                        .sequence(problem.conditions(), problem.targets(), AnticipationMethod.ROLLING, Limits.NONE)
                        .cost())
                .isEqualTo(1800);
    }

    @Test
    void aHeldMachineWaitsARoundForItsHelper() {
        machines("M1,ctl,A,10,yes|M2,ctl,B,10,");
        bans("M2,C");
        targets("A,P1,500|C,P1,960");
        text.table("periods", "period,days,rounds|P1,10,2");
        assertCost(1050);
        text.table("periods", "period,days,rounds|P1,10,1");
        assertThat(causes(500))
                .containsExactly(
                        "P1: M2 is banned from C, where it is needed for 99 hours (bans: 500 m³ uncut)",
                        "P1: A cannot be cut once M1 has left it for other targets (finishes_start_block: 500 m³ uncut)");
    }

    @Test
    void theShortfallKeepsAHeldMachineOrGivesUpItsBlockWhicheverLeavesLess() {
        machines("M1,ctl,A,10,yes");
        targets("B,P1,100|A,P2,500");
        assertThat(Counting.rulesOut(problem())).isTrue();
        assertThat(causes(100))
                .containsExactly(
                        "P1: M1 must stay on A until it is cleared in P2, but is needed elsewhere for 13 hours (finishes_start_block: 100 m³ uncut)");
        targets("B,P1,500|A,P2,100");
        assertThat(causes(100))
                .containsExactly(
                        "P2: A cannot be cut once M1 has left it for other targets (finishes_start_block: 100 m³ uncut)");
    }

    @Test
    void aHoldAlsoWaitsForAnotherSystem() {
        text.table("harvesting", "block,system,m3_per_hour|A,ctl,10|B,ctl,10|A,tree,10")
                .table("targets", "block,period,system,volume_m3|B,P1,ctl,100|A,P2,tree,300");
        machines("M1,ctl,A,10,|M2,tree,A,10,");
        assertCost(450);
        machines("M1,ctl,A,10,yes|M2,tree,A,10,");
        assertThat(causes(100)).singleElement().asString().contains("M1 must stay on A");
    }

    @Test
    void routesAreFeasibleOnlyIfTheLastCutsComeBeforeTheMove() {
        machines("M1,ctl,A,10,yes|M2,ctl,B,10,");
        text.table("periods", "period,days,rounds|P1,10,2");
        targets("A,P1,1200|B,P1,100|C,P1,100");
        Sequencing problem = problem();
        Routes routes = new Routes(problem);
        routes.set(0, 0, new int[] {0, 2});
        routes.set(1, 0, new int[] {0, 1});
        assertThat(Scheduled.of(problem, routes).isFeasible()).isTrue();
        routes.set(1, 0, new int[] {1, 0});
        assertThat(Scheduled.of(problem, routes).uncutM3()).isPositive();
    }

    @Test
    void routesOntoABannedBlockAreNotFeasible() {
        machines("M1,ctl,A,10,|M2,ctl,B,10,");
        targets("B,P1,100");
        bans("M1,B");
        Sequencing problem = problem();
        Routes routes = new Routes(problem);
        routes.set(0, 0, new int[] {1});
        assertThat(Scheduled.of(problem, routes).isFeasible()).isFalse();
        assertThat(Scheduled.of(problem, routes.within(problem)).isFeasible()).isTrue();
    }
}
