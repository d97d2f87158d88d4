package dev.forecut.anticipation.annealing;

/** The kinds of edit that the search tries, each with how often it is drawn. */
enum Edit {
    ADJOIN(30, true),
    REPLACE(15, true),
    REORDER(8, true),
    RESIZE(6, true),
    CHANGE_PACE(5, true),
    MOVE_AHEAD(1, true),
    JOIN(5, true),
    TRADE(20, true),
    TRADE_TAILS(3, true),
    SWAP_CREWS(2, false),
    SWAP_BLOCKS(3, false),
    SWAP_PERIODS(1, false),
    DROP_BLOCK(1, false),
    STAND_DOWN(1, false);

    final int weight;

    /** Whether {@link StayEdits} makes it, and not {@link TourEdits}. */
    final boolean isOfStays;

    Edit(int weight, boolean isOfStays) {
        this.weight = (int) AnnealingTuning.p(name(), weight);
        this.isOfStays = isOfStays;
    }
}
