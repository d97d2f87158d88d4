package dev.forecut.scoring;

import dev.forecut.core.model.Tolerance;
import dev.forecut.core.operations.Operations;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Builds one crew's tour for one period, stop by stop, and counts the hours used. Both {@link SequenceLayout} and the
 * search build their tours with it.
 */
public final class CrewWalk {
    private final Operations operations;
    private final int[] blocks;
    private final double[] m3;
    private final int[] rounds;
    private final int[] rows;
    private int stops;
    private int machine;
    private int period;
    private int standsOn;

    /** The work done so far, in standard hours. */
    private double workHours;

    /** The hours spent moving and waiting. */
    private double lostHours;

    public CrewWalk(Operations operations) {
        this.operations = operations;
        int mostRounds = IntStream.range(0, operations.periods())
                .map(operations::rounds)
                .max()
                .orElse(0);
        blocks = new int[mostRounds];
        m3 = new double[mostRounds];
        rounds = new int[mostRounds];
        rows = new int[mostRounds];
    }

    public void begin(int whose, int when, int start) {
        machine = whose;
        period = when;
        standsOn = start;
        stops = 0;
        workHours = 0;
        lostHours = 0;
    }

    public int standsOn() {
        return standsOn;
    }

    /** The first round after its last stop. */
    public int nextRound() {
        return stops == 0 ? 0 : rounds[stops - 1] + 1;
    }

    /** The standard hours that it has worked so far. */
    public double workHours() {
        return workHours;
    }

    /** The share of the period's hours that has gone by. */
    public double clock() {
        return usedHours() == 0 ? 0 : usedHours() / operations.hours(machine, period);
    }

    private double usedHours() {
        return lostHours + (workHours == 0 ? 0 : workHours / operations.pace(machine, period));
    }

    private double moveHours(int block) {
        return operations.moveFactor(machine, period) * operations.moveHours(standsOn, block);
    }

    public double lowbedHours(int block) {
        return operations.moveFactor(machine, period) * operations.rideHours(standsOn, block);
    }

    /**
     * The hours that getting onto a block takes, if the crew may not arrive before the {@link #clock} reads
     * {@code freeAt}.
     */
    private double hoursToReach(int block, double freeAt) {
        return freeAt == 0
                ? moveHours(block)
                : Math.max(moveHours(block), freeAt * operations.hours(machine, period) - usedHours());
    }

    /** Whether the block is open, and the crew has a round and enough hours left to get there. */
    public boolean canReach(int block, double freeAt) {
        return nextRound() < operations.rounds(period)
                && operations.isOpen(block, period)
                && operations.hours(machine, period) > 0
                && usedHours() + hoursToReach(block, freeAt) <= operations.hours(machine, period) + Tolerance.FIT_HOURS;
    }

    /** Whether the crew has a round left and the block is open and no distance away, so that no hours are needed. */
    boolean needsNoHoursToReach(int block) {
        return nextRound() < operations.rounds(period) && operations.isOpen(block, period) && moveHours(block) == 0;
    }

    /**
     * The most that the crew could cut on a block at its next stop, if it may work {@code mostHours} standard hours in
     * the whole period.
     */
    public double roomM3(int block, double freeAt, double mostHours) {
        if (nextRound() >= operations.rounds(period) || !operations.canCut(machine, block, period)) {
            return 0;
        }
        double hours = Math.min(
                mostHours, operations.hoursAfterMoves(machine, period, lostHours + hoursToReach(block, freeAt)));
        return Math.max(0, hours - workHours) * operations.m3PerHour(machine, block);
    }

    public void stop(int block, double freeAt, double cutM3, int round, int row) {
        lostHours += hoursToReach(block, freeAt);
        workHours += cutM3 == 0 ? 0 : cutM3 / operations.m3PerHour(machine, block);
        standsOn = block;
        blocks[stops] = block;
        m3[stops] = cutM3;
        rounds[stops] = round;
        rows[stops++] = row;
    }

    /** Whether its stops so far are those of a tour, but for rounding. */
    public boolean hasMade(Tour tour) {
        boolean isSame = stops == tour.stops();
        for (int stop = 0; isSame && stop < stops; stop++) {
            isSame = blocks[stop] == tour.block(stop)
                    && rounds[stop] == tour.round(stop)
                    && rows[stop] == tour.row(stop)
                    && Math.abs(m3[stop] - tour.m3(stop)) < Tolerance.NOISE;
        }
        return isSame;
    }

    public Tour tour() {
        return stops == 0
                ? Tour.IDLE
                : new Tour(
                        Arrays.copyOf(blocks, stops),
                        Arrays.copyOf(m3, stops),
                        Arrays.copyOf(rounds, stops),
                        Arrays.copyOf(rows, stops));
    }
}
