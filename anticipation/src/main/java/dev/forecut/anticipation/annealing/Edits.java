package dev.forecut.anticipation.annealing;

import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Stops;
import dev.forecut.core.model.Target;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Proposes changes to a worksheet. Each takes strings of stays out of one or two machines' work, puts others in, makes up the hours, and
 * lays the work out again.
 */
final class Edits {
    /** A block or a partner is the best of up to so many rivals, each of which is looked for so many times. */
    private static final int TRIES = 10;

    private static final int RIVALS = 3;
    /** How often the string to trade is chosen for its size, so that both machines keep their hours. */
    private static final double MATCHED_SHARE = 0.6;

    /** How often an edit starts from a block near the machine's work, and that block's mean rank by nearness. */
    private static final double ADJOINING_SHARE = 0.4;

    private static final double MEAN_RANK = 6;

    private static final int LONGEST_STRING = 2;
    /** A run of periods holds about so many stays, but is at least and at most so many periods on average. */
    private static final double STAYS_IN_A_RUN = 3.5;

    private static final double SHORTEST_RUN = 2.5;
    private static final double LONGEST_RUN = 6;

    private final Prospects prospects;
    private final Sequencing fleet;
    private final Worksheet sheet;
    private final SplittableRandom random;
    private final Stays mine;
    private final Stays theirs;
    /** The periods and machines that can cut, as period times machines, plus machine. */
    private final int[] shifts;

    private final double meanRun;
    private final boolean isCramped;

    /** Takes about how many blocks a plan works on. */
    Edits(Prospects prospects, Worksheet sheet, long blocksWorked, boolean isCramped, SplittableRandom random) {
        this.prospects = prospects;
        this.sheet = sheet;
        this.random = random;
        this.isCramped = isCramped;
        fleet = prospects.fleet;
        mine = new Stays(prospects, sheet);
        theirs = new Stays(prospects, sheet);
        shifts = IntStream.range(0, prospects.periods * fleet.machines())
                .filter(slot -> prospects.plannedHours[slot / fleet.machines()][slot % fleet.machines()] > 0)
                .toArray();
        meanRun = Math.max(
                SHORTEST_RUN, Math.min(LONGEST_RUN, STAYS_IN_A_RUN * shifts.length / Math.max(1, blocksWorked)));
    }

    boolean isPossible() {
        return shifts.length > 0;
    }

    void propose() {
        int shift = shifts[random.nextInt(shifts.length)];
        int period = shift / fleet.machines();
        if (isCramped && random.nextInt(30) == 0) {
            standDown(fleet.systemOf(shift % fleet.machines()), period);
            return;
        }
        readAround(mine, shift % fleet.machines(), period);
        if (isCramped && mine.first < mine.last && random.nextInt(4) == 0) {
            mine.toggleMovingAhead(random.nextInt(mine.first, mine.last));
            if (random.nextBoolean()) {
                mine.layOut(false);
                return;
            }
        }
        if (mine.count > 0 && random.nextDouble() < ADJOINING_SHARE) {
            adjoin(period);
            return;
        }
        int kind = random.nextInt(100);
        if (kind < 25 || mine.count == 0) {
            replace(period);
        } else if (kind < 37) {
            reorder(random.nextInt(mine.count), random.nextInt(mine.count));
        } else if (kind < 52) {
            resize();
        } else if (kind < 60) {
            join();
        } else if (kind < 68) {
            tradeTails();
        } else {
            trade(period);
        }
    }

    /** Machines that have quotas can only stop work together. */
    private void standDown(int system, int period) {
        for (int machine : fleet.fleet(system)) {
            sheet.set(machine, period, Tour.IDLE);
        }
    }

    private void readAround(Stays stays, int machine, int period) {
        int length = 1;
        while (length < prospects.periods && random.nextDouble() * meanRun > 1) {
            length++;
        }
        int first = period - random.nextInt(length);
        stays.read(machine, Math.max(0, first), Math.min(prospects.periods, first + length) - 1);
    }

    /** Takes a string out, and puts in blocks that have wood left. */
    private void replace(int period) {
        int index = random.nextInt(mine.count + 1);
        int removed = Math.min(mine.count - index, random.nextInt(LONGEST_STRING + 1));
        for (int stay = 0; stay < removed; stay++) {
            mine.remove(index);
        }
        for (int added = random.nextInt(removed == 0 ? 1 : 0, LONGEST_STRING + 1); added > 0; added--) {
            int block = standingBlock(mine, index, period);
            if (block >= 0) {
                boolean passesThrough = random.nextInt(50) == 0;
                mine.insert(
                        index++,
                        block,
                        Math.min(
                                sheet.leftM3(block),
                                passesThrough
                                        ? Math.max(Target.TOKEN_M3, prospects.leastVisitM3[block])
                                        : Double.POSITIVE_INFINITY));
            }
        }
        finish(mine);
    }

    /** One that is due, or the best of a few blocks with wood left, for a place among the stays, or -1. */
    private int standingBlock(Stays stays, int index, int period) {
        if (prospects.dueBlocks.length > 0) {
            int due = prospects.dueBlocks[random.nextInt(prospects.dueBlocks.length)];
            if (sheet.leftM3(due) > 1e-3 && prospects.canStop(stays.machine, period, due) && random.nextBoolean()) {
                return due;
            }
        }
        int from = stays.before(index);
        double[] marginPerM3 = prospects.marginPerM3[period][fleet.systemOf(stays.machine)];
        int best = -1;
        double most = Double.NEGATIVE_INFINITY;
        int rivals = 1 + random.nextInt(RIVALS);
        for (int tried = 0; tried < TRIES * rivals && rivals > 0; tried++) {
            int block = tried == 0 && random.nextInt(8) == 0 ? from : random.nextInt(prospects.blocks);
            if (sheet.leftM3(block) > 1e-3 && prospects.canStop(stays.machine, period, block)) {
                double worth = marginPerM3[block] * stays.rate(block);
                best = worth > most ? block : best;
                most = Math.max(most, worth);
                rivals--;
            }
        }
        return best;
    }

    /** Has the machine work on a block just after or before a stay that is near it: in another order, for standing wood, or by a trade. */
    private void adjoin(int period) {
        int index = random.nextInt(mine.count + 1);
        boolean isAfter = index == mine.count || random.nextBoolean();
        int[] near = prospects.nearestTo(isAfter ? mine.before(index) : mine.blocks[index]);
        int rank = (int) (MEAN_RANK * random.nextExponential());
        if (rank >= near.length) {
            return;
        }
        int block = near[rank];
        int own = mine.indexOf(block);
        if (own >= 0) {
            reorder(own, own < index ? index - 1 : index);
        } else if (!prospects.canStop(mine.machine, period, block)) {
            return;
        } else if (sheet.leftM3(block) > 1e-3 && random.nextInt(4) > 0) {
            int removed = random.nextInt(LONGEST_STRING + 1);
            int place = isAfter ? index : Math.max(0, index - removed);
            for (int stay = 0; stay < removed && place < mine.count; stay++) {
                mine.remove(place);
            }
            mine.insert(place, block, sheet.leftM3(block));
            finish(mine);
        } else if (readWorkOn(block) && theirs.indexOf(block) >= 0) {
            swap(Trade.withLeastRiding(mine, index, theirs, theirs.indexOf(block), isAfter));
        }
    }

    /** Shifts a stay, or reverses the string that it ends. */
    private void reorder(int from, int to) {
        boolean reverses = random.nextBoolean();
        for (int place = Math.min(from, to), end = Math.max(from, to); reverses && place < end; place++) {
            shift(end, place);
        }
        if (!reverses) {
            shift(from, to);
        }
        mine.layOut(random.nextInt(4) == 0);
    }

    private void shift(int from, int to) {
        int block = mine.blocks[from];
        double m3 = mine.m3[from];
        mine.remove(from);
        mine.insert(to, block, m3);
    }

    /** Finishes a block, or cuts more or less of it, or does more or less of the work in some period. */
    private void resize() {
        int stay = random.nextInt(mine.count);
        double leftM3 = sheet.leftM3(mine.blocks[stay]);
        double step = random.nextDouble(-1, 1) * random.nextDouble() * random.nextDouble();
        int kind = random.nextInt(3);
        if (kind == 0 && mine.first < mine.last) {
            int when = random.nextInt(mine.first, mine.last);
            mine.changePace(when, step * prospects.plannedHours[when][mine.machine]);
            mine.layOut(false);
            return;
        }
        mine.m3[stay] += kind == 1 && leftM3 > 1e-3 ? leftM3 : Math.min(leftM3, step * mine.m3[stay]);
        finish(mine);
    }

    /** Takes over another stay on the same block. */
    private void join() {
        int stay = random.nextInt(mine.count);
        int block = mine.blocks[stay];
        if (readWorkOn(block)) {
            int place = 0;
            double takenM3 = 0;
            for (int other = theirs.count - 1; other >= 0; other--) {
                if (theirs.blocks[other] == block) {
                    takenM3 += theirs.m3[other];
                    theirs.remove(other);
                    place = other;
                }
            }
            mine.m3[stay] += takenM3;
            int given = mine.nearestInSize(takenM3, 1, stay, random);
            if (given >= 0 && random.nextDouble() < MATCHED_SHARE) {
                theirs.insert(
                        random.nextInt(4) == 0 ? random.nextInt(theirs.count + 1) : place,
                        mine.blocks[given],
                        mine.m3[given]);
                mine.remove(given);
            }
            finish(mine);
            finish(theirs);
        }
    }

    /** Reads some other work on the block into {@link #theirs}. False if there is none. */
    private boolean readWorkOn(int block) {
        int offset = random.nextInt(prospects.periods);
        for (int step = 0; step < prospects.periods; step++) {
            int period = (step + offset) % prospects.periods;
            for (int machine = 0; sheet.isVisited(block, period) && machine < fleet.machines(); machine++) {
                if (Stops.indexOf(sheet.tour(machine, period).blocks, block) >= 0 && readOther(machine, period)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** False if it would overlap {@link #mine}. */
    private boolean readOther(int machine, int period) {
        if (machine == mine.machine && period >= mine.first && period <= mine.last) {
            return false;
        }
        readAround(theirs, machine, period);
        if (machine == mine.machine && theirs.first <= mine.last && theirs.last >= mine.first) {
            theirs.read(
                    machine,
                    period < mine.first ? theirs.first : mine.last + 1,
                    period < mine.first ? mine.first - 1 : theirs.last);
        }
        return true;
    }

    /** Two machines trade the rest of their work, from some stay on and up to the same period. */
    private void tradeTails() {
        int[] colleagues = fleet.fleet(fleet.systemOf(mine.machine));
        int other = colleagues[random.nextInt(colleagues.length)];
        if (other == mine.machine) {
            return;
        }
        if (random.nextBoolean()) {
            int last = random.nextBoolean() ? prospects.periods - 1 : mine.last;
            for (int period = mine.first; period <= last; period++) {
                Tour own = sheet.tour(mine.machine, period);
                Tour others = sheet.tour(other, period);
                if (prospects.canMake(other, period, own) && prospects.canMake(mine.machine, period, others)) {
                    sheet.set(mine.machine, period, others);
                    sheet.set(other, period, own);
                }
            }
            return;
        }
        theirs.read(other, mine.first, mine.last);
        int index = random.nextInt(mine.count + 1);
        int otherIndex = random.nextInt(theirs.count + 1);
        swap(new Trade(index, mine.count - index, otherIndex, theirs.count - otherIndex));
    }

    /** Trades a string with any machine, at about the same time or at any. */
    private void trade(int period) {
        int index = random.nextInt(mine.count + 1);
        int from = mine.before(index);
        int best = -1;
        double nearest = Double.POSITIVE_INFINITY;
        boolean isSoon = random.nextBoolean();
        for (int rival = random.nextInt(RIVALS); rival >= 0; rival--) {
            int shift = shifts[random.nextInt(shifts.length)];
            int then = isSoon
                    ? Math.max(0, Math.min(prospects.periods - 1, period + random.nextInt(-1, 2)))
                    : shift / fleet.machines();
            int machine = shift % fleet.machines();
            int[] stops = sheet.tour(machine, then).blocks;
            int block = stops.length == 0 ? sheet.start(machine, then) : stops[random.nextInt(stops.length)];
            double hours = mine.rate(block) > 0 ? prospects.operations.rideHours(from, block) : Double.MAX_VALUE;
            best = hours < nearest ? then * fleet.machines() + machine : best;
            nearest = Math.min(nearest, hours);
        }
        if (readOther(best % fleet.machines(), best / fleet.machines())) {
            int length = Math.min(mine.count - index, stringLength());
            int otherLength = Math.min(theirs.count, stringLength());
            int otherIndex = length > 0 && otherLength > 0 && random.nextDouble() < MATCHED_SHARE
                    ? theirs.nearestInSize(mine.m3(index, length), otherLength, -1, random)
                    : random.nextInt(theirs.count - otherLength + 1);
            swap(new Trade(index, length, otherIndex, otherLength));
        }
    }

    private int stringLength() {
        return (1 + random.nextInt(LONGEST_STRING + 2)) / 2;
    }

    private void swap(Trade trade) {
        trade.make(mine, theirs);
        if (trade.length() + trade.otherLength() > 0) {
            finish(mine);
            finish(theirs);
        }
    }

    /** Makes up for the hours that an edit added or freed, in one of several ways, and lays the stays out. */
    private void finish(Stays stays) {
        int kind = random.nextInt(8);
        double excessHours = stays.excessHours(kind == 0);
        if (kind < 4 && stays.count > 0) {
            int stay = unfinishedStay(stays);
            double m3 = excessHours * stays.rate(stays.blocks[stay]);
            stays.m3[stay] = Math.max(0, stays.m3[stay] - Math.max(m3, -Math.max(0, sheet.leftM3(stays.blocks[stay]))));
        } else if (kind < 6) {
            stays.changePace(random.nextInt(stays.first, stays.last + 1), excessHours);
        }
        stays.layOut(random.nextInt(4) == 0);
    }

    /** Any stay, but mostly one on a block that has wood left. */
    private int unfinishedStay(Stays stays) {
        int stay = random.nextInt(stays.count);
        for (int tried = 0; tried < 3 && sheet.leftM3(stays.blocks[stay]) < 1e-3; tried++) {
            stay = random.nextInt(stays.count);
        }
        return stay;
    }
}
