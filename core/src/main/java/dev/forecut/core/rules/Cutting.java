package dev.forecut.core.rules;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import java.util.List;
import java.util.stream.IntStream;

/** How targets are cut when the year differs from the plan: as far as the wood goes, and all shrunk alike if the hours are short. */
public final class Cutting {
    private final List<Target> targets;
    private final double[] m3PerHour;

    /** By period and system. */
    private final int[][][] indexes;

    public Cutting(ForestCase forest, List<Target> targets) {
        this.targets = targets;
        m3PerHour = targets.stream().mapToDouble(forest::m3PerHour).toArray();
        indexes = new int[forest.periods().size()][forest.systems().size()][0];
        for (int index = 0; index < m3PerHour.length; index++) {
            Target target = targets.get(index);
            indexes[target.period()][target.system()] = IntStream.concat(
                            IntStream.of(of(target.period(), target.system())), IntStream.of(index))
                    .toArray();
        }
    }

    /** The places of a system's targets of a period in the list. */
    public int[] of(int period, int system) {
        return indexes[period][system];
    }

    /**
     * Cuts a system's targets of a period, and gives the standard hours that are left over. Only what is cut leaves the block.
     *
     * @param m3 by target: what is asked for, which becomes what is cut
     * @param standingM3 by block
     */
    public double cut(int period, int system, double standardHours, double[] m3, double[] standingM3) {
        double neededHours = 0;
        for (int index : of(period, system)) {
            m3[index] = Math.min(m3[index], standingM3[targets.get(index).block()]);
            neededHours += m3[index] / m3PerHour[index];
        }
        for (int index : of(period, system)) {
            m3[index] *= neededHours > standardHours ? standardHours / neededHours : 1;
            standingM3[targets.get(index).block()] -= m3[index];
        }
        return Math.max(0, standardHours - neededHours);
    }
}
