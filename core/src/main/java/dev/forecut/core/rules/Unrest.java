package dev.forecut.core.rules;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Settings;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import java.util.List;

/** What makes a plan tiresome to carry out, beyond what it costs. It is counted in moves. */
public final class Unrest {
    /** What a return counts for beside its move, and what a block that is begun and not finished does. */
    public static final double RETURN = 3;

    public static final double UNFINISHED_BLOCK = 0.5;

    /** An hour on the road counts as so many moves, but as no more than so many times what the lowbed costs for it. */
    private static final double ROAD_HOUR = 15;

    private static final double ROAD_HOUR_IN_LOWBED_COSTS = 12.5;

    private Unrest() {}

    /** What keeps crews from criss-crossing the forest: the price of an hour's ride, beyond its cost. */
    public static double perRoadHour(Settings.Moves moves, double calmPerMove) {
        return Math.min(ROAD_HOUR * calmPerMove, ROAD_HOUR_IN_LOWBED_COSTS * moves.lowbedCostPerHour());
    }

    /** The part of a move's lowbed hours, before any factor, that is not handling. */
    public static double roadHours(Settings.Moves moves, double lowbedHours) {
        return Math.max(0, lowbedHours - moves.lowbedHandlingHours());
    }

    /** Of all its moves. */
    public static double roadHours(ForestCase forest, Schedule schedule) {
        return schedule.steps().stream()
                .mapToDouble(step -> roadHours(
                        forest.settings().moves(),
                        Move.between(forest, step.fromBlock(), step.block()).lowbedHours()))
                .sum();
    }

    public static double of(Conditions expected, List<Target> targets, Schedule schedule) {
        Clearing clearing = new Clearing(expected, targets);
        long unfinished = targets.stream()
                .mapToInt(Target::block)
                .distinct()
                .filter(block -> !clearing.takesWhole(block))
                .count();
        return schedule.moves() + RETURN * schedule.returns() + UNFINISHED_BLOCK * unfinished;
    }
}
