package dev.forecut.planning.feedback;

import static dev.forecut.planning.feedback.FeedbackTest.SOLVER;
import static dev.forecut.planning.feedback.FeedbackTest.checked;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.Target;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.CaseText;
import dev.forecut.planning.study.DefaultLimits;
import dev.forecut.scoring.Measure;
import dev.forecut.scoring.Scorer;
import dev.forecut.scoring.Tour;
import dev.forecut.solver.Limits;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What feedback's search promises: a good plan for any seed, a better one for more effort, and the same one on any threads. */
class SearchTest {
    private static final Limits LIMITS = DefaultLimits.TACTICAL.withGap(0.01);

    private static Conditions synthetic(String folder) {
        return CaseText.of(CaseText.ROOT.resolve(folder)).asStated();
    }

    private static TacticalResult solve(Conditions expected) {
        return new TacticalPlanner(SOLVER).plan(expected, TacticalMethod.AUTO, LIMITS);
    }

    private static WorkablePlan mend(
            Conditions expected, TacticalResult solved, Limits limits, int effort, double shareOfWork) {
        return checked(
                expected,
                new Feedback(SOLVER, expected, limits, new SearchEffort(effort, 1)).mend(solved, shareOfWork));
    }

    private static WorkablePlan mend(Conditions expected, TacticalResult solved, Limits limits) {
        return mend(expected, solved, limits, 1, 1);
    }

    /** An earlier search cut nothing in these cases. */
    @ParameterizedTest
    @CsvSource({"tangled-51, 14604254", "exact-fit, 658841"})
    @Tag("slow")
    void aTangledCaseKeepsItsRulesAndNetsNearTheBestKnown(String name, double bestKnown) {
        Conditions expected = synthetic("benchmarks/tangled/" + name);
        WorkablePlan plan = mend(expected, solve(expected), LIMITS);
        assertThat(RuleAudit.brokenM3(expected, plan.plan())).isZero();
        assertThat(plan.netProfit()).isGreaterThan(0.995 * bestKnown);
    }

    @Test
    void moreEffortNetsNoLessAndThreadsChangeNothing() {
        Conditions expected = synthetic("configs/synthetic/cases/company-10");
        TacticalResult solved = solve(expected);
        WorkablePlan usual = mend(expected, solved, LIMITS, 1, 0.05);
        WorkablePlan longer = mend(expected, solved, LIMITS.withThreads(3), 3, 0.05);
        assertThat(longer.netProfit()).isGreaterThanOrEqualTo(usual.netProfit());
        assertThat(longer.feedback().solves()).isGreaterThan(usual.feedback().solves());
        assertThat(mend(expected, solved, LIMITS, 3, 0.05).anticipation().schedule())
                .isEqualTo(longer.anticipation().schedule());
    }

    @Test
    void withNoTimeAtAllThePlanStillHasMostOfTheHarvest() {
        Conditions expected = synthetic("configs/synthetic/cases/company-30");
        TacticalResult solved = solve(expected);
        WorkablePlan plan = mend(expected, solved, LIMITS.withSeconds(0));
        assertThat(plan.anticipation().cutShortByClock()).isTrue();
        assertThat(plan.netProfit()).isGreaterThan(0.9 * solved.profit());
    }

    @Test
    void aBlockWithRoomForNoMachineIsLeftStanding() {
        Conditions expected = CaseText.company()
                .table("blocks", "block,x_km,y_km,max_machines|A,0,0,|B,10,0,0|C,80,0,")
                .table("volumes", "block,product,volume_m3|A,logs,500|B,logs,500")
                .asStated();
        assertThat(mend(expected, solve(expected), LIMITS).plan().targets())
                .map(Target::block)
                .containsOnly(0);
    }

    /** Each machine cuts 1,000 m³ in a period, and two fit on the block. */
    @Test
    void theRoomOfABlockBoundsWhatTheTacticalModelGivesIt() {
        Conditions expected = CaseText.company()
                .table("blocks", "block,x_km,y_km,max_machines|A,0,0,2|B,10,0,|C,80,0,")
                .table(
                        "machines",
                        "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,A,10|M3,ctl,B,10|M4,ctl,B,10")
                .table("volumes", "block,product,volume_m3|A,logs,9000")
                .asStated();
        BlockRoom room = new BlockRoom(new Operations(expected));
        assertThat(room.shareBeyond(solve(expected).plan().targets())).isCloseTo(0.5, within(1e-6));
        Conditions limited = new Conditions(room.asLimits(), expected.scenario());
        assertThat(new TacticalPlanner(SOLVER).quickTargets(limited, LIMITS))
                .hasSize(2)
                .allSatisfy(target -> assertThat(target.m3()).isCloseTo(2_000, within(1e-3)));
    }

    /** A has room for one machine and needs 120 hours at once. M1 may use all of its 100, since M2 then keeps the reserve of their system. */
    @Test
    void aCrewUsesItsPartOfTheReserveRatherThanMissADeadline() {
        Conditions expected = CaseText.company()
                .file("case.yaml", "format: 2\nrules: {capacity_reserve: 0.1}\nmoves: {workload_tolerance: 1}\n")
                .table("periods", "period,days", 40, period -> "P" + period + ",10")
                .table("blocks", "block,x_km,y_km,max_machines,finish_by|A,0,0,1,P0|B,40,0,,|C,80,0,,")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,B,10")
                .table("volumes", "block,product,volume_m3|A,logs,1200")
                .asStated();
        WorkablePlan plan = mend(expected, solve(expected), LIMITS, 1, 0.05);
        assertThat(RuleAudit.brokenM3(expected, plan.plan())).isCloseTo(200, within(1.0));
    }

    /** M1 works on A for 70 of its 100 hours and leaves. M2 comes after a move of 3 hours, and has 600 m³ to cut in the 30 that are left. */
    @Test
    void aCrewThatWaitsForItsTurnLosesWorkUnlessTheVolumesAllowForIt() {
        Conditions expected = CaseText.company()
                .table("periods", "period,days|P1,10")
                .table("blocks", "block,x_km,y_km,max_machines|A,0,0,1|B,40,0,|C,80,0,")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,B,10")
                .table("volumes", "block,product,volume_m3|A,logs,5000|C,logs,100")
                .asStated();
        Fitter fitter = Fitter.of(SOLVER, expected, expected, List.of());
        Scorer scorer = new Scorer(fitter.operations, List.of());
        scorer.set(0, 0, Tour.IDLE.adding(0, 0, 700).adding(1, 2, 100));
        scorer.set(1, 0, new Tour(new int[] {0}, new double[] {600}, new int[] {1}, new int[] {Tour.NO_ROW}));
        assertThat(scorer.total(Measure.WAITING_M3)).isCloseTo(300, within(1e-6));

        Fitted fitted = fitter.loosely(scorer.tours(), Limits.NONE).orElseThrow();
        assertThat(fitted.total(Measure.WAITING_M3)).isCloseTo(0, within(1e-6));
        assertThat(fitted.planned().plan().harvestM3()).isCloseTo(1_100, within(1e-3));
    }
}
