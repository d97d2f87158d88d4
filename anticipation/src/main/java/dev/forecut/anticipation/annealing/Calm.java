package dev.forecut.anticipation.annealing;

import dev.forecut.core.model.Settings;
import dev.forecut.scoring.Measure;
import java.util.function.ToDoubleFunction;

/**
 * Penalties that make the search prefer plans that are easy to carry out: few moves, short lowbed rides, few returns,
 * few unfinished blocks and few short stops. They come on top of the real cost of the moves. They only steer the
 * search, and are never part of a reported profit.
 *
 * @param perMove the price of a move, of which the prices of a return, an unfinished block and a short stop are
 *     multiples
 * @param perRoadHour the price of an hour's ride on the lowbed
 */
public record Calm(double perMove, double perRoadHour) {
    private static final double RETURN_IN_MOVES = 3;
    private static final double UNFINISHED_BLOCK_IN_MOVES = 0.5;
    private static final double SHORT_STOP_IN_MOVES = 0.25;

    /** Making one move to each of the plan's blocks costs this share of the allowance (see {@link #of}). */
    private static final double ALL_MOVES_SHARE = 0.13;

    /**
     * The penalty for an hour on the road is a multiple of the lowbed's hourly cost. A plan with many blocks loses
     * little profit by preferring near ones, so the multiple grows with the square of the number of blocks. In a very
     * large plan the search has too little work per block to find those near ones, so the multiple falls again.
     */
    private static final double ROAD_MULTIPLE_PER_SQUARED_BLOCK = 1.0 / 360;

    private static final double ROAD_MULTIPLE_TIMES_BLOCKS = 12_000;
    private static final double LEAST_ROAD_MULTIPLE = 5;
    private static final double MOST_ROAD_MULTIPLE = 30;

    /** The gap is clamped to this range. */
    private static final double LEAST_GAP = 1e-4;

    private static final double MOST_GAP = 0.01;

    /**
     * Derives the penalties from the allowance, which is the profit that the optimality gap already lets a plan give
     * up: {@code gap} times {@code stake}. The stake is roughly the size of the profit, and {@code blocks} is the
     * number of blocks that the plan works on.
     */
    public static Calm of(double gap, double stake, int blocks, Settings.Moves moves) {
        double countedGap = Math.max(LEAST_GAP, Math.min(MOST_GAP, gap));
        double allowance = countedGap * stake;
        double byBlocks =
                Math.min(ROAD_MULTIPLE_PER_SQUARED_BLOCK * blocks * blocks, ROAD_MULTIPLE_TIMES_BLOCKS / blocks);
        double multiple = Math.max(LEAST_ROAD_MULTIPLE, Math.min(MOST_ROAD_MULTIPLE, byBlocks));
        return new Calm(
                ALL_MOVES_SHARE * allowance / blocks,
                Math.min(allowance, multiple * moves.lowbedCostPerHour() * countedGap / MOST_GAP));
    }

    /** The total penalty for a plan, given its total of each measure. */
    public double price(ToDoubleFunction<Measure> total) {
        return perRoadHour * total.applyAsDouble(Measure.ROAD_HOURS)
                + perMove
                        * (total.applyAsDouble(Measure.MOVES)
                                + RETURN_IN_MOVES * total.applyAsDouble(Measure.RETURNS)
                                + UNFINISHED_BLOCK_IN_MOVES * total.applyAsDouble(Measure.UNFINISHED_BLOCKS)
                                + SHORT_STOP_IN_MOVES * total.applyAsDouble(Measure.SHORT_STOPS));
    }
}
