package dev.forecut.workbench.drafts;

/** One change that a planner makes to a sequence. {@link Editor} carries it out. */
public sealed interface Edit {
    /** A stay, by its machine and its place among that machine's stays. */
    record At(int machine, int place) {}

    /**
     * Where a stay is to go.
     *
     * @param place how many of the machine's other stays come before it
     * @param period the earliest period in which the stay may begin
     */
    record Spot(int machine, int place, int period) {}

    /** Moves a stay to another position in its crew's order, or to another crew. */
    record Move(At stay, Spot to) implements Edit {}

    /** Gives a crew all that is left standing of a block. */
    record BringIn(int block, Spot to) implements Edit {}

    /** Replaces a stay with one that cuts all that is left standing of a block. */
    record Replace(At stay, int block) implements Edit {}

    /** Two stays change places. */
    record Swap(At one, At other) implements Edit {}

    /** Leaves a stay's wood standing. */
    record TakeOut(At stay) implements Edit {}

    /** Splits a stay in two, of which the first gets {@code m3}. */
    record Split(At stay, double m3) implements Edit {}

    /**
     * Gives a stay another volume, and the period up to which it may be spread, or
     * {@link dev.forecut.core.sequence.Stay#UNSTATED} for full pace.
     */
    record Resize(At stay, double m3, int toPeriod) implements Edit {}

    /** Locks a stay, or unlocks it. */
    record Lock(At stay, boolean isLocked) implements Edit {}

    /** Has a stay and the crew's later ones begin as soon as they can. */
    record CloseGaps(At stay) implements Edit {}
}
