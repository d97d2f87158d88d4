package dev.forecut.anticipation.problem;

import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.StartBlocks;
import dev.forecut.core.scenario.Conditions;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The machines that {@code finishes_start_block} holds on their start blocks. Once one has moved off its block, nothing more is cut
 * there. So a schedule that meets the targets keeps it there until the block's last period, and in that period until the last cut.
 */
public final class Holds {
    private final int[] machines;

    /** By machine, or -1. */
    private final int[] blocks;

    private final int[] lastPeriods;
    private final int lastPeriod;

    Holds(Conditions conditions, List<Target> targets, boolean areIgnored) {
        blocks = new int[conditions.forest().machines().size()];
        lastPeriods = new int[blocks.length];
        for (int machine = 0; machine < blocks.length; machine++) {
            blocks[machine] = areIgnored ? -1 : StartBlocks.toClear(conditions, machine);
            lastPeriods[machine] = blocks[machine] < 0 ? -1 : lastPeriodOn(blocks[machine], targets);
        }
        machines = IntStream.range(0, blocks.length)
                .filter(machine -> blocks[machine] >= 0)
                .toArray();
        lastPeriod = IntStream.of(lastPeriods).max().orElse(-1);
    }

    private static int lastPeriodOn(int block, List<Target> targets) {
        return targets.stream()
                .filter(target -> target.block() == block && target.m3() > Tolerance.FIT_M3)
                .mapToInt(Target::period)
                .max()
                .orElse(-1);
    }

    /** The array is shared and must not be changed. */
    public int[] machines() {
        return machines;
    }

    /** The block that the machine clears, or -1. */
    public int block(int machine) {
        return blocks[machine];
    }

    /** The last period in which the machine's block has a target that is more than rounding, or -1. */
    public int lastPeriod(int machine) {
        return lastPeriods[machine];
    }

    /** Whether any machine is held in the period, or in a part of it. */
    public boolean bindIn(int period) {
        return period <= lastPeriod;
    }

    /** Whether the machine is held for the whole period, since its block has a later target. */
    public boolean pins(int machine, int period) {
        return period < lastPeriods[machine];
    }

    /** Whether some stops take a machine that stands on its block off it. */
    public boolean leaves(int machine, int[] stops) {
        return stopsBeforeLeaving(machine, stops) < stops.length;
    }

    /** How many of the first stops are on the machine's block. */
    public int stopsBeforeLeaving(int machine, int[] stops) {
        int count = 0;
        while (count < stops.length && stops[count] == blocks[machine]) {
            count++;
        }
        return count;
    }

    /** Whether a held machine has moved before a period, which it starts on the given block. */
    public boolean hasLeft(int machine, Routes routes, int period, int start) {
        boolean left = start != blocks[machine];
        for (int earlier = 0; earlier < period && !left; earlier++) {
            left = leaves(machine, routes.stops(machine, earlier));
        }
        return left;
    }

    /** The blocks on which nothing is cut any more when a period starts. */
    public BitSet blocksLeft(Routes routes, int period, int[] starts) {
        BitSet left = new BitSet();
        for (int machine : machines) {
            if (hasLeft(machine, routes, period, starts[machine])) {
                left.set(blocks[machine]);
            }
        }
        return left;
    }

    /**
     * Takes each machine's block in each round, and gives a copy with -1 where a held machine has left. A machine on block -1 is taken
     * to stay.
     */
    public int[][] workplaces(int[][] blocksByRound, BitSet leftBefore) {
        int[][] workplaces = Arrays.stream(blocksByRound).map(int[]::clone).toArray(int[][]::new);
        BitSet left = (BitSet) leftBefore.clone();
        for (int round = 0; machines.length > 0 && round < blocksByRound[0].length; round++) {
            for (int machine : machines) {
                if (blocksByRound[machine][round] >= 0 && blocksByRound[machine][round] != blocks[machine]) {
                    left.set(blocks[machine]);
                }
            }
            for (int[] own : workplaces) {
                own[round] = own[round] >= 0 && left.get(own[round]) ? -1 : own[round];
            }
        }
        return workplaces;
    }
}
