package dev.forecut.scoring;

import dev.forecut.core.operations.Operations;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Holds the scorer's current tours, and an index of which machines are on each block. A <em>slot</em> is one machine
 * in one period, numbered {@code period * machines + machine}. A slot is <em>present</em> on the block that it starts
 * on and on each block that it stops on.
 */
final class Whereabouts {
    private final int machines;
    private final Journal journal;
    private final Tour[] tours;
    private final Integer[] starts;

    /** Each block's number, so that a start is boxed only once. */
    private final Integer[] boxed;

    /** By block: the slots that are present, in order. */
    private final int[][] present;

    /** Callbacks for each slot that changes, and for each block that such a slot was or is present on. */
    private final IntConsumer slotChanged;

    private final IntConsumer blockChanged;

    Whereabouts(Operations operations, Journal journal, IntConsumer slotChanged, IntConsumer blockChanged) {
        this.journal = journal;
        this.slotChanged = slotChanged;
        this.blockChanged = blockChanged;
        machines = operations.machines();
        tours = new Tour[operations.periods() * machines];
        Arrays.fill(tours, Tour.IDLE);
        boxed = IntStream.range(0, operations.blocks()).boxed().toArray(Integer[]::new);
        starts = new Integer[tours.length];
        present = new int[boxed.length][0];
        for (int slot = 0; slot < tours.length; slot++) {
            starts[slot] = boxed[operations.startBlock(slot % machines)];
            enter(starts[slot], slot);
        }
    }

    Tour tour(int slot) {
        return tours[slot];
    }

    Tour[] tours() {
        return tours.clone();
    }

    int start(int slot) {
        return starts[slot];
    }

    /** The array must not be changed. */
    int[] presentOn(int block) {
        return present[block];
    }

    /** Replaces a tour, and moves the start of the machine's later periods with it. */
    void set(int slot, Tour tour) {
        replace(slot, starts[slot], tour);
        int end = tour.before(tour.stops(), starts[slot]);
        for (int next = slot + machines; next < tours.length && starts[next] != end; next += machines) {
            replace(next, end, tours[next]);
            end = tours[next].before(tours[next].stops(), end);
        }
    }

    private void replace(int slot, int start, Tour tour) {
        Tour old = tours[slot];
        for (int stop = 0; stop <= old.stops(); stop++) {
            int block = old.before(stop, starts[slot]);
            if (block != start && !tour.stopsOn(block)) {
                leave(block, slot);
                blockChanged.accept(block);
            }
        }
        for (int stop = 0; stop <= tour.stops(); stop++) {
            int block = tour.before(stop, start);
            if (block != starts[slot] && !old.stopsOn(block)) {
                enter(block, slot);
            }
            blockChanged.accept(block);
        }
        journal.set(tours, slot, tour);
        if (start != starts[slot]) {
            journal.set(starts, slot, boxed[start]);
        }
        slotChanged.accept(slot);
    }

    private void enter(int block, int slot) {
        int[] slots = present[block];
        int place = ~Arrays.binarySearch(slots, slot);
        if (place >= 0) {
            int[] more = Arrays.copyOf(slots, slots.length + 1);
            System.arraycopy(slots, place, more, place + 1, slots.length - place);
            more[place] = slot;
            journal.set(present, block, more);
        }
    }

    private void leave(int block, int slot) {
        int[] slots = present[block];
        int place = Arrays.binarySearch(slots, slot);
        if (place >= 0) {
            int[] fewer = Arrays.copyOf(slots, slots.length - 1);
            System.arraycopy(slots, place + 1, fewer, place, fewer.length - place);
            journal.set(present, block, fewer);
        }
    }
}
