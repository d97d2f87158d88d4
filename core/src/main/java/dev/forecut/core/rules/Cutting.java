package dev.forecut.core.rules;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How targets are cut when the year differs from the plan: as far as the wood goes, and all shrunk alike if the hours are short. */
public final class Cutting {
    private final List<Target> targets;
    private final double[] m3PerHour;

    /** By period and system. */
    private final int[][][] indexes;

    private final CrewPools pools;

    public Cutting(ForestCase forest, List<Target> targets) {
        pools = new CrewPools(forest);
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

    /** The targets from now on, each cut down to what its block still has. Hours are taken on trust. */
    public static List<Target> asFarAsTheWoodGoes(Conditions conditions, List<Target> targets) {
        ForestCase forest = conditions.forest();
        Cutting cutting = new Cutting(forest, targets);
        double[] unlimitedHours = DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                .limit(cutting.pools().count())
                .toArray();
        double[] m3 = targets.stream().mapToDouble(Target::m3).toArray();
        double[] standingM3 = IntStream.range(0, forest.blocks().size())
                .mapToDouble(conditions::standingM3)
                .toArray();
        for (int period = conditions.start().period(); period < forest.periods().size(); period++) {
            for (int system = 0; system < forest.systems().size(); system++) {
                cutting.cut(period, system, unlimitedHours, m3, standingM3);
            }
        }
        return IntStream.range(0, m3.length)
                .filter(index ->
                        m3[index] > 0 && !conditions.isPast(targets.get(index).period()))
                .mapToObj(index -> targets.get(index).withM3(m3[index]))
                .toList();
    }

    /** The places of a system's targets of a period in the list. */
    public int[] of(int period, int system) {
        return indexes[period][system];
    }

    public CrewPools pools() {
        return pools;
    }

    /**
     * Cuts a system's targets of a period. Only what is cut leaves the block.
     *
     * @param standardHours by pool: what it has, which becomes what is left over
     * @param m3 by target: what is asked for, which becomes what is cut
     * @param standingM3 by block
     */
    public void cut(int period, int system, double[] standardHours, double[] m3, double[] standingM3) {
        for (int index : of(period, system)) {
            m3[index] = Math.min(m3[index], standingM3[targets.get(index).block()]);
        }
        for (int pool : pools.of(system)) {
            double neededHours = neededHours(period, system, pool, m3);
            for (int index : of(period, system)) {
                m3[index] *= neededHours > standardHours[pool]
                                && pools.counts(pool, targets.get(index).block())
                        ? standardHours[pool] / neededHours
                        : 1;
            }
        }
        for (int pool : pools.of(system)) {
            standardHours[pool] = Math.max(0, standardHours[pool] - neededHours(period, system, pool, m3));
        }
        for (int index : of(period, system)) {
            standingM3[targets.get(index).block()] -= m3[index];
        }
    }

    private double neededHours(int period, int system, int pool, double[] m3) {
        double hours = 0;
        for (int index : of(period, system)) {
            hours += pools.counts(pool, targets.get(index).block()) ? m3[index] / m3PerHour[index] : 0;
        }
        return hours;
    }
}
