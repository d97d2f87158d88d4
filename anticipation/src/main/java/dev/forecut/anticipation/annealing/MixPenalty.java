package dev.forecut.anticipation.annealing;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.Target;
import dev.forecut.scoring.CutListener;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A quadratic penalty on the difference between each product's supply and its supply in the last solved plan. It is
 * needed because marginal values hold only near the plan that they come from: a surplus soon sells for less, and a
 * deficit costs more. Stocks even out a brief difference, so the penalty is on the cumulative difference, which decays
 * over time. This is the proximal term of a bundle method.
 */
final class MixPenalty implements CutListener {
    private static final double USUAL_DAYS = 28;

    private final AnnealingTuning tuning;
    private final int periods;

    /**
     * By block: the series that its cuts count in, and the share of each. There is one series for each product, and a
     * last one for all products together.
     */
    private final int[][] seriesOf;

    private final double[][] shares;

    /**
     * The supply less that of the solved plan, now and at the last {@link #keep}. The index is
     * {@code series * periods + period}.
     */
    private final double[] surplusM3;

    private final double[] keptM3;

    /** By period: the share of a surplus that carries over to the next period, and the weight of a surplus. */
    private final double[] lasting;

    private final double[] weight;

    /** By series. */
    private final double[] curvature;

    private final double[] supplyM3;
    private final double[] keptSupplyM3;
    private final double usualPeriods;

    MixPenalty(ForestCase forest, double salesPerM3, AnnealingTuning tuning) {
        this.tuning = tuning;
        periods = forest.periods().size();
        List<Integer> products = forest.blocks().stream()
                .flatMap(block -> block.volumes().stream())
                .map(Block.Volume::product)
                .distinct()
                .toList();
        seriesOf = forest.blocks().stream()
                .map(block -> IntStream.concat(
                                block.volumes().stream().mapToInt(volume -> products.indexOf(volume.product())),
                                IntStream.of(products.size()))
                        .toArray())
                .toArray(int[][]::new);
        shares = forest.blocks().stream()
                .map(block -> DoubleStream.concat(
                                block.volumes().stream().mapToDouble(block::shareOf), DoubleStream.of(1))
                        .toArray())
                .toArray(double[][]::new);
        curvature = new double[products.size() + 1];
        supplyM3 = new double[curvature.length];
        keptSupplyM3 = new double[curvature.length];
        surplusM3 = new double[periods * curvature.length];
        keptM3 = new double[surplusM3.length];
        double[] days = forest.periods().stream().mapToDouble(Period::days).toArray();
        lasting = DoubleStream.of(days)
                .map(each -> StrictMath.pow(0.5, each / tuning.mixHalfLifeDays()))
                .toArray();
        weight = DoubleStream.of(days)
                .map(each -> salesPerM3 * Math.min(1, each / USUAL_DAYS))
                .toArray();
        usualPeriods = Math.max(1, Math.min(periods, DoubleStream.of(days).sum() / USUAL_DAYS));
    }

    /**
     * Makes the current plan the one that differences are measured from. A surplus is scaled by {@code usualM3}, the
     * usual total harvest.
     */
    void centre(double usualM3) {
        for (int series = 0; series < curvature.length; series++) {
            double share = supplyM3[series] / Math.max(Target.TOKEN_M3, supplyM3[supplyM3.length - 1]);
            curvature[series] = tuning.mixQuadratic() * usualPeriods / (usualM3 * Math.max(share, 1.0 / 20));
        }
        Arrays.fill(surplusM3, 0);
        keep();
    }

    double penalty() {
        double penalty = 0;
        for (int series = 0; series < curvature.length; series++) {
            double m3 = 0;
            for (int period = 0; period < periods; period++) {
                m3 += surplusM3[series * periods + period];
                penalty += weight[period] * curvature[series] * m3 * m3;
                m3 *= lasting[period];
            }
        }
        return penalty;
    }

    @Override
    public void cut(int block, int period, double m3) {
        int[] series = seriesOf[block];
        for (int each = 0; each < series.length; each++) {
            surplusM3[series[each] * periods + period] += m3 * shares[block][each];
            supplyM3[series[each]] += m3 * shares[block][each];
        }
    }

    @Override
    public void keep() {
        System.arraycopy(surplusM3, 0, keptM3, 0, keptM3.length);
        System.arraycopy(supplyM3, 0, keptSupplyM3, 0, supplyM3.length);
    }

    @Override
    public void undo() {
        System.arraycopy(keptM3, 0, surplusM3, 0, keptM3.length);
        System.arraycopy(keptSupplyM3, 0, supplyM3, 0, supplyM3.length);
    }
}
