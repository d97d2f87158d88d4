package dev.forecut.scoring;

import dev.forecut.core.model.Tolerance;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.rules.MoveLimits;
import java.util.Arrays;

/**
 * {@code max_machines}, which is the paper's [4]: in each round, only so many machines are on a block. A machine counts, working or not,
 * if it has hours and its system cuts there in that period. Crews may take turns within a period, and one that comes too soon then waits.
 */
final class Crowding implements Term.OfBlock {
    private final Scene scene;
    private final Operations operations;

    /** The places among the block's slots of the machines that count in one period. */
    private final int[] counted;

    private final boolean[] systemCuts;
    private int count;

    Crowding(Scene scene) {
        this.scene = scene;
        operations = scene.operations();
        counted = new int[operations.machines()];
        systemCuts = new boolean[operations.systems()];
    }

    @Override
    public void score(BlockYear year) {
        int most = operations.maxMachines(year.block);
        int first = 0;
        for (int place = 1; place <= year.slots.length; place++) {
            if (place == year.slots.length || year.period(place) != year.period(first)) {
                if (place - first > most && findCounted(year, first, place) > most) {
                    checkPeriod(year, year.period(first), most);
                }
                first = place;
            }
        }
    }

    private int findCounted(BlockYear year, int first, int end) {
        Arrays.fill(systemCuts, false);
        for (int place = first; place < end; place++) {
            systemCuts[operations.systemOf(year.machine(place))] |=
                    year.tour(place).m3On(year.block) > 0;
        }
        count = 0;
        for (int place = first; place < end; place++) {
            int machine = year.machine(place);
            if (MoveLimits.crowds(
                    operations.hours(machine, year.period(place)), systemCuts[operations.systemOf(machine)])) {
                counted[count++] = place;
            }
        }
        return count;
    }

    private void checkPeriod(BlockYear year, int period, int most) {
        int peak = 0;
        for (int round = 0; round < operations.rounds(period); round++) {
            int there = 0;
            for (int each = 0; each < count; each++) {
                there += year.tour(counted[each]).blockIn(round, year.start(counted[each])) == year.block ? 1 : 0;
            }
            peak = Math.max(peak, there);
        }
        int machines = peak;
        if (peak > most) {
            scene.ledger()
                    .broken(
                            Rule.MAX_MACHINES,
                            peak - most,
                            () -> new Finding(
                                    Rule.MAX_MACHINES,
                                    Finding.NONE,
                                    year.block,
                                    period,
                                    machines - most,
                                    machines + " machines are on " + scene.block(year.block) + " at once in "
                                            + scene.period(period) + ", and its max_machines is " + most + "."));
        }
        for (int each = 0; each < count && peak <= most; each++) {
            scene.ledger().post(Measure.WAITING_M3, waitingM3(year, counted[each]));
        }
    }

    /** What a crew that comes to the block has no time for, if it must wait for the first of those that leave before it comes. */
    private double waitingM3(BlockYear year, int place) {
        Tour tour = year.tour(place);
        int arrival = 0;
        while (arrival < tour.stops()
                && (tour.block(arrival) != year.block || tour.before(arrival, year.start(place)) == year.block)) {
            arrival++;
        }
        double freeAt = Double.POSITIVE_INFINITY;
        for (int each = 0; each < count && arrival < tour.stops(); each++) {
            int other = counted[each];
            Tour others = year.tour(other);
            for (int stop = 0; stop < others.stops() && other != place; stop++) {
                if (others.before(stop, year.start(other)) == year.block
                        && others.block(stop) != year.block
                        && others.round(stop) <= tour.round(arrival)) {
                    freeAt = Math.min(freeAt, shareOfPeriod(year, other, 0, stop));
                }
            }
        }
        double overlap = Double.isInfinite(freeAt) ? 0 : freeAt + shareOfPeriod(year, place, arrival, tour.stops()) - 1;
        return Math.max(0, overlap)
                * operations.hoursAfterMoves(year.machine(place), year.period(place), 0)
                * operations.m3PerHour(year.machine(place), year.block);
    }

    /** The share of its period's hours that a machine works on some of its stops. */
    private double shareOfPeriod(BlockYear year, int place, int firstStop, int endStop) {
        Tour tour = year.tour(place);
        double hours = 0;
        for (int stop = firstStop; stop < endStop; stop++) {
            double rate = operations.m3PerHour(year.machine(place), tour.block(stop));
            hours += rate > 0 ? tour.m3(stop) / rate : 0;
        }
        return hours
                / Math.max(
                        hours + Tolerance.FIT_HOURS,
                        operations.hoursAfterMoves(year.machine(place), year.period(place), 0));
    }
}
