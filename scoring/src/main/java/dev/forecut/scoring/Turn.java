package dev.forecut.scoring;

import dev.forecut.core.operations.Operations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One crew's work on a block in one period, placed in time. Where more crews work on a block than it has room for at
 * once, they take turns, and one that comes too soon waits. Times are shares of the crew's own hours in the period.
 *
 * @param stop the index of the stop in the crew's tour
 * @param before the time that the crew's earlier stops and its moves up to this one take
 * @param after the time that its later stops and moves take
 * @param m3PerPeriod what the crew would cut here in the whole period
 */
public record Turn(int machine, int stop, int round, double before, double during, double after, double m3PerPeriod) {
    private static final Comparator<Turn> ORDER =
            Comparator.comparingInt(Turn::round).thenComparingDouble(Turn::before);

    /**
     * Builds the turn of one stop, whose block the machine must be able to cut. {@code start} is the block that the
     * machine is on when the period begins.
     */
    public static Turn of(Operations operations, int machine, int period, int start, Tour tour, int stop) {
        double before = 0;
        double during = 0;
        double after = 0;
        for (int each = 0; each < tour.stops(); each++) {
            int block = tour.block(each);
            double moving = operations.moveFactor(machine, period)
                    * operations.moveHours(tour.before(each, start), block)
                    / operations.hours(machine, period);
            double m3PerPeriod = m3PerPeriod(operations, machine, period, block);
            double working = m3PerPeriod > 0 ? tour.m3(each) / m3PerPeriod : 0;
            before += each < stop ? moving + working : each == stop ? moving : 0;
            during += each == stop ? working : 0;
            after += each > stop ? moving + working : 0;
        }
        return new Turn(
                machine,
                stop,
                tour.round(stop),
                before,
                during,
                after,
                m3PerPeriod(operations, machine, period, tour.block(stop)));
    }

    /** What a machine would cut on a block if it did nothing else in the period. */
    public static double m3PerPeriod(Operations operations, int machine, int period, int block) {
        return operations.hoursAfterMoves(machine, period, 0) * operations.m3PerHour(machine, block);
    }

    /**
     * Assigns the turns on one block to queues, one for each of the {@code places} machines that it holds at once. In
     * the order of their rounds, each turn joins the queue that is free first.
     */
    public static List<List<Turn>> queues(List<Turn> turns, int places) {
        List<List<Turn>> queues = new ArrayList<>();
        double[] freeAt = new double[places];
        List<Turn> inOrder = new ArrayList<>(turns);
        inOrder.sort(ORDER);
        for (Turn turn : inOrder) {
            int place = queues.size();
            if (place < places) {
                queues.add(new ArrayList<>());
            } else {
                place = 0;
                for (int other = 1; other < places; other++) {
                    place = freeAt[other] < freeAt[place] ? other : place;
                }
            }
            queues.get(place).add(turn);
            freeAt[place] = turn.endsAfter(freeAt[place]);
        }
        return queues;
    }

    /** When the turn ends, if it cannot start before {@code freeAt}. */
    double endsAfter(double freeAt) {
        return Math.max(freeAt, before) + during;
    }
}
