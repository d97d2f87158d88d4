package dev.forecut.planning.rules;

import static dev.forecut.planning.rules.RulesBindTest.blocks;
import static dev.forecut.planning.rules.RulesBindTest.company;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Response;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.io.CaseText;
import dev.forecut.planning.feedback.Feedback;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.planning.judge.Contender;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the crews make of a rule as they play a year, on the case of {@link RulesBindTest}. */
class RulesInReplayTest {
    private static final Solver SOLVER = new HighsSolver();

    private static Outcome replay(CaseText text, Response response, Map<Parameter, double[][]> factors) {
        Conditions expected = text.asStated();
        WorkablePlan plan = new Feedback(SOLVER, expected, Limits.NONE)
                .mend(new TacticalPlanner(SOLVER).plan(expected, TacticalMethod.AUTO, Limits.NONE));
        return new Contender(expected.forest(), plan.plan(), plan.anticipation().schedule(), response)
                .judge()
                .replay(expected.in(new Scenario(factors)));
    }

    @ParameterizedTest
    @EnumSource(names = {"RULES", "DISPATCH", "REPLAN"})
    void aBlockThatIsDueIsClearedOfMoreThanWasExpectedUpToTheCap(Response response) {
        CaseText text = company().table("blocks", blocks("finish_by", "P3", "", ""));
        Map<Parameter, double[][]> more = Map.of(Parameter.STANDING_VOLUME, new double[][] {{1.4}, {1}, {1}});

        assertThat(replay(text, response, more).totalM3(Outcome.WoodBalance::cutM3))
                .isCloseTo(700, within(1e-6));
        Outcome capped = replay(text.table("harvest_limits", "max_m3|620"), response, more);
        assertThat(capped.totalM3(Outcome.WoodBalance::cutM3)).isCloseTo(620, within(1e-6));
        assertThat(capped.broken())
                .singleElement()
                .extracting(RuleUse::rule)
                .isEqualTo(new RuleRow(RuleRow.Kind.FINISH_BY, 0));
        assertThat(capped.brokenM3()).isCloseTo(80, within(1e-6));
    }

    /** The move to A takes 2 + 52 / 40 hours. */
    @Test
    void aCrewIsNotOnStandbyWhileItMoves() {
        CaseText text = company("costs: {standby_per_hour: 10}")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,B,10");

        assertThat(replay(text, Response.DISPATCH, Map.of()).accounts().standby())
                .isCloseTo(10 * (300 - 50 - 3.3), within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(names = {"DISPATCH", "REPLAN"})
    void aSlowCrewStaysOnItsStartBlockUntilItIsCleared(Response response) {
        CaseText text = company()
                .table("machines", "machine,system,start_block,hours_per_day,finishes_start_block|M1,ctl,B,10,yes")
                .table("periods", "period,days,rounds|P1,10,1|P2,5,1|P3,10,1");
        Outcome slow = replay(text, response, Map.of(Parameter.PRODUCTIVITY, new double[][] {{0.8, 0.8, 0.8}}));

        assertThat(slow.brokenM3()).isZero();
        assertThat(slow.totalM3(Outcome.WoodBalance::cutM3)).isCloseTo(1_500, within(1e-6));
    }
}
