package dev.forecut.anticipation.annealing;

import java.util.Collections;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * The kinds of edit (neighbourhood move) that the search tries. Each has two weights for the random draw: one for
 * annealing with an estimated income, and one for polishing, where the income is solved for.
 */
enum Edit {
    ADJOIN(30, 10),
    REPLACE(15, 10),
    REORDER(8, 5),
    CHANGE_PACE(5, 2),
    MOVE_AHEAD(1, 2),
    JOIN(5, 3),
    TRADE(20, 10),
    TRADE_TAILS(3, 3),
    SWAP_CREWS(2, 3),
    SWAP_BLOCKS(3, 3),
    SWAP_PERIODS(1, 2),
    STAND_DOWN(1, 1),
    ADD_STOP(0, 15),
    DROP_STOP(0, 10),
    REPLACE_STOP(0, 15);

    final int estimatedWeight;
    final int solvedWeight;

    Edit(int estimatedWeight, int solvedWeight) {
        this.estimatedWeight = estimatedWeight;
        this.solvedWeight = solvedWeight;
    }

    /** True if {@link StayEdits} makes this edit, and false if {@link TourEdits} does. */
    boolean isOfStays() {
        return compareTo(SWAP_CREWS) < 0;
    }

    /** An array to draw from, in which each edit appears as many times as its weight. */
    static Edit[] draws(ToIntFunction<Edit> weight) {
        return Stream.of(values())
                .flatMap(edit -> Collections.nCopies(weight.applyAsInt(edit), edit).stream())
                .toArray(Edit[]::new);
    }
}
