package dev.forecut.anticipation.annealing;

import dev.forecut.anticipation.problem.Stops;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * One machine's work over a run of periods, as a forester thinks of it: block after block, each for a volume, without regard to where the
 * periods end. It is read from a worksheet, edited, and laid out over the periods again.
 */
final class Stays {

    int machine;
    int first;
    int last;
    int count;
    int[] blocks = new int[32];
    double[] m3 = new double[32];

    private final Prospects prospects;
    private final Worksheet sheet;
    /** By period: the standard hours that the machine is to work, or infinity for all that it has. */
    private final double[] paceHours;

    /** By period: whether the machine ends it by moving to its next stay. */
    private final boolean[] movesAhead;
    /** Where it moves ahead to at the end of the run, or -1. */
    private int blockAfter;

    private double hoursAsRead;
    private double roomAsRead;
    /** The tour that is being laid out. */
    private final int[] stopBlocks;

    private final double[] stopM3;
    private int stops;
    private int period;
    private int standsOn;
    private double workHours;
    private double moveHours;

    Stays(Prospects prospects, Worksheet sheet) {
        this.prospects = prospects;
        this.sheet = sheet;
        paceHours = new double[prospects.periods];
        movesAhead = new boolean[prospects.periods];
        stopBlocks = new int
                [IntStream.range(0, prospects.periods)
                        .map(prospects.fleet::rounds)
                        .max()
                        .orElse(0)];
        stopM3 = new double[stopBlocks.length];
    }

    void read(int whose, int firstPeriod, int lastPeriod) {
        machine = whose;
        first = firstPeriod;
        last = lastPeriod;
        count = 0;
        blockAfter = -1;
        hoursAsRead = 0;
        roomAsRead = 0;
        for (int now = first; now <= last; now++) {
            Tour tour = sheet.tour(machine, now);
            movesAhead[now] = false;
            for (int stop = 0; stop < tour.blocks.length; stop++) {
                movesAhead[now] = tour.m3[stop] == 0;
                blockAfter = movesAhead[now] ? tour.blocks[stop] : -1;
                if (movesAhead[now]) {
                    continue;
                }
                if (count > 0 && blocks[count - 1] == tour.blocks[stop]) {
                    m3[count - 1] += tour.m3[stop];
                } else {
                    insert(count, tour.blocks[stop], tour.m3[stop]);
                }
            }
            double hours = sheet.workHours(machine, now);
            double room = sheet.roomHours(machine, now);
            paceHours[now] = hours > room - 1e-3 ? Double.POSITIVE_INFINITY : hours;
            hoursAsRead += hours;
            roomAsRead += room;
        }
    }

    void insert(int index, int block, double volumeM3) {
        if (count == blocks.length) {
            blocks = Arrays.copyOf(blocks, 2 * count);
            m3 = Arrays.copyOf(m3, 2 * count);
        }
        System.arraycopy(blocks, index, blocks, index + 1, count - index);
        System.arraycopy(m3, index, m3, index + 1, count - index);
        blocks[index] = block;
        m3[index] = volumeM3;
        count++;
    }

    void remove(int index) {
        count--;
        System.arraycopy(blocks, index + 1, blocks, index, count - index);
        System.arraycopy(m3, index + 1, m3, index, count - index);
    }

    /** The block that the machine comes to a stay from. */
    int before(int index) {
        return index == 0 ? sheet.start(machine, first) : blocks[index - 1];
    }

    /** The first stay on a block, or -1. */
    int indexOf(int block) {
        return Stops.indexOf(blocks, count, block);
    }

    double rate(int block) {
        return prospects.rate(machine, block);
    }

    /** How much longer the rides to and from a string would be, with a string of other stays in its place. */
    double addedLowbedHours(int index, int length, Stays other, int otherIndex, int otherLength) {
        return lowbedHoursAround(index, length, other, otherIndex, otherLength)
                - lowbedHoursAround(index, length, this, index, length);
    }

    private double lowbedHoursAround(int index, int length, Stays other, int otherIndex, int otherLength) {
        int from = before(index);
        int end = otherLength == 0 ? from : other.blocks[otherIndex + otherLength - 1];
        return (otherLength == 0 ? 0 : prospects.operations.rideHours(from, other.blocks[otherIndex]))
                + (index + length < count ? prospects.operations.rideHours(end, blocks[index + length]) : 0);
    }

    /** How many more standard hours of work the stays hold than when they were read, or than the machine had room for then. */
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
        paceHours[when] = Math.max(0, Math.min(paceHours[when], sheet.roomHours(machine, when)) + hours);
    }

    /** Has the machine move to its next stay at the end of a period, or stops it from doing so. */
    void toggleMovingAhead(int when) {
        movesAhead[when] = !movesAhead[when];
    }

    /** Writes the stays to the worksheet, each period at its pace and the last in full. What finds no room is left standing. */
    void layOut(boolean leavesRemnants) {
        paceHours[last] = Double.POSITIVE_INFINITY;
        period = first;
        standsOn = sheet.start(machine, first);
        for (int stay = 0; stay < count && period <= last; stay++) {
            int block = blocks[stay];
            double leftM3 = rate(block) > 0 ? m3[stay] : 0;
            while (stay + 1 < count && blocks[stay + 1] == block) {
                leftM3 += leftM3 > 0 ? m3[stay + 1] : 0;
                stay++;
            }
            for (int visits = 0;
                    leftM3 > Tolerance.FIT_M3 && period <= last && visits < prospects.mostVisits[block]; ) {
                double cutM3 = stop(block, leftM3, leavesRemnants || period == last);
                visits += cutM3 > 0 ? 1 : 0;
                leftM3 -= cutM3;
                if (cutM3 > 0 && leftM3 < prospects.leastStopM3(machine, period, block) - Tolerance.FIT_M3) {
                    leftM3 = 0;
                } else {
                    endPeriod(block);
                }
            }
        }
        while (period <= last) {
            endPeriod(blockAfter);
        }
    }

    /** Cuts as much as the period allows, but no less than is worth a stop, and so that what is left is worth one too. */
    private double stop(int block, double leftM3, boolean leavesRemnant) {
        if (stops == prospects.fleet.rounds(period) || !prospects.canStop(machine, period, block)) {
            return 0;
        }
        double rate = rate(block);
        double moved = moveHours
                + prospects.fleet.moveFactor(machine, period) * prospects.operations.moveHours(standsOn, block);
        double roomM3 = (prospects.roomHours(machine, period, moved) - workHours) * rate;
        double leastM3 = Math.min(leftM3, prospects.leastStopM3(machine, period, block));
        double cutM3 = Math.min(leftM3, Math.min(roomM3, (paceHours[period] - workHours) * rate));
        if (cutM3 > leastM3 / 2 && cutM3 < leastM3 && leastM3 <= roomM3 + Tolerance.FIT_M3) {
            cutM3 = leastM3;
        }
        if (leftM3 - cutM3 < leastM3 - Tolerance.FIT_M3 && cutM3 > 0) {
            cutM3 = leftM3 <= roomM3 + Tolerance.FIT_M3 ? leftM3 : leavesRemnant ? cutM3 : leftM3 - leastM3;
        }
        if (cutM3 < Math.max(leastM3, Math.min(Target.TOKEN_M3, prospects.standingM3[block])) - Tolerance.FIT_M3) {
            return 0;
        }
        stopBlocks[stops] = block;
        stopM3[stops++] = cutM3;
        standsOn = block;
        workHours += cutM3 / rate;
        moveHours = moved;
        return cutM3;
    }

    /** Takes the block of the next work, or -1. */
    private void endPeriod(int next) {
        if (movesAhead[period]
                && next >= 0
                && next != standsOn
                && (period == last || paceHours[period + 1] > 0)
                && stops < prospects.fleet.rounds(period)
                && prospects.canMoveAhead(machine, period, next)) {
            stopBlocks[stops] = next;
            stopM3[stops++] = 0;
            standsOn = next;
        }
        if (!sheet.tour(machine, period).isLike(stopBlocks, stopM3, stops)) {
            sheet.set(machine, period, new Tour(Arrays.copyOf(stopBlocks, stops), Arrays.copyOf(stopM3, stops)));
        }
        period++;
        stops = 0;
        workHours = 0;
        moveHours = 0;
    }

    double m3(int index, int length) {
        double sum = 0;
        for (int stay = index; stay < index + length; stay++) {
            sum += m3[stay];
        }
        return sum;
    }

    /** Where the string of a length begins that is about nearest to a volume, or -1. It does not begin at {@code barred}. */
    int nearestInSize(double wantedM3, int length, int barred, SplittableRandom random) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index + length <= count; index++) {
            double difference = Math.abs(m3(index, length) - wantedM3) * (0.5 + random.nextDouble());
            if (difference < least && index != barred) {
                least = difference;
                best = index;
            }
        }
        return best;
    }
}
