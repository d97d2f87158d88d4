package dev.forecut.planning.feedback;

import static dev.forecut.planning.feedback.FeedbackTest.LIMITS;
import static dev.forecut.planning.feedback.FeedbackTest.SOLVER;
import static dev.forecut.planning.feedback.FeedbackTest.checked;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.Tokens;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.io.CaseText;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.read.CaseUse;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.scenarios.Outlook;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalmTest {
    private static Schedule schedule(WorkablePlan plan) {
        return plan.anticipation().schedule();
    }

    private static TacticalResult solve(Conditions expected) {
        return new TacticalPlanner(SOLVER).plan(expected, TacticalMethod.AUTO, LIMITS);
    }

    private static WorkablePlan fewMoves(ForestCase forest, WorkablePlan start) {
        Conditions expected = ScenarioGenerator.expected(forest);
        TacticalResult solved = solve(expected);
        WorkablePlan few = checked(expected, FewMoves.plan(forest, 1, solved, start, SOLVER, LIMITS));
        assertThat(schedule(few).moves()).isLessThanOrEqualTo(schedule(start).moves());
        assertThat(few.netProfit()).isGreaterThanOrEqualTo(start.netProfit() - 0.01 * Math.abs(start.netProfit()));
        return few;
    }

    @Test
    @Tag("slow")
    void aDefaultPlanHasFewMovesAndWorkAtEveryStop() {
        ForestCase forest = CaseReader.read(CaseText.ROOT.resolve("configs/synthetic/cases/company-30"), CaseUse.SAMPLE)
                .forest();
        Conditions expected = ScenarioGenerator.expected(forest);
        WorkablePlan plan = checked(
                expected,
                new Feedback(SOLVER, expected, LIMITS.withGap(0.01))
                        .mend(new TacticalPlanner(SOLVER).plan(expected, TacticalMethod.AUTO, LIMITS.withGap(0.01))));
        assertThat(schedule(plan).moves()).isLessThanOrEqualTo(36);
        assertThat(schedule(plan).steps()).allMatch(step -> step.m3() > 0);
        assertThat(plan.plan().targets())
                .allMatch(target -> target.m3() >= Tokens.WORTHWHILE_HOURS * forest.m3PerHour(target) - 1e-3);
    }

    /** No block has a position, and each system has three blocks of its own. */
    @Test
    void needsNoDistanceBetweenTheBlocksOfTwoSystems() {
        ForestCase forest = CaseText.company()
                .table("periods", "period,days|P1,10|P2,10|P3,10")
                .table("blocks", "block|A|B|C|D|E|F")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,cable,D,10")
                .table(
                        "harvesting",
                        "block,system,m3_per_hour|A,ctl,10|B,ctl,10|C,ctl,10|D,cable,10|E,cable,10|F,cable,10")
                .table(
                        "volumes",
                        "block,product,volume_m3|A,logs,900|B,logs,900|C,logs,900|D,logs,900|E,logs,900|F,logs,900")
                .table("distances", "from,to,km|A,B,10|B,C,10|A,C,20|D,E,10|E,F,10|D,F,20")
                .forest();
        WorkablePlan plan = FeedbackTest.mend(forest, Outlook.EXPECTED);
        assertThat(plan.plan().harvestM3()).isCloseTo(6 * 900, within(0.01));
        assertThat(schedule(plan).moves()).isEqualTo(4);
    }

    /** Moves are free, and the mill takes 400 m³ in each period from any block. C alone has enough for both. */
    @Test
    void atEqualProfitItTakesThePlanWithFewerMoves() {
        WorkablePlan plan = FeedbackTest.mend(
                CaseText.company()
                        .yaml("moves: {road_factor: 1, lowbed_cost_per_hour: 0}")
                        .table("blocks", "block,x_km,y_km|A,0,0|B,40,0|C,80,0|D,40,10|E,40,20")
                        .table("harvesting", "block,system,m3_per_hour|A,ctl,10|B,ctl,10|C,ctl,10|D,ctl,10|E,ctl,10")
                        .table("volumes", "block,product,volume_m3|B,logs,300|C,logs,800|D,logs,300|E,logs,200")
                        .table("markets", "mill,good,kind,quantity,price|Mill,logs,spot,400,50")
                        .forest(),
                Outlook.EXPECTED);
        assertThat(plan.feedback().before().targets()).anyMatch(target -> target.block() != 2);
        assertThat(plan.netProfit()).isCloseTo(800 * 50, within(0.01));
        assertThat(schedule(plan).moves()).isEqualTo(1);
    }

    /** C, 80 km away, nets 137.50 more than B at 10 km. That is 0.35% of the profit. */
    @ParameterizedTest
    @CsvSource({"0.01, 1", "0, 2"})
    void withinTheGapItTakesTheShorterRide(double gap, int block) {
        Conditions expected = CaseText.company()
                .table("periods", "period,days|P1,10")
                .table("blocks", "block,x_km,y_km,stumpage_per_m3|A,0,0,0|B,10,0,0.5|C,80,0,0")
                .table("volumes", "block,product,volume_m3|B,logs,800|C,logs,800")
                .table("markets", "mill,good,kind,quantity,price|Mill,logs,spot,800,50")
                .asStated();
        WorkablePlan plan = new Feedback(SOLVER, expected, LIMITS.withGap(gap)).mend(solve(expected));
        assertThat(plan.plan().targets()).map(Target::block).containsExactly(block);
    }

    /** After its move of 450, B adds 300 to A's 75,000 if it has 15 m³, and 1,550 if it has 40. */
    @ParameterizedTest
    @ValueSource(ints = {15, 40})
    void fewMovesGivesUpABlockOnlyIfItAddsUnderOnePercent(int m3) {
        ForestCase forest = CaseText.company()
                .table("volumes", "block,product,volume_m3|A,logs,1500|B,logs," + m3)
                .forest();
        WorkablePlan usual = FeedbackTest.mend(forest, Outlook.EXPECTED);
        assertThat(schedule(usual).moves()).isEqualTo(1);
        assertThat(fewMoves(forest, usual).plan().targets().stream()
                        .map(Target::block)
                        .distinct())
                .hasSize(m3 == 15 ? 1 : 2);
    }

    @ParameterizedTest
    @ValueSource(longs = {2, 5, 7})
    @Tag("slow")
    void theSameCaseGivesTheSamePlans(long seed) {
        ForestCase forest = FeedbackTest.cramped(seed).forest();
        WorkablePlan first = FeedbackTest.mend(forest, Outlook.EXPECTED, FeedbackTest.BRIEFLY);
        WorkablePlan second = FeedbackTest.mend(forest, Outlook.EXPECTED, FeedbackTest.BRIEFLY);
        assertThat(second.plan()).isEqualTo(first.plan());
        assertThat(schedule(second)).isEqualTo(schedule(first));
        assertThat(fewMoves(forest, second).plan())
                .isEqualTo(fewMoves(forest, first).plan());
    }
}
