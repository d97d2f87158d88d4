package dev.forecut.core.rules;

import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.List;

/** What makes a plan tiresome to carry out, beyond what it costs. It is counted in moves. */
public final class Unrest {
    /** What a return counts for beside its move, and what a block that is begun and not finished does. */
    public static final double RETURN = 1;

    public static final double UNFINISHED_BLOCK = 0.5;

    private Unrest() {}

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
