package dev.forecut.planning.feedback;

import static dev.forecut.planning.feedback.FeedbackTest.LIMITS;
import static dev.forecut.planning.feedback.FeedbackTest.SOLVER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.PreviousPlan;
import dev.forecut.core.model.Target;
import dev.forecut.io.CaseText;
import dev.forecut.solver.Limits;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.scenarios.Outlook;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The plans that start from the expected-value one. After its move, B adds 300 to A's 75,000, so few moves would give it up. */
class NamedPlansTest {
    private static final Limits NO_TIME = LIMITS.withSeconds(0);

    private final ForestCase forest = CaseText.company()
            .table("volumes", "block,product,volume_m3|A,logs,1500|B,logs,15")
            .forest();

    private final WorkablePlan usual = FeedbackTest.mend(forest, Outlook.EXPECTED);

    private static WorkablePlan fewMoves(ForestCase forest, WorkablePlan start, Limits limits) {
        TacticalResult solved =
                new TacticalPlanner(SOLVER).plan(ScenarioGenerator.expected(forest), TacticalMethod.AUTO, LIMITS);
        return FewMoves.plan(forest, 1, solved, start, SOLVER, limits);
    }

    @ParameterizedTest
    @EnumSource(Hedge.class)
    void aHedgeWithoutTimeSaysThatTheClockCutItShort(Hedge hedge) {
        assertThat(hedge.plan(forest, 1, usual, SOLVER, LIMITS).anticipation().cutShortByClock())
                .isFalse();
        assertThat(hedge.plan(forest, 1, usual, SOLVER, NO_TIME).anticipation().cutShortByClock())
                .isTrue();
    }

    @Test
    void fewMovesSaysSoAlsoWhenItFallsBackOnItsStart() {
        WorkablePlan hurried = fewMoves(forest, usual, NO_TIME);
        assertThat(hurried.plan()).isEqualTo(usual.plan());
        assertThat(usual.anticipation().cutShortByClock()).isFalse();
        assertThat(hurried.anticipation().cutShortByClock()).isTrue();
    }

    @Test
    void fewMovesKeepsAFrozenVisit() {
        assertThat(fewMoves(forest, usual, LIMITS).plan().targets())
                .map(Target::block)
                .doesNotContain(1);

        PreviousPlan previous =
                new PreviousPlan("earlier", usual.plan().targets(), List.of(), List.of(), 0, 2, Double.NaN, Double.NaN);
        ForestCase frozen = forest.withYear(forest.soFar().withPrevious(previous), forest.calendar());
        assertThat(fewMoves(frozen, FeedbackTest.mend(frozen, Outlook.EXPECTED), LIMITS)
                        .plan()
                        .targets())
                .map(Target::block)
                .contains(1);
    }
}
