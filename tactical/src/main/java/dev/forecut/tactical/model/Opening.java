package dev.forecut.tactical.model;

import dev.forecut.core.model.Target;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A block that can be cut in a period.
 *
 * @param leastM3 the least that a visit cuts
 * @param mostM3 the most that it can, by its standing volume and the machines' hours
 */
public record Opening(int block, int period, double leastM3, double mostM3) {
    /** Tells the openings that have one of the targets. */
    public static Predicate<Opening> of(List<Target> targets) {
        Set<List<Integer>> visited = targets.stream()
                .map(target -> List.of(target.block(), target.period()))
                .collect(Collectors.toSet());
        return opening -> visited.contains(List.of(opening.block, opening.period));
    }

    public boolean holds(Target target) {
        return block == target.block() && period == target.period();
    }
}
