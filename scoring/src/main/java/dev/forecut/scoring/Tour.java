package dev.forecut.scoring;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * One machine's stops in one period, in order. Each has a block, a volume that may be 0, and a round of its own. It
 * may also carry the number of the row of a sequence that it belongs to. A tour never changes, so it keeps the arrays
 * that it is given.
 */
public final class Tour {
    public static final Tour IDLE = new Tour(new int[0], new double[0], new int[0], new int[0]);
    public static final int NO_ROW = -1;

    private final int[] blocks;
    private final double[] m3;
    private final int[] rounds;
    private final int[] rows;
    private final double allM3;

    public Tour(int[] blocks, double[] m3, int[] rounds, int[] rows) {
        this.blocks = blocks;
        this.m3 = m3;
        this.rounds = rounds;
        this.rows = rows;
        double sum = 0;
        for (double each : m3) {
            sum += each;
        }
        allM3 = sum;
    }

    public int stops() {
        return blocks.length;
    }

    public int block(int stop) {
        return blocks[stop];
    }

    public double m3(int stop) {
        return m3[stop];
    }

    public double m3() {
        return allM3;
    }

    public int round(int stop) {
        return rounds[stop];
    }

    public int row(int stop) {
        return rows[stop];
    }

    public boolean stopsOn(int block) {
        for (int each : blocks) {
            if (each == block) {
                return true;
            }
        }
        return false;
    }

    public double m3On(int block) {
        double sum = 0;
        for (int stop = 0; stop < blocks.length; stop++) {
            sum += blocks[stop] == block ? m3[stop] : 0;
        }
        return sum;
    }

    /**
     * The block that the machine is on before a stop, if it began the period on {@code start}. Passing {@link #stops}
     * as the stop gives the block that it ends on.
     */
    public int before(int stop, int start) {
        return stop == 0 ? start : blocks[stop - 1];
    }

    /** The block that the machine is on during a round, if it began the period on {@code start}. */
    public int blockIn(int round, int start) {
        int stop = 0;
        while (stop < rounds.length && rounds[stop] <= round) {
            stop++;
        }
        return before(stop, start);
    }

    /** Whether the other has the same stops in the same rounds, and work on the same ones. */
    public boolean hasStopsOf(Tour other) {
        boolean isSame = Arrays.equals(blocks, other.blocks) && Arrays.equals(rounds, other.rounds);
        for (int stop = 0; isSame && stop < m3.length; stop++) {
            isSame = (m3[stop] > 0) == (other.m3[stop] > 0);
        }
        return isSame;
    }

    /** Whether the other has the same stops and volumes, in whichever rounds. */
    public boolean hasWorkOf(Tour other) {
        return Arrays.equals(blocks, other.blocks) && Arrays.equals(m3, other.m3);
    }

    public Tour withM3(double[] volumesM3) {
        return new Tour(blocks, volumesM3, rounds, rows);
    }

    public Tour withRows(IntUnaryOperator changed) {
        return new Tour(blocks, m3, rounds, IntStream.of(rows).map(changed).toArray());
    }

    /**
     * A copy with the stops on two blocks exchanged. Volumes that move to {@code other} are multiplied by
     * {@code ratio}, and those that move to {@code block} are divided by it.
     */
    public Tour swapping(int block, int other, double ratio) {
        if (!stopsOn(block) && !stopsOn(other)) {
            return this;
        }
        int[] swapped = blocks.clone();
        double[] scaledM3 = m3.clone();
        for (int stop = 0; stop < blocks.length; stop++) {
            if (blocks[stop] == block || blocks[stop] == other) {
                swapped[stop] = block + other - blocks[stop];
                scaledM3[stop] *= blocks[stop] == block ? ratio : 1 / ratio;
            }
        }
        return new Tour(swapped, scaledM3, rounds, rows);
    }

    /**
     * A copy with a new stop inserted at an index. The stop belongs to no row, and later stops move to later rounds as
     * far as necessary.
     */
    public Tour adding(int place, int block, double volumeM3) {
        Tour longer =
                new Tour(new int[stops() + 1], new double[stops() + 1], new int[stops() + 1], new int[stops() + 1]);
        for (int stop = 0; stop <= stops(); stop++) {
            int old = stop > place ? stop - 1 : stop;
            longer.blocks[stop] = stop == place ? block : blocks[old];
            longer.m3[stop] = stop == place ? volumeM3 : m3[old];
            longer.rows[stop] = stop == place ? NO_ROW : rows[old];
            longer.rounds[stop] =
                    Math.max(stop == place ? 0 : rounds[old], stop == 0 ? 0 : longer.rounds[stop - 1] + 1);
        }
        return longer.withM3(longer.m3);
    }

    /** With only the stops that pass a test. */
    public Tour keeping(IntPredicate isKept) {
        int[] kept = IntStream.range(0, blocks.length).filter(isKept).toArray();
        return kept.length == blocks.length
                ? this
                : new Tour(
                        IntStream.of(kept).map(this::block).toArray(),
                        IntStream.of(kept).mapToDouble(this::m3).toArray(),
                        IntStream.of(kept).map(this::round).toArray(),
                        IntStream.of(kept).map(this::row).toArray());
    }
}
