package dev.forecut.planning.feedback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.HarvestLimit;
import dev.forecut.core.model.PlannerRules;
import dev.forecut.core.model.Response;
import dev.forecut.io.CaseText;
import dev.forecut.planning.judge.Contender;
import dev.forecut.planning.judge.Judge;
import dev.forecut.tactical.scenarios.Outlook;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One crew can cut 1,000 m³ in a period, give or take a tenth. Cutting costs half as much in the second period, which is also its deadline. */
class SlackTest {
    private static CaseText company(double indifference) {
        return CaseText.company()
                .file(
                        "case.yaml",
                        "format: 3\nuncertainty: [{parameter: productivity, distribution: uniform, min: 0.9, max: 1.1}]\nstudy: {indifference: "
                                + indifference + "}\n")
                .table("periods", "period,days,harvest_cost_factor|P1,10,2|P2,10,1")
                .table("machines", "machine,system,hours_per_day,start_block|M,ctl,10,A")
                .table("blocks", "block,x_km,y_km,finish_by|A,0,0,P2")
                .table("harvesting", "block,system,m3_per_hour,cost_per_m3|A,ctl,10,40")
                .table("volumes", "block,product,volume_m3|A,logs,1500")
                .table("markets", "mill,good,kind,price|Mill,logs,spot,100");
    }

    private static Optional<WorkablePlan> withSlack(ForestCase forest) {
        return Slack.add(
                forest,
                1,
                Response.DISPATCH,
                Outlook.EXPECTED,
                FeedbackTest.mend(forest, Outlook.EXPECTED),
                FeedbackTest.SOLVER,
                FeedbackTest.LIMITS);
    }

    private static long futuresMissed(ForestCase forest, WorkablePlan plan) {
        Judge judge = new Contender(forest, plan.plan(), plan.anticipation().schedule(), Response.DISPATCH).judge();
        ScenarioGenerator generator = new ScenarioGenerator(forest, 7);
        return IntStream.rangeClosed(1, 100)
                .filter(number -> !judge.replay(generator.sample(Purpose.COMPARING, number))
                        .broken()
                        .isEmpty())
                .count();
    }

    @Test
    void finishesBeforeADeadlineWithHoursToSpare() {
        ForestCase forest = company(0.05).forest();
        assertThat(futuresMissed(forest, FeedbackTest.mend(forest, Outlook.EXPECTED)))
                .isGreaterThan(30);
        assertThat(futuresMissed(
                        forest,
                        FeedbackTest.checked(
                                ScenarioGenerator.expected(forest),
                                withSlack(forest).orElseThrow())))
                .isLessThan(10);
    }

    @Test
    void narrowsLimitsWithoutLettingAMinimumPassItsCap() {
        PlannerRules rules = company(0.01)
                .table("harvest_limits", "block,min_m3,max_m3|A,500,1600|,1000,1100")
                .forest()
                .rules();
        assertThat(rules.narrowed(limit -> 200, limit -> 50, row -> 0).harvestLimits())
                .extracting(HarvestLimit::minM3, HarvestLimit::maxM3)
                .containsExactly(tuple(700.0, 1550.0), tuple(1050.0, 1050.0));
    }

    @Test
    void paysNoMoreThanTheIndifference() {
        ForestCase forest = company(1e-6).forest();
        assertThat(withSlack(forest)).isEmpty();
    }
}
