package dev.forecut.planning.judge;

import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Trace;
import dev.forecut.core.scenario.Conditions;

/** Replays one plan, in any number of scenarios. What it gives for one does not depend on the others. It belongs to one thread. */
public interface Judge {
    Outcome replay(Conditions conditions);

    Trace trace(Conditions conditions);

    /** The profit with the hours and the cost of the moves taken off. Takes the scenario's {@link #replay}. */
    default double netProfit(Conditions conditions, Outcome outcome) {
        return outcome.profit() - outcome.moveCost();
    }
}
