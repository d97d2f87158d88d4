package dev.forecut.tactical;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.CaseText;
import dev.forecut.io.FormatTwoText;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.read.CaseUse;
import dev.forecut.io.table.BadInputException;
import dev.forecut.solver.Limits;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import org.junit.jupiter.api.Test;

class CountedConflictsTest {
    @Test
    void checkNeverWarnsOfRulesThatAPlanKeeps() {
        int warned = 0;
        for (long seed = 0; seed < 40; seed++) {
            CaseText text = FormatTwoText.random(seed);
            CaseReading reading;
            try {
                reading = text.read(CaseUse.PLAN);
            } catch (BadInputException refused) {
                continue;
            }
            if (reading.warnings().stream().anyMatch(fault -> fault.message().contains("cannot all be kept"))) {
                warned++;
                Conditions conditions = ScenarioGenerator.expected(reading.forest());
                Plan plan = new TacticalPlanner(new HighsSolver())
                        .plan(conditions, TacticalMethod.MIP, Limits.NONE)
                        .plan();
                assertThat(RuleAudit.brokenM3(conditions, plan))
                        .as("%s in %s", reading.warnings(), text)
                        .isPositive();
            }
        }
        assertThat(warned).isGreaterThan(15);
    }
}
