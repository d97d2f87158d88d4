package dev.forecut.anticipation.annealing;

import dev.forecut.core.model.Target;
import java.util.List;

/**
 * What one search aims at, beside the value of the wood.
 *
 * @param reference a plan whose mix of products the mills are known to take
 * @param salesPerM3 what that plan sells a m³ for, which sets the scale of every other price
 * @param calmPerMove what each move costs beyond its own cost. Returns and unfinished blocks are priced in proportion.
 * @param heat from 0 to 1: how far from its start the search goes
 * @param roughness from 1 up, a factor on every temperature, for a case whose limits on moves keep plans far from the reference
 * @param isCramped whether a machine may move in the period before it works, which is a stop without work, and a whole system may be
 *     stood down for a period
 */
public record Steering(
        List<Target> reference,
        double salesPerM3,
        double calmPerMove,
        double heat,
        double roughness,
        boolean isCramped) {}
