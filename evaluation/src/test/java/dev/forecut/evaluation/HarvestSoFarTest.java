package dev.forecut.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.PreviousPlan;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.accounts.Years;
import dev.forecut.io.CaseText;
import java.util.List;
import org.junit.jupiter.api.Test;

class HarvestSoFarTest {
    /** Of A's 500 m³, 100 were cut in P1 and 150 in P2. */
    private static ForestCase nearPlanOf(Target... targets) {
        ForestCase forest = CaseText.company()
                .yaml("now: P3")
                .withRules()
                .table("periods", "period,days|P1,10|P2,10|P3,10")
                .table("harvested", "block,period,volume_m3|A,P1,100|A,P2,150")
                .forest();
        PreviousPlan previous =
                new PreviousPlan("earlier", List.of(targets), List.of(), List.of(), 0, 0, Double.NaN, Double.NaN);
        return forest.withYear(forest.soFar().withPrevious(previous), forest.calendar());
    }

    @Test
    void aPlanThatWasMadeInMidYearIsComparedOnlyFromItsFirstTarget() {
        ForestCase forest = nearPlanOf(new Target(0, 1, 0, 200), new Target(0, 2, 0, 200));
        HarvestSoFar soFar = new HarvestSoFar(forest);
        assertThat(soFar.byPeriod()).map(HarvestSoFar.PeriodLine::plannedM3).containsExactly(null, 200.0);
        assertThat(soFar.byBlock().get(0)).isEqualTo(new HarvestSoFar.BlockLine("A", 200.0, 250, -50.0, 250));
        assertThat(soFar.sentence()).contains("From P2,", "50 m³ behind that plan's 200 m³");
        assertThat(Revision.of(
                                new Conditions(forest, Scenario.AS_STATED),
                                List.of(new Target(0, 2, 0, 250)),
                                null,
                                Years.withoutFlows(new Conditions(forest, Scenario.AS_STATED), Schedule.IDLE),
                                Double.NaN)
                        .orElseThrow()
                        .changes())
                .map(Revision.Change::reason)
                .containsExactly("the block is 50 m³ behind");
    }

    @Test
    void aPlanThatStartsNowIsNotComparedAtAll() {
        assertThat(new HarvestSoFar(nearPlanOf(new Target(0, 2, 0, 200))).sentence())
                .isEqualTo("Before P3, 250 m³ were harvested on 1 block. There are 250 m³ left on 1 block.");
    }
}
