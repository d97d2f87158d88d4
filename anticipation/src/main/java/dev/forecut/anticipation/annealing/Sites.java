package dev.forecut.anticipation.annealing;

import dev.forecut.core.model.Roads;
import dev.forecut.core.model.Site;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.rules.VisitLimits;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lookup tables for proposing edits: which machines and periods may be edited, which blocks each machine can cut, each
 * block's nearest neighbours, and what its wood is worth. The class is not thread-safe.
 */
final class Sites {
    final Operations operations;

    /** The blocks that a rule requires every plan to cut completely. */
    final int[] dueBlocks;

    /** The machine-periods that may be edited and have hours, each as {@code period * machines + machine}. */
    final int[] slots;

    private final BitSet freeMachines;
    private final int neighbourCount;

    /** By block. */
    private final double[] leastVisitM3;

    private final int[] mostVisits;
    private final boolean[] hasWork;
    private final int[] @Nullable [] neighbours;

    /** By machine: the result of {@link #blocksOf}, computed on first use. */
    private final int[] @Nullable [] cuttable;

    /** By period and block: what a m³ is worth at the roadside. */
    private final double[][] valuePerM3;

    Sites(Operations operations, BitSet freeMachines, int neighbourCount) {
        this.operations = operations;
        this.freeMachines = freeMachines;
        this.neighbourCount = neighbourCount;
        VisitLimits limits = new VisitLimits(operations.conditions());
        int blocks = operations.blocks();
        int machines = operations.machines();
        leastVisitM3 = IntStream.range(0, blocks).mapToDouble(limits::leastM3).toArray();
        mostVisits = IntStream.range(0, blocks).map(limits::mostVisitsTo).toArray();
        dueBlocks = IntStream.range(0, blocks).filter(limits::isDue).toArray();
        slots = IntStream.range(0, operations.periods() * machines)
                .filter(slot -> isFree(slot % machines) && operations.hours(slot % machines, slot / machines) > 0)
                .toArray();
        hasWork = new boolean[blocks];
        for (int block = 0; block < blocks; block++) {
            int each = block;
            hasWork[block] = operations.maxMachines(block) > 0
                    && operations.standingM3(block) > RuleUse.KEPT_WITHIN_M3
                    && IntStream.range(0, operations.periods()).anyMatch(period -> operations.isOpen(each, period));
        }
        neighbours = new int[blocks][];
        cuttable = new int[machines][];
        valuePerM3 = new double[operations.periods()][blocks];
    }

    void value(WoodValues values) {
        for (int period = 0; period < valuePerM3.length; period++) {
            for (int block = 0; block < operations.blocks(); block++) {
                valuePerM3[period][block] = values.perM3(block, period);
            }
        }
    }

    /** What an hour of the machine's work earns there. */
    double marginPerHour(int machine, int block, int period) {
        return (valuePerM3[period][block] - operations.netCostPerM3(machine, block, period)) * rate(machine, block);
    }

    boolean isFree(int machine) {
        return freeMachines.get(machine);
    }

    /**
     * The machine's m³ per standard hour on the block. The rate is 0 if the block has no wood, is never open or allows
     * no machines. That keeps the search away from blocks to which the case may have no distances.
     */
    double rate(int machine, int block) {
        return hasWork[block] ? operations.m3PerHour(machine, block) : 0;
    }

    boolean canCut(int machine, int block, int period) {
        return rate(machine, block) > 0 && operations.canCut(machine, block, period);
    }

    /** The blocks on which the machine has a {@link #rate}. */
    int[] blocksOf(int machine) {
        int[] known = cuttable[machine];
        if (known == null) {
            known = IntStream.range(0, operations.blocks())
                    .filter(block -> rate(machine, block) > 0)
                    .toArray();
            cuttable[machine] = known;
        }
        return known;
    }

    int mostVisits(int block) {
        return mostVisits[block];
    }

    double leastVisitM3(int block) {
        return leastVisitM3[block];
    }

    /** Some other blocks that have wood, the nearest first. */
    int[] nearestTo(int block) {
        int[] known = neighbours[block];
        if (known == null) {
            Roads roads = operations.forest().roads();
            Site site = Site.roadside(block);
            known = IntStream.range(0, operations.blocks())
                    .filter(other -> other != block && hasWork[other] && roads.knows(site, Site.roadside(other)))
                    .mapToObj(other -> Map.entry(other, roads.km(site, Site.roadside(other))))
                    .sorted(Map.Entry.comparingByValue())
                    .limit(neighbourCount)
                    .mapToInt(Map.Entry::getKey)
                    .toArray();
            neighbours[block] = known;
        }
        return known;
    }
}
