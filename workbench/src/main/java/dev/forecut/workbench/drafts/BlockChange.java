package dev.forecut.workbench.drafts;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import dev.forecut.evaluation.Words;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A block that two sequences treat differently.
 *
 * @param before a phrase that says who cuts how much of the block and when, in the first sequence. {@code after} says
 *     this for the second.
 * @param breaksLock whether a locked stay on it is not kept
 */
public record BlockChange(int block, String before, String after, boolean breaksLock) {
    public static List<BlockChange> between(ForestCase forest, Sequence before, Sequence after) {
        Map<Integer, List<Sequence.Row>> earlier = byBlock(before);
        Map<Integer, List<Sequence.Row>> later = byBlock(after);
        return forest.listedBlocks()
                .filter(block -> !Objects.equals(earlier.get(block), later.get(block)))
                .mapToObj(block -> {
                    List<Sequence.Row> old = earlier.getOrDefault(block, List.of());
                    List<Sequence.Row> now = later.getOrDefault(block, List.of());
                    return new BlockChange(block, words(forest, old), words(forest, now), locks(old) > locks(now));
                })
                .filter(change -> !change.before.equals(change.after))
                .toList();
    }

    /** Whether a crew has a stay like this one, whatever its lock and its last period. */
    public static boolean hasStayLike(Stay stay, List<Stay> stays) {
        return stays.stream()
                .anyMatch(other -> other.block() == stay.block()
                        && other.fromPeriod() == stay.fromPeriod()
                        && Math.round(other.m3()) == Math.round(stay.m3()));
    }

    private static long locks(List<Sequence.Row> rows) {
        return rows.stream().filter(row -> row.stay().isLocked()).count();
    }

    private static Map<Integer, List<Sequence.Row>> byBlock(Sequence sequence) {
        return sequence.rows().stream()
                .filter(row -> row.stay().m3() > 0)
                .collect(Collectors.groupingBy(row -> row.stay().block()));
    }

    /**
     * Describes the work on a block. Each crew's stays are added up, so that splitting a stay is not seen as a change.
     */
    private static String words(ForestCase forest, List<Sequence.Row> rows) {
        return rows.isEmpty()
                ? "left standing"
                : rows.stream()
                        .collect(Collectors.groupingBy(
                                Sequence.Row::machine,
                                TreeMap::new,
                                Collectors.mapping(Sequence.Row::stay, Collectors.toList())))
                        .entrySet()
                        .stream()
                        .map(crew -> forest.machine(crew.getKey()).name()
                                + when(forest, crew.getValue().get(0)) + ", "
                                + Words.whole(crew.getValue().stream()
                                        .mapToDouble(Stay::m3)
                                        .sum()) + " m³")
                        .collect(Collectors.joining("; "));
    }

    private static String when(ForestCase forest, Stay first) {
        return first.fromPeriod() == Stay.UNSTATED
                ? ""
                : " from " + forest.period(first.fromPeriod()).name();
    }
}
