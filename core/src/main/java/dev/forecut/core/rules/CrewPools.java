package dev.forecut.core.rules;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.scenario.Conditions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Sets of a system's machines whose hours bound its work. The work on the blocks that only machines of a pool may cut fits that
 * pool's hours. Without bans each system is one pool. With them, work that fits every pool can be shared out (Hall's theorem), unless a
 * system has so many kinds of ban that some of its pools are left out.
 */
public final class CrewPools {
    private static final int MOST_JOINED_POOLS = 64;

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

    private void addPools(ForestCase forest, int system) {
        List<BitSet> allowed = IntStream.range(0, ofBlock[system].length)
                .mapToObj(block -> machines.get(system).stream()
                        .filter(machine -> forest.rules().mayWork(machine, block)
                                || !forest.block(block).canBeCutBy(system))
                        .collect(BitSet::new, BitSet::set, BitSet::or))
                .toList();
        List<BitSet> pools = new ArrayList<>(new LinkedHashSet<>(allowed));
        int most = pools.size() + MOST_JOINED_POOLS;
        for (int one = 0; one < pools.size(); one++) {
            for (int other = 0; other < one && pools.size() < most; other++) {
                BitSet joined = (BitSet) pools.get(one).clone();
                joined.or(pools.get(other));
                // The limit of two pools that share no machine follows from their own.
                if (pools.get(one).intersects(pools.get(other)) && !pools.contains(joined)) {
                    pools.add(joined);
                }
            }
        }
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
        for (int each : of(systems.get(pool), block)) {
            if (each == pool) {
                return true;
            }
        }
        return false;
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
