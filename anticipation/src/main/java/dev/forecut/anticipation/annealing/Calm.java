package dev.forecut.anticipation.annealing;

import dev.forecut.core.model.Settings;
import dev.forecut.scoring.Measure;
import java.util.function.ToDoubleFunction;

/**
 * What a plan may give up to be easier to carry out, beyond what its moves cost. These prices only steer the search, and are in no profit.
 *
 * @param perMove the price of a move, of which the prices of a return, an unfinished block and a short stop are multiples
 * @param perRoadHour the price of an hour's ride on the lowbed
 */
public record Calm(double perMove, double perRoadHour) {
    private static final double RETURN_IN_MOVES = 3;
    private static final double UNFINISHED_BLOCK_IN_MOVES = 0.5;
    private static final double SHORT_STOP_IN_MOVES = 0.25;

    /** The share of the allowance that one move to each of the plan's blocks takes. */
    private static final double ALL_MOVES_SHARE = 0.13;

    /** The share that an hour on the road takes, times the square root of the blocks. A small plan has few rides to choose among. */
    private static final double ROAD_HOUR_SHARE = 0.0058;

    /** In a large case that share would outweigh any profit that a ride can bring, so an hour counts as no more than this. */
    private static final double MOST_ROAD_HOUR_IN_LOWBED_COSTS = 30;

    /** The allowance is the profit that the case's gap lets a plan give up. Takes how many blocks a plan works on. */
    public static Calm of(double allowance, int blocks, Settings.Moves moves) {
        return new Calm(
                ALL_MOVES_SHARE * allowance / blocks,
                Math.min(
                        ROAD_HOUR_SHARE * Math.sqrt(blocks) * allowance,
                        MOST_ROAD_HOUR_IN_LOWBED_COSTS * moves.lowbedCostPerHour()));
    }

    /** Takes a plan's total of each measure. */
    public double price(ToDoubleFunction<Measure> total) {
        return perRoadHour * total.applyAsDouble(Measure.ROAD_HOURS)
                + perMove
                        * (total.applyAsDouble(Measure.MOVES)
                                + RETURN_IN_MOVES * total.applyAsDouble(Measure.RETURNS)
                                + UNFINISHED_BLOCK_IN_MOVES * total.applyAsDouble(Measure.UNFINISHED_BLOCKS)
                                + SHORT_STOP_IN_MOVES * total.applyAsDouble(Measure.SHORT_STOPS));
    }
}
