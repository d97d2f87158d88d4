package dev.forecut.planning.feedback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Response;
import dev.forecut.io.CaseText;
import dev.forecut.tactical.scenarios.Outlook;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A newsvendor: a m³ costs 40 to cut and sells for 50, up to a demand that is anywhere from 250 to 750. The rest is lost. */
class HedgeTest {
    private final CaseText text = CaseText.company()
            .yaml("uncertainty: [{parameter: demand, distribution: uniform, min: 0.5, max: 1.5}]")
            .table("periods", "period,days|P1,10")
            .table("harvesting", "block,system,m3_per_hour,cost_per_m3|A,ctl,10,40")
            .table("volumes", "block,product,volume_m3|A,logs,900")
            .table("markets", "mill,good,kind,quantity,price|Mill,logs,spot,500,50");

    private ForestCase forest = text.forest();

    private WorkablePlan expected = FeedbackTest.mend(forest, Outlook.EXPECTED);

    private double harvestM3(Hedge hedge) {
        return FeedbackTest.checked(
                        ScenarioGenerator.expected(forest),
                        hedge.plan(forest, 1, expected, FeedbackTest.SOLVER, FeedbackTest.LIMITS))
                .plan()
                .harvestM3();
    }

    /** The last m³ pays if it sells four times in five. Sixteen scenarios are 31 m³ apart. */
    @Test
    void theHedgedPlanCutsToTheCriticalQuantile() {
        assertThat(expected.plan().harvestM3()).isEqualTo(500);
        assertThat(harvestM3(Hedge.HEDGED)).isCloseTo(350, within(16.0));
    }

    /** With half the weight on the lowest tenth, a fifth of the weight lies below the demand's 1/27.5 quantile, 268. */
    @Test
    void theCautiousPlanCutsLess() {
        assertThat(harvestM3(Hedge.CAUTIOUS)).isCloseTo(268, within(16.0));
    }

    @Test
    void theMarginOnDemandComesNearTheSameQuantile() {
        assertThat(MarginSearch.run(forest, 1, Response.DISPATCH, expected, FeedbackTest.SOLVER, FeedbackTest.LIMITS)
                        .outlook()
                        .margins())
                .containsExactly(Map.entry(Parameter.DEMAND, 0.7));
    }

    @Test
    void aCostThatNoPlanCanAvoidChangesNoHedge() {
        forest = text.table("volumes", "block,product,volume_m3|A,logs,900|A,rare,0")
                .table(
                        "markets",
                        "mill,good,kind,quantity,price,shortage_cost|Mill,logs,spot,500,50,|Mill,rare,contract,100,0,1e7")
                .forest();
        expected = FeedbackTest.mend(forest, Outlook.EXPECTED);
        assertThat(expected.profit()).isLessThan(-1e8);
        theHedgedPlanCutsToTheCriticalQuantile();
    }
}
