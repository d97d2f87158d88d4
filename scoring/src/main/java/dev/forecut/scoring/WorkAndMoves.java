package dev.forecut.scoring;

import dev.forecut.core.model.Obstacles;
import dev.forecut.core.model.Settings;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.rules.Tokens;
import java.util.stream.IntStream;

/**
 * What a tour costs, and the limits on where and how long its machine works: closures, bans, hours, the reserve and
 * the lowbed.
 */
final class WorkAndMoves implements Term.OfTour {
    private final Scene scene;
    private final Operations operations;
    private final Ledger ledger;
    private final Settings.Moves moves;

    /**
     * The ledger accounts for lowbed hours by period, and for work hours by period and system. An entry is -1 where
     * the case has no such limit.
     */
    private final int[] lowbedHours;

    private final int[][] fleetHours;

    WorkAndMoves(Scene scene) {
        this.scene = scene;
        operations = scene.operations();
        ledger = scene.ledger();
        moves = scene.forest().settings().moves();
        lowbedHours =
                IntStream.range(0, operations.periods()).map(this::limitLowbed).toArray();
        fleetHours = new int[operations.periods()][operations.systems()];
        for (int period = 0; period < fleetHours.length; period++) {
            for (int system = 0; system < operations.systems(); system++) {
                fleetHours[period][system] = keepReserve(system, period);
            }
        }
    }

    @Override
    public void score(int machine, int period, int start, Tour tour) {
        double cost = 0;
        double workHours = 0;
        double moveHours = 0;
        double rideHours = 0;
        double roadHours = 0;
        int moveCount = 0;
        int shortStops = 0;
        for (int stop = 0; stop < tour.stops(); stop++) {
            int block = tour.block(stop);
            int from = tour.before(stop, start);
            if (from != block) {
                double ride = operations.rideHours(from, block);
                moveHours += operations.moveHours(from, block);
                rideHours += ride;
                roadHours += Math.max(0, ride - moves.lowbedHandlingHours());
                moveCount++;
            }
            if ((from != block || tour.m3(stop) > 0) && mayStop(machine, period, block, tour.m3(stop))) {
                double hours = tour.m3(stop) / operations.m3PerHour(machine, block);
                workHours += hours;
                shortStops += hours < Tokens.WORTHWHILE_HOURS - Tolerance.ZERO_HOURS ? 1 : 0;
                cost += tour.m3(stop) * operations.netCostPerM3(machine, block, period);
            }
        }
        double factor = operations.moveFactor(machine, period);
        ledger.post(Measure.CUTTING_COST, cost);
        if (fleetHours[period][operations.systemOf(machine)] >= 0) {
            ledger.post(fleetHours[period][operations.systemOf(machine)], workHours);
        }
        ledger.post(Measure.MOVES, moveCount);
        ledger.post(Measure.MOVE_COST, factor * rideHours * moves.lowbedCostPerHour());
        ledger.post(Measure.ROAD_HOURS, roadHours);
        if (lowbedHours[period] >= 0) {
            ledger.post(lowbedHours[period], factor * rideHours);
        }
        ledger.post(Measure.SHORT_STOPS, shortStops);
        limitHours(machine, period, workHours, factor * moveHours);
    }

    /** Posts any closure or ban that a stop breaks. Returns false if the machine cannot work on the block at all. */
    private boolean mayStop(int machine, int period, int block, double m3) {
        if (!operations.isOpen(block, period)) {
            forbid(Rule.CLOSURES, machine, period, block, m3, new Obstacles(scene.forest()).closure(block, period));
        }
        if (operations.m3PerHour(machine, block) == 0) {
            forbid(
                    Rule.BANS,
                    machine,
                    period,
                    block,
                    m3,
                    new Obstacles(scene.forest()).isTooFar(machine, block)
                            ? "that is further from its home than max_home_km"
                            : "it may not work there");
            return false;
        }
        return true;
    }

    private void forbid(Rule rule, int machine, int period, int block, double m3, String reason) {
        ledger.broken(
                rule,
                1,
                () -> new Finding(
                        rule,
                        machine,
                        block,
                        period,
                        m3,
                        scene.machine(machine) + " stops on " + scene.block(block) + " in " + scene.period(period)
                                + ", but " + reason + "."));
    }

    private void limitHours(int machine, int period, double standardHours, double moveHours) {
        double pace = operations.pace(machine, period);
        double overHours =
                (pace > 0 ? standardHours / pace : standardHours) + moveHours - operations.hours(machine, period);
        if (overHours > Tolerance.ZERO_HOURS) {
            ledger.broken(
                    Rule.MACHINE_HOURS,
                    overHours * operations.usualM3PerHour(),
                    () -> new Finding(
                            Rule.MACHINE_HOURS,
                            machine,
                            Finding.NONE,
                            period,
                            overHours,
                            scene.machine(machine) + " needs " + Finding.hours(overHours) + " more than it has in "
                                    + scene.period(period) + "."));
        }
    }

    private int keepReserve(int system, int period) {
        double plannedHours = operations.plannedFleetHours(system, period);
        if (!operations.hasReserve(system, period)) {
            return -1;
        }
        return ledger.addLimit(hours -> {
            double overHours = hours - plannedHours;
            if (overHours > Tolerance.ZERO_HOURS) {
                ledger.broken(
                        Rule.CAPACITY_RESERVE,
                        overHours * operations.usualM3PerHour(),
                        () -> new Finding(
                                Rule.CAPACITY_RESERVE,
                                Finding.NONE,
                                Finding.NONE,
                                period,
                                overHours,
                                "In " + scene.period(period) + ", "
                                        + scene.forest().systems().get(system) + " works " + Finding.hours(overHours)
                                        + " of those that capacity_reserve keeps free."));
            }
        });
    }

    private int limitLowbed(int period) {
        if (Double.isInfinite(operations.lowbedHours(period))) {
            return -1;
        }
        return ledger.addLimit(hours -> {
            double overHours = hours - operations.lowbedHours(period);
            if (overHours > Tolerance.FIT_HOURS) {
                ledger.broken(
                        Rule.LOWBED_HOURS,
                        overHours / (1 + moves.lowbedHandlingHours()),
                        () -> new Finding(
                                Rule.LOWBED_HOURS,
                                Finding.NONE,
                                Finding.NONE,
                                period,
                                overHours,
                                "The moves of " + scene.period(period) + " need " + Finding.hours(overHours)
                                        + " more than the lowbed has."));
            }
        });
    }
}
