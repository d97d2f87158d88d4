package dev.forecut.simulator;

import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Flows;
import dev.forecut.core.scenario.Conditions;
import java.util.List;

/** Chooses the flows of one year, period by period. It is shown nothing that the company could not know. */
public interface Dispatcher {
    /**
     * Gives a period's orders.
     *
     * @param known the factors of this period and of earlier ones; all others are as expected
     * @param cuts what was cut in this period, and what will be in later ones if all goes as expected from here
     */
    void dispatch(int period, Conditions known, List<Target> cuts, Flows flows);
}
