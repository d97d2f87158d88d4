package dev.forecut.simulator;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.Trace;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.simulator.cutting.CrewsOnSite;
import dev.forecut.simulator.cutting.CutTargets;
import dev.forecut.simulator.cutting.Cutter;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Plays a plan through scenarios. Each replay has its own state, and apart from a dispatcher takes time about linear in the flows. */
public final class Simulator {
    private static final List<Rule> RULES =
            List.of(new HaulLogs(), new BuyLogs(), new ProcessAndSell(), new WriteOffLogs());

    private final Orders orders;
    private final Cutter cutter;
    private final Supplier<List<Rule>> rules;

    private Simulator(Orders orders, Cutter cutter, Supplier<List<Rule>> rules) {
        this.orders = orders;
        this.cutter = cutter;
        this.rules = rules;
    }

    /** By the five rules. They follow the plan lot by lot and answer deviations only, so in its own scenario it earns its profit. */
    public Simulator(ForestCase forest, Plan plan) {
        this(new Orders(forest, plan), new CutTargets(forest, plan.targets(), Schedule.IDLE), () -> RULES);
    }

    /** The same, with each machine's hours less its move hours in the schedule. An outcome leaves out the cost of those moves. */
    public Simulator(ForestCase forest, Plan plan, Schedule moves) {
        this(new Orders(forest, plan), new CutTargets(forest, plan.targets(), moves), () -> RULES);
    }

    /** With a new dispatcher for each replay. The machines cut if there is a schedule, and otherwise rule 1 does. */
    public static Simulator dispatched(
            Conditions expected, List<Target> targets, @Nullable Schedule schedule, Supplier<Dispatcher> dispatchers) {
        return new Simulator(
                new Orders(expected.forest(), Plan.EMPTY),
                schedule == null
                        ? new CutTargets(expected.forest(), targets, Schedule.IDLE)
                        : new CrewsOnSite(expected, targets, schedule),
                () -> List.of(new AskDispatcher(expected, dispatchers.get()), new WriteOffLogs()));
    }

    public Outcome replay(Conditions conditions) {
        return new Replay(conditions, orders, cutter.copy(), null).play(rules.get());
    }

    public Trace trace(Conditions conditions) {
        Diary diary = new Diary();
        Outcome outcome = new Replay(conditions, orders, cutter.copy(), diary).play(rules.get());
        Schedule schedule = cutter instanceof CrewsOnSite ? new Schedule(diary.steps) : null;
        return new Trace(diary.plan(conditions.forest(), orders.lots), schedule, outcome);
    }
}
