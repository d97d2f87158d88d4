package dev.forecut.simulator;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.List;

/**
 * Replays one plan. The rules follow the plan lot by lot and answer deviations only, so in its own scenario a plan earns its tactical
 * profit. A simulator is immutable, and each replay has its own state. The time is about linear in the plan's flows.
 */
public final class Simulator {
    private static final List<Rule> RULES =
            List.of(new CutTargets(), new HaulLogs(), new BuyLogs(), new ProcessAndSell(), new WriteOffLogs());

    private final Orders orders;

    public Simulator(ForestCase forest, Plan plan) {
        orders = new Orders(forest, plan);
    }

    public Outcome replay(Conditions conditions) {
        return replay(conditions, Schedule.IDLE);
    }

    /** Replays with each machine's hours less its move hours in the schedule. The outcome leaves out the cost of the moves. */
    public Outcome replay(Conditions conditions, Schedule moves) {
        Replay replay = new Replay(conditions, orders, moves);
        for (int period = conditions.start().period();
                period < conditions.forest().periods().size();
                period++) {
            for (Rule rule : RULES) {
                rule.apply(replay, period);
            }
            replay.holdStock(period);
        }
        return replay.outcome();
    }
}
