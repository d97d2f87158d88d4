package dev.forecut.core.rules;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.scenario.Conditions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Sets of a system's machines whose hours bound its work. The work on the blocks that only machines of a pool may cut fits that
 * pool's hours. Without bans each system is one pool. With them, the pools are the sets of machines that the bans leave to some block, and
 * the unions of such sets that overlap. Work that fits every pool can then be shared out among the machines (Hall's theorem).
 *
 * <p>The unions can double in number with each machine, so a system has at most {@link #MOST_UNIONS}. Past that, every pool is still a
 * true limit, so no plan that can be carried out is lost, but work that fits them all may not fit the machines. {@link #areComplete}
 * tells whether that is so.
 */
public final class CrewPools {
    /** Enough for any bans on a system of ten machines. */
    public static final int MOST_UNIONS = 1 << 10;

    private final List<BitSet> machines = new ArrayList<>();
    private final List<Integer> systems = new ArrayList<>();

    /** By system: its pools, the smallest first. */
    private final int[][] ofSystem;

    /** By system and block. Empty without bans. */
    private final int[][][] ofBlock;

    /** A whole system's pool has the system's number. */
    public CrewPools(ForestCase forest) {
        ofSystem = new int[forest.systems().size()][];
        ofBlock = new int[ofSystem.length]
                [forest.rules().bans().isEmpty() ? 0 : forest.blocks().size()][];
        for (int system = 0; system < ofSystem.length; system++) {
            BitSet all = new BitSet();
            forest.machinesOf(system).forEach(all::set);
            machines.add(all);
            systems.add(system);
        }
        for (int system = 0; system < ofSystem.length; system++) {
            addPools(forest, system);
        }
    }

    /** Whether the system has every pool that its bans call for. */
    public static boolean areComplete(ForestCase forest, int system) {
        return addUnions(new ArrayList<>(new LinkedHashSet<>(allowed(forest, system))));
    }

    /** By block: the system's machines that may work there, or all of them if the system cannot cut it. Empty without bans. */
    private static List<BitSet> allowed(ForestCase forest, int system) {
        List<Integer> fleet = forest.machinesOf(system);
        return IntStream.range(
                        0, forest.rules().bans().isEmpty() ? 0 : forest.blocks().size())
                .mapToObj(block -> fleet.stream()
                        .mapToInt(Integer::intValue)
                        .filter(machine -> forest.rules().mayWork(machine, block)
                                || !forest.block(block).canBeCutBy(system))
                        .collect(BitSet::new, BitSet::set, BitSet::or))
                .toList();
    }

    /** Adds the unions of pools that overlap, and gives whether there was room for them all. */
    private static boolean addUnions(List<BitSet> pools) {
        Set<BitSet> known = new HashSet<>(pools);
        int most = pools.size() + MOST_UNIONS;
        BitSet union = new BitSet();
        for (int one = 0; one < pools.size(); one++) {
            for (int other = 0; other < one; other++) {
                union.clear();
                union.or(pools.get(one));
                union.or(pools.get(other));
                // The limit of two pools that share no machine follows from their own.
                if (pools.get(one).intersects(pools.get(other)) && !known.contains(union)) {
                    if (pools.size() == most) {
                        return false;
                    }
                    pools.add((BitSet) union.clone());
                    known.add(pools.get(pools.size() - 1));
                }
            }
        }
        return true;
    }

    private void addPools(ForestCase forest, int system) {
        List<BitSet> allowed = allowed(forest, system);
        List<BitSet> pools = new ArrayList<>(new LinkedHashSet<>(allowed));
        addUnions(pools);
        pools.remove(machines.get(system));
        pools.sort(Comparator.comparingInt(BitSet::cardinality));
        ofSystem[system] = IntStream.concat(
                        IntStream.range(machines.size(), machines.size() + pools.size()), IntStream.of(system))
                .toArray();
        machines.addAll(pools);
        systems.addAll(Collections.nCopies(pools.size(), system));
        Map<BitSet, int[]> holding = new HashMap<>();
        Arrays.setAll(
                ofBlock[system],
                block -> holding.computeIfAbsent(
                        allowed.get(block),
                        crews -> IntStream.of(ofSystem[system])
                                .filter(pool -> crews.stream().allMatch(machines.get(pool)::get))
                                .toArray()));
    }

    public int count() {
        return machines.size();
    }

    /** A system's pools, the smallest first. Like every array from this class, it is shared and must not be changed. */
    public int[] of(int system) {
        return ofSystem[system];
    }

    /** Those that the system's work on a block counts in. The first is of just the machines that may work there. */
    public int[] of(int system, int block) {
        return ofBlock[system].length == 0 ? ofSystem[system] : ofBlock[system][block];
    }

    public boolean has(int pool, int machine) {
        return machines.get(pool).get(machine);
    }

    public boolean counts(int pool, int block) {
        int system = systems.get(pool);
        int[] pools = of(system, block);
        // The numbers rise up to the last, which is the whole system's.
        return pool == system || Arrays.binarySearch(pools, 0, pools.length - 1, pool) >= 0;
    }

    /** By pool: its standard hours in a period, after each machine has lost some of its hours. */
    public double[] standardHours(Conditions conditions, int period, IntToDoubleFunction lostHours) {
        double[] hours = new double[count()];
        for (int pool = 0; pool < hours.length; pool++) {
            BitSet members = machines.get(pool);
            hours[pool] = conditions.standardHours(
                    systems.get(pool),
                    period,
                    machine -> members.get(machine) ? lostHours.applyAsDouble(machine) : Double.POSITIVE_INFINITY);
        }
        return hours;
    }
}
