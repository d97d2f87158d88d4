package dev.forecut.core.rules;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Settings;
import dev.forecut.core.scenario.Conditions;

/** What a planner allows of visits in the rest of the year. */
public record VisitLimits(Conditions conditions) {
    /** The least that a visit cuts: {@code min_visit_m3}, or all that stands. */
    public double leastM3(int block) {
        return Math.min(rules().minVisitM3(), conditions.standingM3(block));
    }

    /** The periods in which the block may still be cut. */
    public int mostVisitsTo(int block) {
        return Math.max(
                0, rules().maxPeriodsPerBlock() - conditions.start().visits().get(block));
    }

    public int mostVisitsInPeriod() {
        return rules().maxBlocksPerPeriod();
    }

    /** The standard hours that a plan may give a system: all but the reserve. */
    public double standardHours(int system, int period) {
        return (1 - rules().capacityReserve()) * conditions.standardHours(system, period);
    }

    /** The case with none of these limits, and no cost for a visit. */
    public static ForestCase lifted(ForestCase forest) {
        Settings old = forest.settings();
        Settings.Rules none = new Settings.Rules(Integer.MAX_VALUE, Integer.MAX_VALUE, 0, 0);
        return forest.withSettings(new Settings(
                        old.name(),
                        old.currency(),
                        none,
                        old.moves(),
                        old.costs(),
                        old.uncertainty(),
                        old.study(),
                        old.weights()))
                .withBlocks(Block::withFreeVisits);
    }

    private Settings.Rules rules() {
        return conditions.forest().settings().rules();
    }
}
