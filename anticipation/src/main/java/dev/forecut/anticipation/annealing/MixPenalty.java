package dev.forecut.anticipation.annealing;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.Target;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Prices straying from a plan's supply of each product. Marginal values hold only near the plan that they come from: a surplus soon sells
 * for less, and a deficit costs more. Stocks even out a short difference, so what is priced is the difference so far, which fades.
 */
final class MixPenalty {
    private static final double USUAL_DAYS = 28;
    private static final double HALF_LIFE_DAYS = 40;
    /** As shares of the sales for a m³, in a period of the usual days: for each m³, and more for each at a whole period's supply. */
    private static final double LINEAR = 0.008;

    private static final double QUADRATIC = 0.02;

    /** By product and period. The last product is all of them together. */
    private final double[][] referenceM3;

    private final double[] kept;
    private final double[] linear;
    /** By product. */
    private final double[] curvature;

    MixPenalty(Prospects prospects, Steering steering) {
        ForestCase forest = prospects.fleet.forest();
        int products = prospects.shares[0].length;
        referenceM3 = new double[products + 1][prospects.periods];
        for (Target target : steering.reference()) {
            for (int product = 0; product < products; product++) {
                referenceM3[product][target.period()] += target.m3() * prospects.shares[target.block()][product];
            }
            referenceM3[products][target.period()] += target.m3();
        }
        double[] days = forest.periods().stream().mapToDouble(Period::days).toArray();
        kept = DoubleStream.of(days)
                .map(each -> StrictMath.pow(0.5, each / HALF_LIFE_DAYS))
                .toArray();
        linear = DoubleStream.of(days)
                .map(each -> steering.salesPerM3() * Math.min(1, each / USUAL_DAYS))
                .toArray();
        double usualPeriods =
                Math.max(1, Math.min(days.length, DoubleStream.of(days).sum() / USUAL_DAYS));
        double allM3 = Math.max(1, DoubleStream.of(referenceM3[products]).sum());
        curvature = Stream.of(referenceM3)
                .mapToDouble(m3 -> QUADRATIC
                        * usualPeriods
                        / Math.max(allM3 / 20, DoubleStream.of(m3).sum()))
                .toArray();
    }

    int series() {
        return referenceM3.length;
    }

    /** Takes the first of the cells that hold each period's supply of each series. */
    double of(Cells cells, int first) {
        double penalty = 0;
        for (int series = 0; series < referenceM3.length; series++) {
            double[] reference = referenceM3[series];
            double surplusM3 = 0;
            for (int period = 0; period < kept.length; period++) {
                surplusM3 += cells.get(first + period * referenceM3.length + series) - reference[period];
                penalty += linear[period] * (LINEAR * Math.abs(surplusM3) + curvature[series] * surplusM3 * surplusM3);
                surplusM3 *= kept[period];
            }
        }
        return penalty;
    }
}
