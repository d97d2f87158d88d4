package dev.forecut.planning.judge;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Response;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a plan's changes earn. */
public final class ChangeGain {
    private ChangeGain() {}

    /**
     * Its net profit less that of carrying on with the previous plan as far as that is possible, both dispatched in the expected
     * scenario. The crews cut only if both plans have routes.
     */
    public static double of(ForestCase forest, List<Target> targets, @Nullable Schedule schedule) {
        Conditions expected = ScenarioGenerator.expected(forest);
        ChangeCosts changes = new ChangeCosts(expected);
        Schedule routes = schedule == null ? null : changes.possibleRoutes();
        return netProfit(expected, targets, routes == null ? null : schedule)
                - netProfit(expected, changes.possibleTargets(), routes);
    }

    private static double netProfit(Conditions expected, List<Target> targets, @Nullable Schedule schedule) {
        Judge judge =
                new Contender(expected.forest(), Plan.EMPTY.withTargets(targets), schedule, Response.DISPATCH).judge();
        return judge.netProfit(expected, judge.replay(expected));
    }
}
