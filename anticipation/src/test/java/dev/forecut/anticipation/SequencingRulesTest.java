package dev.forecut.anticipation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.io.CaseText;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.read.CaseUse;
import dev.forecut.solver.Limits;
import dev.forecut.solver.highs.HighsSolver;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each constraint binds in a case that can be worked in the head. A to B and B to C take 3 lowbed hours and cost 450; A to C takes 4 and costs 600. */
class SequencingRulesTest {
    private static final String TWO_MACHINES = "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,B,10";

    private final CaseText text = CaseText.woods();

    /** The fast method's answer, which the paper's MIP must agree with. */
    private Anticipation anticipate() {
        CaseReading reading = text.read(CaseUse.ANTICIPATE);
        Conditions conditions = new Conditions(reading.forest(), Scenario.AS_STATED);
        Anticipator anticipator = new Anticipator(new HighsSolver());
        Anticipation fast = anticipator.anticipate(conditions, reading.targets(), AnticipationMethod.AUTO, Limits.NONE);
        Anticipation mip = anticipator.anticipate(conditions, reading.targets(), AnticipationMethod.MIP, Limits.NONE);
        assertThat(mip.verdict()).isEqualTo(fast.verdict());
        assertThat(mip.schedule().moveCost()).isCloseTo(fast.schedule().moveCost(), within(1e-4));
        assertThat(mip.shortfallM3()).isCloseTo(fast.shortfallM3(), within(1e-3));
        return fast;
    }

    private double cost() {
        Anticipation found = anticipate();
        assertThat(found.verdict()).isEqualTo(Verdict.FEASIBLE);
        assertThat(found.lowerBound()).isCloseTo(found.schedule().moveCost(), within(1e-4));
        return Math.round(found.schedule().moveCost() * 1000) / 1000.0;
    }

    private String onlyCause(double shortfallM3) {
        Anticipation found = anticipate();
        assertThat(found.verdict()).isEqualTo(Verdict.INFEASIBLE);
        assertThat(found.shortfallM3()).isCloseTo(shortfallM3, within(1e-3));
        assertThat(found.causes()).hasSize(1);
        return found.causes().get(0).sentence();
    }

    private void targets(String rows) {
        text.table("targets", "block,period,volume_m3|" + rows);
    }

    @Test
    void machinesStartOnTheirBlockAndGoOnFromWhereTheyEnd() {
        targets("A,P1,100");
        assertThat(cost()).isZero();
        targets("B,P1,100");
        assertThat(cost()).isEqualTo(450);
        targets("C,P1,100|A,P2,100");
        assertThat(cost()).isEqualTo(1200);
    }

    @Test
    void aShortMoveIsDrivenForTimeAlone() {
        text.yaml("moves: {road_factor: 1, drive_max_km: 40}").table("periods", "period,days,lowbed_hours|P1,10,0");
        targets("B,P1,900");
        assertThat(cost()).isZero();
        targets("B,P1,950");
        assertThat(onlyCause(50)).contains("5 more hours");
    }

    @Test
    void moveFactorsMultiplyAndAMachineMayArriveEarly() {
        text.table("machines", "machine,system,start_block,hours_per_day,move_factor|M1,ctl,A,10,2")
                .table("periods", "period,days,move_factor|P1,10,1|P2,10,1.5");
        targets("B,P2,100");
        assertThat(cost()).isEqualTo(900);
        text.table("closures", "block,period|B,P1");
        assertThat(cost()).isEqualTo(1350);
    }

    @Test
    void aMachineArrivesAtMostOnePeriodEarly() {
        text.table("periods", "period,days,move_factor|P1,10,1|P2,10,2|P3,10,3");
        targets("B,P3,100");
        assertThat(cost()).isEqualTo(900);
    }

    @Test
    void aMachineMayPassThroughABlockWithATargetSoon() {
        text.table("distances", "from,to,km|A,C,400");
        targets("C,P1,100");
        assertThat(cost()).isEqualTo(1800);
        targets("C,P1,100|B,P2,100");
        assertThat(cost()).isEqualTo(1350);
    }

    @Test
    void workAndMovesFitTheMachinesHours() {
        targets("B,P1,970");
        assertThat(cost()).isEqualTo(450);
        targets("B,P1,1280");
        assertThat(onlyCause(310))
                .isEqualTo(
                        "P1: the ctl machines need 31 more hours, 3 of them for moves (machine hours: 310 m³ uncut)");
    }

    @Test
    void aTargetThatOneMachineCannotFinishBringsAnother() {
        text.table("machines", TWO_MACHINES);
        targets("A,P1,1000");
        assertThat(cost()).isZero();
        text.table("periods", "period,days,productivity_factor|P1,10,0.9");
        assertThat(cost()).isEqualTo(450);
    }

    @Test
    void lowbedHoursLessTheUnavailableShare() {
        text.table("periods", "period,days,lowbed_hours|P1,10,6");
        targets("B,P1,200|C,P1,100");
        assertThat(cost()).isEqualTo(900);
        text.yaml("moves: {road_factor: 1, lowbed_unavailable_share: 0.25}");
        assertThat(onlyCause(100)).isEqualTo("P1: the lowbed needs 1.5 more hours (the moves take 6 and it has 4.5)");
    }

    @Test
    void oneBlockInEachRound() {
        targets("A,P1,300|B,P1,200|C,P1,100");
        text.table("periods", "period,days,rounds|P1,10,3");
        assertThat(cost()).isEqualTo(900);
        text.table("periods", "period,days,rounds|P1,10,2");
        assertThat(onlyCause(100)).isEqualTo("P1: the ctl machines need 1 more round for their 3 blocks (rounds is 2)");
    }

    @Test
    void crowding() {
        text.table("machines", TWO_MACHINES).table("periods", "period,days,rounds|P1,10,1");
        targets("A,P1,1500");
        assertThat(cost()).isEqualTo(450);
        text.table("blocks", "block,x_km,y_km,max_machines|A,0,0,1|B,40,0,|C,80,0,");
        assertThat(onlyCause(500))
                .isEqualTo("P1: A needs room for 1 more machine at once (crowding: max_machines is 1)");
        text.table("periods", "period,days,rounds|P1,10,2");
        targets("A,P1,1500|C,P1,10");
        assertThat(cost()).as("the first machine makes room").isEqualTo(1050);
        text.table("periods", "period,days,rounds|P1,10,600");
        assertThat(new Anticipator(new HighsSolver())
                        .anticipate(
                                text.asStated(),
                                text.read(CaseUse.ANTICIPATE).targets(),
                                AnticipationMethod.AUTO,
                                Limits.NONE)
                        .verdict())
                .isEqualTo(Verdict.FEASIBLE);
    }

    @Test
    void crowdingCountsOnlyHiredMachinesWhoseSystemHasATargetThere() {
        text.table("blocks", "block,x_km,y_km,max_machines|A,0,0,1")
                .table("harvesting", "block,system,m3_per_hour|A,ctl,10|A,cable,10")
                .table("targets", "block,period,system,volume_m3|A,P1,ctl,100")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,A,0|M3,cable,A,10");
        assertThat(cost()).isZero();
        text.table("machine_hours", "machine,period,hours|M2,P1,1");
        assertThat(onlyCause(100)).contains("P1", "crowding");
    }

    @Test
    void workloadBindsOnlyHiredMachines() {
        text.table("machines", TWO_MACHINES);
        targets("A,P1,600|B,P1,200");
        text.yaml("moves: {road_factor: 1, workload_tolerance: 0.5}");
        assertThat(cost()).isZero();
        text.yaml("moves: {road_factor: 1, workload_tolerance: 0.4}");
        assertThat(cost()).isEqualTo(450);
        text.table("machine_hours", "machine,period,hours|M2,P1,20");
        assertThat(onlyCause(0))
                .isEqualTo("P1: M2 falls 40 m³ short of an even workload (each of the ctl machines must cut 240 m³)");
        text.table("machine_hours", "machine,period,hours|M2,P1,0");
        assertThat(cost()).isEqualTo(450);
    }

    @Test
    void aSystemCutsOnlyItsOwnTargets() {
        text.table("harvesting", "block,system,m3_per_hour|A,ctl,10|A,cable,10")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,cable,C,10")
                .table("targets", "block,period,system,volume_m3|A,P1,cable,100");
        assertThat(cost()).isEqualTo(600);
    }

    @Test
    void aFailedRollingHeuristicProvesNothing() {
        text.table("periods", "period,days|P1,10");
        targets("B,P1,1000");
        CaseReading reading = text.read(CaseUse.ANTICIPATE);
        Anticipation found = new Anticipator(new HighsSolver())
                .anticipate(text.asStated(), reading.targets(), AnticipationMethod.ROLLING, Limits.NONE);
        assertThat(found.verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(found.shortfallM3()).isCloseTo(30, within(1e-6));
    }

    @Test
    void theRollingHeuristicSeesOnlyOnePeriodAhead() {
        text.table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,C,10")
                .table("periods", "period,days|P1,10|P2,10|P3,10")
                .table("blocks", "block,x_km,y_km|A,0,0|B,36,0|C,80,0");
        targets("B,P1,100|A,P3,100");
        List<Target> targets = text.read(CaseUse.ANTICIPATE).targets();
        assertThat(cost()).isEqualTo(465);
        assertThat(new Anticipator(new HighsSolver())
                        .anticipate(text.asStated(), targets, AnticipationMethod.ROLLING, Limits.NONE)
                        .schedule()
                        .moveCost())
                .isCloseTo(870, within(1e-6));
    }
}
