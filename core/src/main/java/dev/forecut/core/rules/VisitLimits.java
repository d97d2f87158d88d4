package dev.forecut.core.rules;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Settings;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What a planner allows of visits in the rest of the year. */
public record VisitLimits(Conditions conditions) {
    /** The least that a visit cuts: {@code min_visit_m3}, or all that stands. Where a visit alone could keep a rule, it cuts a token at least. */
    public double leastM3(int block) {
        double tokenM3 = finishStarted() || areUnbroken() ? Target.TOKEN_M3 : 0;
        return Math.min(Math.max(tokenM3, rules().minVisitM3()), conditions.standingM3(block));
    }

    public boolean finishStarted() {
        return conditions.forest().rules().finishStartedBlocks();
    }

    /** Whether a block that is last visited in this period must be wholly cut. */
    public boolean mustBeFinished(int lastVisit) {
        return finishStarted() && lastVisit < conditions.forest().periods().size() - 1;
    }

    /** Whether some rule has the block wholly cut, if it is last visited in this period. */
    public boolean mustBeCleared(int block, int lastVisit) {
        return mustBeFinished(lastVisit) || isDue(block);
    }

    /** Whether it must be wholly cut, whatever is decided from now on. */
    public boolean isDue(int block) {
        return conditions.forest().rules().finishBy().getOrDefault(block, -1)
                        >= conditions.start().period()
                || StartBlocks.of(conditions).containsKey(block)
                || isBegun(block);
    }

    /** Whether the past has started a block that is to be finished, and has left wood on it. */
    public boolean isBegun(int block) {
        return finishStarted() && conditions.start().lastVisit(block) >= 0 && conditions.standingM3(block) > 0;
    }

    /** Whether visits must be unbroken, and the block's can only go on from those of the past without a break. */
    public boolean goesOn(int block) {
        return areUnbroken()
                && conditions.start().lastVisit(block) >= 0
                && conditions.start().lastVisit(block)
                        >= openBefore(block, conditions.start().period());
    }

    /** Whether visits must be unbroken, and the past has cut the block and then let an open period go by. */
    public boolean isBrokenOff(int block) {
        return areUnbroken() && conditions.start().lastVisit(block) >= 0 && !goesOn(block);
    }

    /** Whether the block may be cut in a period. One that the past broke off is taken up again only if it must be finished. */
    public boolean mayVisit(int block, int period) {
        boolean isOver = isBrokenOff(block) && !isDue(block);
        return conditions.forest().block(block).isOpen(period) && !isOver;
    }

    /** Whether each visit to a block but the first follows one in the period that is {@link #openBefore} it. */
    public boolean areUnbroken() {
        return conditions.forest().rules().unbrokenVisits();
    }

    /** The last period before this one in which the block is open to cutting, or -1. */
    public int openBefore(int block, int period) {
        int before = period - 1;
        while (before >= 0 && !conditions.forest().block(block).isOpen(before)) {
            before--;
        }
        return before;
    }

    /** The periods in which the block may still be cut. */
    public int mostVisitsTo(int block) {
        return Math.max(
                0,
                rules().maxPeriodsPerBlock()
                        - conditions.start().visits().get(block).size());
    }

    public int mostVisitsInPeriod() {
        return rules().maxBlocksPerPeriod();
    }

    /** The standard hours that a plan may give a system: all but the reserve. */
    public double standardHours(int system, int period) {
        return (1 - rules().capacityReserve()) * conditions.standardHours(system, period);
    }

    /** The part of that which some of its machines have. */
    public double standardHoursOf(List<Integer> machines, int system, int period) {
        return (1 - rules().capacityReserve())
                * conditions.standardHours(
                        system, period, machine -> machines.contains(machine) ? 0 : Double.POSITIVE_INFINITY);
    }

    /** The same, by period and pool. */
    public double[][] standardHours(CrewPools pools) {
        return IntStream.range(0, conditions.forest().periods().size())
                .mapToObj(period -> DoubleStream.of(pools.standardHours(conditions, period, machine -> 0))
                        .map(hours -> (1 - rules().capacityReserve()) * hours)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The case with none of these limits, no rule that forces work, and no cost for a visit. */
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
                        old.weights(),
                        old.placeholders()))
                .withBlocks(Block::withFreeVisits)
                .withRules(forest.rules().withoutDuties());
    }

    private Settings.Rules rules() {
        return conditions.forest().settings().rules();
    }
}
