package dev.forecut.planning.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Plan;
import dev.forecut.io.CaseText;
import dev.forecut.io.RandomContractors;
import dev.forecut.io.RandomRules;
import dev.forecut.solver.Limits;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SortedCaseTest {
    static LongStream seeds() {
        return RandomContractors.seeds(30);
    }

    /** The numbers of the spreadsheet's rows are all that may differ. */
    @ParameterizedTest
    @MethodSource("seeds")
    void everyOrderOfTheRowsGivesTheSameCopy(long seed) {
        CaseText text = RandomRules.company(seed, 4, 12)
                .table("distances", "from,to,km|B0,B1,7|B1,B0,9|B1,Mill0,30")
                .table("harvested", "block,period,system,volume_m3|B0,P0,ctl,10.1|B1,P0,ctl,20.3");
        text.table("periods", text.files().get("periods.csv") + "Last,7,,1,1,1,1")
                .file("case.yaml", text.files().get("case.yaml") + "name: Woods\nnow: Last\n");

        assertThat(SortedCase.of(text.shuffled(seed).forest()).forest())
                .usingRecursiveComparison()
                .ignoringFields(
                        "markets.number",
                        "purchases.number",
                        "rules.blockRows",
                        "rules.machineRows",
                        "rules.harvestLimits.row")
                .ignoringFieldsMatchingRegexes("rules\\.millCalendar\\..*(row|daysRow)")
                .isEqualTo(SortedCase.of(text.forest()).forest());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPlanComesBackAsItWasAndInTheOrderOfTheRows(long seed) {
        ForestCase forest = RandomRules.company(seed, 4, 4).shuffled(seed).forest();
        Plan plan = new TacticalPlanner(new HighsSolver())
                .plan(ScenarioGenerator.expected(forest), TacticalMethod.AUTO, Limits.NONE)
                .plan();
        SortedCase sorted = SortedCase.of(forest);
        Plan back = sorted.out().of(sorted.in().of(plan));

        assertThat(back.targets())
                .containsExactlyInAnyOrderElementsOf(plan.targets())
                .isSortedAccordingTo(Comparator.comparingInt(Target::period).thenComparingInt(Target::block));
        assertThat(back.withTargets(List.of())).isEqualTo(plan.withTargets(List.of()));
    }
}
