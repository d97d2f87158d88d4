package dev.forecut.scoring;

import dev.forecut.core.operations.Operations;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A view of all the work on one block over the year, for the {@link Term.OfBlock} terms. A <em>visit</em> is all that
 * is cut there in one period. One instance is reused for every block.
 */
final class BlockYear {
    int block;

    /** The slots that are present there, as in {@link Whereabouts}. */
    int[] slots = {};

    int visits;
    final int[] visitPeriods;
    final double[] visitM3;
    private final int[] visitStops;
    double cutM3;

    private final Whereabouts whereabouts;

    /** By slot. */
    private final int[] periodOf;

    private final int machines;

    BlockYear(Operations operations, Whereabouts whereabouts) {
        this.whereabouts = whereabouts;
        machines = operations.machines();
        visitPeriods = new int[operations.periods()];
        visitM3 = new double[operations.periods()];
        visitStops = new int[operations.periods()];
        periodOf = IntStream.range(0, operations.periods() * machines)
                .map(slot -> slot / machines)
                .toArray();
    }

    void read(int number) {
        block = number;
        slots = whereabouts.presentOn(block);
        visits = 0;
        cutM3 = 0;
        for (int slot : slots) {
            double m3 = whereabouts.tour(slot).m3On(block);
            if (m3 > 0) {
                if (visits == 0 || visitPeriods[visits - 1] != periodOf[slot]) {
                    visitPeriods[visits] = periodOf[slot];
                    visitStops[visits] = 0;
                    visitM3[visits++] = 0;
                }
                visitStops[visits - 1]++;
                visitM3[visits - 1] += m3;
                cutM3 += m3;
            }
        }
    }

    /** The fewest stops that must be removed for the block to have {@code count} fewer visits. */
    int stopsOfSmallestVisits(int count) {
        int[] stops = Arrays.copyOf(visitStops, visits);
        Arrays.sort(stops);
        int sum = 0;
        for (int visit = 0; visit < count; visit++) {
            sum += stops[visit];
        }
        return sum;
    }

    /** In this method and the next three, {@code place} is an index into {@link #slots}. */
    int period(int place) {
        return periodOf[slots[place]];
    }

    int machine(int place) {
        return slots[place] - period(place) * machines;
    }

    Tour tour(int place) {
        return whereabouts.tour(slots[place]);
    }

    int start(int place) {
        return whereabouts.start(slots[place]);
    }

    /** The first machine that cuts there in a period. */
    int cutterIn(int period) {
        return IntStream.range(0, slots.length)
                .filter(place -> period(place) == period && tour(place).m3On(block) > 0)
                .map(this::machine)
                .findFirst()
                .orElse(Finding.NONE);
    }
}
