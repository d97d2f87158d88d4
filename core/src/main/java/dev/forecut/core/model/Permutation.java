package dev.forecut.core.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Another order for the members of one list. */
public final class Permutation {
    /** By new index. */
    private final int[] oldIndex;

    /** By old index. */
    private final int[] newIndex;

    private Permutation(int[] oldIndex) {
        this.oldIndex = oldIndex;
        newIndex = new int[oldIndex.length];
        for (int index = 0; index < oldIndex.length; index++) {
            newIndex[oldIndex[index]] = index;
        }
    }

    static <T> Permutation sorting(List<T> members, Comparator<T> order) {
        return new Permutation(IntStream.range(0, members.size())
                .boxed()
                .sorted(Comparator.comparing(members::get, order))
                .mapToInt(Integer::intValue)
                .toArray());
    }

    Permutation inverse() {
        return new Permutation(newIndex);
    }

    /** A member's new index. A negative one stands for none or for all, and stays as it is. */
    public int of(int index) {
        return index < 0 ? index : newIndex[index];
    }

    public Set<Integer> of(Set<Integer> indices) {
        return indices.stream().map(this::of).collect(Collectors.toUnmodifiableSet());
    }

    /** Puts a list that has one entry for each member in the new order. An empty list stays empty. */
    public <T> List<T> arrange(List<T> byOldIndex) {
        return byOldIndex.isEmpty()
                ? List.of()
                : Arrays.stream(oldIndex).mapToObj(byOldIndex::get).toList();
    }
}
