package dev.forecut.planning.study;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.RenumberedCase;
import dev.forecut.core.model.Renumbering;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.tactical.scenarios.ScenarioGenerator;

/**
 * A copy of a case in the order of its names, for a task to plan on. Solvers and searches break ties by index, and even a sum depends on the
 * order of its terms, so on the case itself they would find another plan whenever its rows were sorted.
 *
 * @param in takes a task's other inputs to the copy
 * @param out takes its result back to the case
 */
record SortedCase(ForestCase forest, PlanRenumbering in, PlanRenumbering out) {
    static SortedCase of(ForestCase stated) {
        Renumbering byName = Renumbering.byName(stated);
        ForestCase sorted = RenumberedCase.of(stated, byName);
        Lots statedLots = new Lots(stated);
        Lots sortedLots = new Lots(sorted);
        return new SortedCase(
                sorted,
                new PlanRenumbering(byName, sorted, statedLots, sortedLots),
                new PlanRenumbering(byName.inverse(), stated, sortedLots, statedLots));
    }

    /** The copy's expected scenario. */
    Conditions expected() {
        return ScenarioGenerator.expected(forest);
    }
}
