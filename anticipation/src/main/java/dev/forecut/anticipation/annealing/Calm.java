package dev.forecut.anticipation.annealing;

import dev.forecut.core.model.Settings;
import dev.forecut.scoring.Measure;
import java.util.function.ToDoubleFunction;

/**
 * What a plan may give up to be easier to carry out, beyond what its moves cost. It is in no profit.
 *
 * @param perMove the price of a move, of which the other prices are multiples
 */
public record Calm(double perMove, double perRoadHour) {
    private static final double RETURN = AnnealingTuning.p("return", 3);
    private static final double UNFINISHED_BLOCK = 0.5;
    private static final double SHORT_STOP = 0.25;
    private static final double ROAD_HOUR = AnnealingTuning.p("road", 15);
    private static final double ROAD_HOUR_IN_LOWBED_COSTS = AnnealingTuning.p("roadcap", 12.5);

    /** An hour on the road counts as several moves, but as no more than a multiple of what the lowbed costs for it. */
    public static Calm of(double perMove, Settings.Moves moves) {
        return new Calm(perMove, Math.min(ROAD_HOUR * perMove, ROAD_HOUR_IN_LOWBED_COSTS * moves.lowbedCostPerHour()));
    }

    /** Takes a plan's total of each measure. */
    public double price(ToDoubleFunction<Measure> total) {
        return perRoadHour * total.applyAsDouble(Measure.ROAD_HOURS)
                + perMove
                        * (total.applyAsDouble(Measure.MOVES)
                                + RETURN * total.applyAsDouble(Measure.RETURNS)
                                + UNFINISHED_BLOCK * total.applyAsDouble(Measure.UNFINISHED_BLOCKS)
                                + SHORT_STOP * total.applyAsDouble(Measure.SHORT_STOPS));
    }
}
