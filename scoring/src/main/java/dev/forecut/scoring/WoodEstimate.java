package dev.forecut.scoring;

import dev.forecut.core.operations.Operations;
import dev.forecut.core.plan.WoodValues;

/**
 * Estimates what a plan's wood earns at the mills, without solving for its flows. That income is a concave function of
 * the cuts, so each solve gives a plane that touches it from above: the income of the solved plan, and the marginal
 * value of each cut. The estimate is the lowest of the latest planes, as in Kelley's cutting-plane method. It is exact
 * for the solved plans, and never too low for any other.
 */
public final class WoodEstimate implements CutListener {
    private final int blocks;

    /** The marginal value of a m³, indexed by {@code period * blocks + block} and then by plane. */
    private final double[][] perM3;

    /** By plane: its height at the plan as it is, and at the plan that was last kept. */
    private final double[] heights;

    private final double[] keptHeights;
    private int planes;

    private int added;

    public WoodEstimate(Operations operations, int mostPlanes) {
        blocks = operations.blocks();
        perM3 = new double[operations.periods() * blocks][mostPlanes];
        heights = new double[mostPlanes];
        keptHeights = new double[mostPlanes];
    }

    /**
     * Adds a plane whose value at the current plan is {@code height}. When all places are used, it replaces the
     * oldest.
     */
    public void add(WoodValues values, double height) {
        int plane = added++ % heights.length;
        planes = Math.min(added, heights.length);
        for (int cut = 0; cut < perM3.length; cut++) {
            perM3[cut][plane] = values.perM3(cut % blocks, cut / blocks);
        }
        heights[plane] = height;
        keep();
    }

    public int planes() {
        return planes;
    }

    public double income() {
        double lowest = Double.POSITIVE_INFINITY;
        for (int plane = 0; plane < planes; plane++) {
            lowest = heights[plane] < lowest ? heights[plane] : lowest;
        }
        return lowest;
    }

    @Override
    public void cut(int block, int period, double m3) {
        double[] values = perM3[period * blocks + block];
        for (int plane = 0; plane < planes; plane++) {
            heights[plane] += m3 * values[plane];
        }
    }

    @Override
    public void keep() {
        System.arraycopy(heights, 0, keptHeights, 0, planes);
    }

    @Override
    public void undo() {
        System.arraycopy(keptHeights, 0, heights, 0, planes);
    }
}
