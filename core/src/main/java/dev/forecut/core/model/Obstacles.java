package dev.forecut.core.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Says what keeps a crew from a block, in the words of the table that the planner wrote. The models know a block that is too far from home
 * only as a ban, and an expired permit only as a closure, but each has another mend.
 */
public record Obstacles(ForestCase forest) {
    /** Whether {@code max_home_km} bans the machine from the block. */
    public boolean isTooFar(int machine, int block) {
        Home home = forest.machine(machine).home();
        return home != null
                && !forest.rules().mayWork(machine, block)
                && forest.roads().knows(home.site(), Site.roadside(block))
                && home.isTooFar(forest.roads().km(home.site(), Site.roadside(block)));
    }

    /** Whether it bans any machine from the block. */
    public boolean isTooFarForSome(int block) {
        return IntStream.range(0, forest.machines().size()).anyMatch(machine -> isTooFar(machine, block));
    }

    /** As "M1 is banned from A", for a machine that may not work on the blocks. */
    public String ban(int machine, List<Integer> blocks) {
        Map<Boolean, List<String>> byIsTooFar = blocks.stream()
                .collect(Collectors.partitioningBy(
                        block -> isTooFar(machine, block),
                        Collectors.mapping(block -> forest.block(block).name(), Collectors.toList())));
        return byIsTooFar.entrySet().stream()
                .filter(kind -> !kind.getValue().isEmpty())
                .map(kind -> (kind.getKey() ? " lives too far from " : " is banned from ")
                        + String.join(" and ", kind.getValue()))
                .collect(Collectors.joining(", and", forest.machine(machine).name(), ""));
    }

    /** What lets the machine work there, as the end of a sentence. */
    public String mendOfBan(int machine, int block) {
        if (!forest.block(block).canBeCutBy(forest.machine(machine).system())) {
            return "add the pair to the harvesting table";
        }
        return isTooFar(machine, block) ? "raise its max_home_km" : "remove the row of the bans table";
    }

    /** Why the machine may never work on the block, as a clause. Empty if it may. */
    public Optional<String> refusal(int machine, int block) {
        int system = forest.machine(machine).system();
        if (!forest.block(block).canBeCutBy(system)) {
            return Optional.of(forest.machine(machine).name() + " cannot cut "
                    + forest.block(block).name() + ", since its system is "
                    + forest.systems().get(forest.statedSystemOf(system)));
        }
        return forest.rules().mayWork(machine, block) ? Optional.empty() : Optional.of(ban(machine, List.of(block)));
    }

    public boolean hasExpired(int block, int period) {
        return period > forest.block(block).cutUntil();
    }

    /** As "the permit of A ends with May", for a block that has a {@code cut_until}. */
    public String permit(int block) {
        Block stand = forest.block(block);
        return "the permit of " + stand.name() + " ends with "
                + forest.period(stand.cutUntil()).name();
    }

    /** Why a block that is not open in a period is not, as a clause. */
    public String closure(int block, int period) {
        return hasExpired(block, period) ? "the block's permit has expired by then" : "the block is closed then";
    }
}
