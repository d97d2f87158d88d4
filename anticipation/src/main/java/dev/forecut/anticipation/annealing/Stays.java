package dev.forecut.anticipation.annealing;

import dev.forecut.anticipation.problem.Stops;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.operations.Operations;
import dev.forecut.scoring.CrewWalk;
import dev.forecut.scoring.Scorer;
import dev.forecut.scoring.Tour;
import java.util.Arrays;

/**
 * One machine's work over a run of consecutive periods, as a list of blocks and volumes that ignores period
 * boundaries. The list is read from the scorer, edited, and then laid out over the periods again. Each period keeps
 * its pace, which here means the standard hours that the machine works in it.
 */
final class Stays {
    private static final double FULL_PACE = Double.POSITIVE_INFINITY;

    int machine;
    int first;
    int last;
    int count;
    int[] blocks = new int[32];
    double[] m3 = new double[32];

    /** The locked row that each stay is, or {@link Tour#NO_ROW}. */
    int[] rows = new int[32];

    /** The number of periods read or laid out so far, which is the search's measure of work. */
    long periodsWalked;

    private final Sites sites;
    private final Operations operations;
    private final Scorer scorer;
    private final CrewWalk walk;

    /** By period: the standard hours that the machine is to work. */
    private final double[] paceHours;

    /** By period: whether the machine ends it by moving to its next stay. */
    private final boolean[] movesAhead;

    /** The block that the machine moves to at the end of the run without working there, or -1. */
    private int blockAfter;

    private double hoursAsRead;
    private double roomAsRead;
    private int period;

    Stays(Sites sites, Scorer scorer) {
        this.sites = sites;
        this.scorer = scorer;
        operations = sites.operations;
        walk = new CrewWalk(operations);
        paceHours = new double[operations.periods()];

        movesAhead = new boolean[operations.periods()];
    }

    void read(int whose, int firstPeriod, int lastPeriod) {
        machine = whose;
        first = firstPeriod;
        count = 0;
        hoursAsRead = 0;
        roomAsRead = 0;
        for (last = first - 1; last < lastPeriod; ) {
            readNextPeriod();
        }
    }

    private void readNextPeriod() {
        last++;
        periodsWalked++;
        Tour tour = scorer.tour(machine, last);
        double hours = 0;
        double moveHours = 0;
        blockAfter = -1;
        for (int stop = 0; stop < tour.stops(); stop++) {
            int block = tour.block(stop);
            moveHours += operations.moveHours(tour.before(stop, scorer.start(machine, last)), block);
            boolean isStay = tour.m3(stop) > 0 || tour.row(stop) != Tour.NO_ROW;
            blockAfter = isStay ? -1 : block;
            if (isStay) {
                hours += tour.m3(stop) / operations.m3PerHour(machine, block);
                append(block, tour.m3(stop), tour.row(stop));
            }
        }
        movesAhead[last] = blockAfter >= 0;
        double room = operations.workHours(machine, last, moveHours * operations.moveFactor(machine, last));
        paceHours[last] = hours > room - Tolerance.EMPTY_M3 ? FULL_PACE : hours;

        hoursAsRead += hours;
        roomAsRead += room;
    }

    private void append(int block, double volumeM3, int row) {
        if (count > 0 && blocks[count - 1] == block && rows[count - 1] == row) {
            m3[count - 1] += volumeM3;
        } else {
            insert(count, block, volumeM3, row);
        }
    }

    void insert(int index, int block, double volumeM3, int row) {
        if (count == blocks.length) {
            blocks = Arrays.copyOf(blocks, 2 * count);
            m3 = Arrays.copyOf(m3, 2 * count);
            rows = Arrays.copyOf(rows, 2 * count);
        }
        for (int stay = count++; stay > index; stay--) {
            copy(stay - 1, stay);
        }
        blocks[index] = block;
        m3[index] = volumeM3;
        rows[index] = row;
    }

    void remove(int index) {
        count--;
        for (int stay = index; stay < count; stay++) {
            copy(stay + 1, stay);
        }
    }

    private void copy(int from, int to) {
        blocks[to] = blocks[from];
        m3[to] = m3[from];
        rows[to] = rows[from];
    }

    /** Removes a stay and inserts it at {@code place} in {@code taker}, which may be this same list. */
    void give(int index, Stays taker, int place) {
        int block = blocks[index];
        double volumeM3 = m3[index];
        int row = rows[index];
        remove(index);
        taker.insert(place, block, volumeM3, row);
    }

    /** The block that the machine comes to a stay from. */
    int before(int index) {
        return index == 0 ? scorer.start(machine, first) : blocks[index - 1];
    }

    /** The first stay on a block, or -1. */
    int indexOf(int block) {
        return Stops.indexOf(blocks, count, block);
    }

    double rate(int block) {
        return sites.rate(machine, block);
    }

    double rideHours(int fromBlock, int toBlock) {
        return operations.rideHours(fromBlock, toBlock);
    }

    /** The total volume of {@code length} consecutive stays. */
    double m3(int index, int length) {
        double sum = 0;
        for (int stay = index; stay < index + length; stay++) {
            sum += m3[stay];
        }
        return sum;
    }

    /**
     * The standard hours by which the stays' work exceeds what it was when they were read. With {@code overRoom}, the
     * work is compared instead with the hours that were available then.
     */
    double excessHours(boolean overRoom) {
        double hours = 0;
        for (int stay = 0; stay < count; stay++) {
            double rate = rate(blocks[stay]);
            hours += rate > 0 ? m3[stay] / rate : 0;
        }
        return hours - (overRoom ? roomAsRead : hoursAsRead);
    }

    /** Has the machine work so many hours more in a period, or fewer. */
    void changePace(int when, double hours) {
        paceHours[when] = Math.max(0, Math.min(paceHours[when], operations.plannedHours(machine, when)) + hours);
    }

    /** Has the machine work all its hours in each period of the run. */
    void hurry() {
        Arrays.fill(paceHours, first, last + 1, FULL_PACE);
    }

    /** Has the machine move to its next stay at the end of a period, or stops it from doing so. */
    void toggleMovingAhead(int when) {
        movesAhead[when] = !movesAhead[when];
    }

    /**
     * Lays the stays out and writes the tours to the scorer. Each period is worked at its pace, and the last at full
     * pace. Work that does not fit is left standing, unless {@code runsOn} lets it continue into later periods and
     * delay the machine's later stays.
     */
    void layOut(boolean runsOn) {
        paceHours[last] = FULL_PACE;
        period = first;
        walk.begin(machine, first, scorer.start(machine, first));
        for (int stay = 0; stay < count && period <= last; stay++) {
            while (stay + 1 < count && blocks[stay + 1] == blocks[stay] && rows[stay + 1] == rows[stay]) {
                m3[stay] += m3[stay + 1];
                remove(stay + 1);
            }
            if (rows[stay] != Tour.NO_ROW
                    ? operations.m3PerHour(machine, blocks[stay]) > 0
                    : rate(blocks[stay]) > 0 && m3[stay] > Tolerance.FIT_M3) {
                layOutStay(stay, runsOn);
            }
        }
        while (period <= last) {
            endPeriod(blockAfter);
        }
    }

    private void layOutStay(int stay, boolean runsOn) {
        int visitsLeft = rows[stay] == Tour.NO_ROW ? sites.mostVisits(blocks[stay]) : Integer.MAX_VALUE;
        while (period <= last && visitsLeft > 0) {
            if (stop(stay, period == last && !runsOn)) {
                visitsLeft--;
                if (m3[stay] <= Tolerance.FIT_M3) {
                    return;
                }
            }
            if (runsOn && period == last && last + 1 < operations.periods()) {
                readNextPeriod();
                paceHours[last] = FULL_PACE;
            }
            endPeriod(blocks[stay]);
        }
    }

    /**
     * Adds a stop that cuts as much of the stay as the period allows. The cut must reach the minimum volume of a
     * visit, and where possible any remainder is left large enough for another visit. Returns false if no such stop
     * fits.
     */
    private boolean stop(int stay, boolean isLastChance) {
        int block = blocks[stay];
        double leftM3 = m3[stay];
        double cutM3 = 0;
        if (leftM3 > 0) {
            double fullHours = operations.plannedHours(machine, period);
            double roomM3 = walk.roomM3(block, 0, fullHours);
            double leastM3 = Math.min(leftM3, sites.leastVisitM3(block));
            // A visit that is more than one machine can cut must be shared with another.
            leastM3 = leastM3 > fullHours * rate(block) ? 0 : leastM3;
            cutM3 = Math.min(Math.min(leftM3, roomM3), (paceHours[period] - walk.workHours()) * rate(block));
            if (cutM3 > leastM3 / 2 && cutM3 < leastM3 && leastM3 <= roomM3 + Tolerance.FIT_M3) {
                cutM3 = leastM3;
            }
            if (cutM3 > 0 && leftM3 - cutM3 < Math.max(leastM3, Target.TOKEN_M3) - Tolerance.FIT_M3) {
                cutM3 = leftM3 <= roomM3 + Tolerance.FIT_M3
                        ? leftM3
                        : isLastChance ? cutM3 : leftM3 - Math.max(leastM3, Target.TOKEN_M3);
            }
            if (cutM3 < Math.max(leastM3, Math.min(leftM3, Target.TOKEN_M3)) - Tolerance.FIT_M3 || cutM3 <= 0) {
                return false;
            }
        } else if (!walk.canReach(block, 0)) {
            return false;
        }
        walk.stop(block, 0, cutM3, roundFor(block), rows[stay]);
        m3[stay] -= cutM3;
        return true;
    }

    /** The next round, or a later one if the machine must wait until then for others to leave the block. */
    private int roundFor(int block) {
        int most = operations.maxMachines(block);
        if (most < operations.machines() && block != walk.standsOn()) {
            for (int round = walk.nextRound(); round < operations.rounds(period); round++) {
                if (othersOn(block, round) < most) {
                    return round;
                }
            }
        }
        return walk.nextRound();
    }

    private int othersOn(int block, int round) {
        int others = 0;
        for (int slot : scorer.presentOn(block)) {
            int other = slot - period * operations.machines();
            if (other >= 0 && other < operations.machines() && other != machine) {
                others += scorer.tour(other, period).blockIn(round, scorer.start(other, period)) == block ? 1 : 0;
            }
        }
        return others;
    }

    /**
     * Writes the period's tour to the scorer and begins the next period. {@code next} is the block of the machine's
     * next work, or -1.
     */
    private void endPeriod(int next) {
        if (movesAhead[period] && next >= 0 && next != walk.standsOn() && walk.canReach(next, 0)) {
            walk.stop(next, 0, 0, roundFor(next), Tour.NO_ROW);
        }
        if (!walk.hasMade(scorer.tour(machine, period))) {
            scorer.set(machine, period, walk.tour());
        }
        periodsWalked++;
        walk.begin(machine, ++period, walk.standsOn());
    }
}
