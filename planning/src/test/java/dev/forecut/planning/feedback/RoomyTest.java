package dev.forecut.planning.feedback;

import static dev.forecut.planning.feedback.FeedbackTest.LIMITS;
import static dev.forecut.planning.feedback.FeedbackTest.SOLVER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.anticipation.shortfall.Glance;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.CaseText;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.scenarios.Outlook;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoomyTest {
    private static final String PACE = "{parameter: productivity, distribution: uniform, min: 0.5, max: 1.5}";

    /** One machine, which is expected to cut 1,000 m³ in the one period, stands on more than that. */
    private static ForestCase forest(String rules, String uncertainty) {
        return CaseText.company()
                .yaml("rules: {" + rules + "}", "uncertainty: [" + uncertainty + "]")
                .table("periods", "period,days|P1,10")
                .table("volumes", "block,product,volume_m3|A,logs,2000")
                .forest();
    }

    private static WorkablePlan roomy(ForestCase forest) {
        Conditions expected = ScenarioGenerator.expected(forest);
        TacticalResult solved = new TacticalPlanner(SOLVER).plan(expected, TacticalMethod.AUTO, LIMITS);
        WorkablePlan start = new Feedback(SOLVER, expected, LIMITS).mend(solved);
        WorkablePlan roomy = FeedbackTest.checked(expected, Roomy.plan(forest, 1, solved, start, SOLVER, LIMITS));

        ScenarioGenerator others = new ScenarioGenerator(forest, 2);
        assertThat(IntStream.rangeClosed(1, 500)
                        .filter(number -> Glance.fits(
                                others.sample(Purpose.MEASURING, number),
                                roomy.plan().targets(),
                                roomy.anticipation().schedule()))
                        .count())
                .isGreaterThanOrEqualTo(400);
        return roomy;
    }

    /** The machine cuts at least 700 m³ in 80% of the futures, and 640 in the 86% that are aimed at. */
    @Test
    void cutsNearlyTheMostThatFitsInFourFuturesOfFive() {
        assertThat(roomy(forest("", PACE)).netProfit()).isBetween(610.0 * 50, 700.0 * 50);
    }

    /** The poorest futures have no room for any visit. The product of the two factors is above 0.55 in 86% of them. */
    @Test
    void cutsEvenIfThePoorestFutureAllowsNoVisit() {
        ForestCase forest = forest("min_visit_m3: 400", PACE + ", " + PACE.replace("productivity", "machine_hours"));
        assertThat(roomy(forest).plan().harvestM3()).isGreaterThan(500);
    }

    @Test
    void isTheExpectedPlanIfNothingAboutTimeIsUncertain() {
        ForestCase forest = forest("", PACE.replace("productivity", "price"));
        assertThat(roomy(forest).plan())
                .isEqualTo(FeedbackTest.mend(forest, Outlook.EXPECTED).plan());
    }

    @Test
    void theSameSeedGivesTheSamePlan() {
        assertThat(roomy(forest("", PACE)).plan())
                .isEqualTo(roomy(forest("", PACE)).plan());
    }
}
