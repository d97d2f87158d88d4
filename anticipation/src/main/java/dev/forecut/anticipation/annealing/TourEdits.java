package dev.forecut.anticipation.annealing;

import dev.forecut.core.model.Target;
import dev.forecut.core.operations.Operations;
import dev.forecut.scoring.Scorer;
import dev.forecut.scoring.Tour;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The edits that work directly on tours. They add or drop a stop, exchange whole tours, or change a block or a period
 * for many machines at once. The larger edits are needed where a rule ties several stops together, as when machines
 * share a workload or must finish a block in a few periods.
 */
record TourEdits(Sites sites, Scorer scorer, SplittableRandom random) {
    void make(Edit edit, int machine, int period) {
        switch (edit) {
            case ADD_STOP -> addStop(machine, period);
            case DROP_STOP -> dropStop(machine, period);
            case REPLACE_STOP -> {
                dropStop(machine, period);
                addStop(machine, period);
            }
            case STAND_DOWN -> standDown(machine, period);
            case SWAP_PERIODS -> swapPeriods(machine, period);
            case SWAP_CREWS -> swapCrews(machine, period);
            default -> swapBlocks(machine, period);
        }
    }

    private Operations operations() {
        return sites.operations;
    }

    /**
     * Adds a stop on a random block, or sometimes on the block that the machine is on just before or after the period.
     * The stop cuts only a token volume, so this edit is useful only when the volumes are solved for afterwards.
     */
    private void addStop(int machine, int period) {
        Tour tour = scorer.tour(machine, period);
        Tour next = period + 1 < operations().periods() ? scorer.tour(machine, period + 1) : Tour.IDLE;
        int[] blocks = sites.blocksOf(machine);
        int place = random.nextInt(tour.stops() + 1);
        int block = blocks.length == 0 ? scorer.start(machine, period) : blocks[random.nextInt(blocks.length)];
        if (place == 0 && random.nextInt(3) == 0) {
            block = scorer.start(machine, period);
        } else if (place == tour.stops() && next.stops() > 0 && random.nextInt(3) == 0) {
            block = next.block(0);
        }
        Tour longer = tour.adding(place, block, Target.TOKEN_M3);
        if (!tour.stopsOn(block) && canMake(machine, period, longer)) {
            put(machine, period, longer);
            if (place == 0 && period > 0 && random.nextInt(4) == 0) {
                arriveEarly(machine, period - 1, block);
            }
        }
    }

    /** The machine ends a period by moving to a block. */
    private void arriveEarly(int machine, int period, int block) {
        Tour tour = scorer.tour(machine, period);
        Tour longer = tour.adding(tour.stops(), block, 0);
        if (scorer.start(machine, period + 1) != block
                && !tour.stopsOn(block)
                && operations().isOpen(block, period)
                && operations().hours(machine, period) > 0
                && longer.round(tour.stops()) < operations().rounds(period)) {
            put(machine, period, longer);
        }
    }

    private void dropStop(int machine, int period) {
        Tour tour = scorer.tour(machine, period);
        int dropped = random.nextInt(Math.max(1, tour.stops()));
        put(machine, period, tour.keeping(stop -> stop != dropped));
    }

    /** The machine's system does nothing in the period. */
    private void standDown(int machine, int period) {
        for (int each : operations().fleet(operations().systemOf(machine))) {
            put(each, period, Tour.IDLE);
        }
    }

    /** The machine's system does the work of two periods the other way round. */
    private void swapPeriods(int machine, int period) {
        int other =
                sites.slots[random.nextInt(sites.slots.length)] / operations().machines();
        for (int each : operations().fleet(operations().systemOf(machine))) {
            exchange(each, period, each, other);
        }
    }

    /** Two machines exchange their tours, from the period to a later one. */
    private void swapCrews(int machine, int period) {
        int other = random.nextInt(operations().machines());
        int end = random.nextBoolean()
                ? operations().periods()
                : random.nextInt(period, operations().periods()) + 1;
        for (int when = period; when < end; when++) {
            exchange(machine, when, other, when);
        }
    }

    private void exchange(int machine, int period, int other, int otherPeriod) {
        Tour own = scorer.tour(machine, period);
        Tour others = scorer.tour(other, otherPeriod);
        if (canMake(machine, period, others) && canMake(other, otherPeriod, own)) {
            put(machine, period, others);
            put(other, otherPeriod, own);
        }
    }

    /**
     * All work on one of the tour's blocks goes to another block, and the other way round. Each stop cuts the same
     * share of its block.
     */
    private void swapBlocks(int machine, int period) {
        int block = anyBlock(machine, period);
        int[] near = block < 0 ? new int[0] : sites.nearestTo(block);
        if (near.length == 0) {
            return;
        }
        int other = near[(int) (near.length * random.nextDouble() * random.nextDouble())];
        double ratio = operations().standingM3(other) / operations().standingM3(block);
        int[] slots = IntStream.concat(IntStream.of(scorer.presentOn(block)), IntStream.of(scorer.presentOn(other)))
                .distinct()
                .toArray();
        for (int slot : slots) {
            int crew = slot % operations().machines();
            int when = slot / operations().machines();
            Tour tour = scorer.tour(crew, when).swapping(block, other, ratio);
            if (!canMake(crew, when, tour)) {
                scorer.undo();
                return;
            }
            put(crew, when, tour);
        }
    }

    /** A random block of the tour, or -1 if the tour is empty or the machine cannot cut the block drawn. */
    private int anyBlock(int machine, int period) {
        Tour tour = scorer.tour(machine, period);
        int block = tour.stops() == 0 ? -1 : tour.block(random.nextInt(tour.stops()));
        return block >= 0 && sites.rate(machine, block) > 0 ? block : -1;
    }

    private boolean canMake(int machine, int period, Tour tour) {
        boolean can = sites.isFree(machine);
        for (int stop = 0; can && stop < tour.stops(); stop++) {
            can = sites.canCut(machine, tour.block(stop), period)
                    && tour.round(stop) < operations().rounds(period);
        }
        return can;
    }

    private void put(int machine, int period, Tour tour) {
        if (sites.isFree(machine) && !tour.equals(scorer.tour(machine, period))) {
            scorer.set(machine, period, tour);
        }
    }
}
