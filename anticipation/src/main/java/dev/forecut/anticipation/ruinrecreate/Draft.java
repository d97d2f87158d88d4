package dev.forecut.anticipation.ruinrecreate;

import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Stops;
import dev.forecut.anticipation.work.WorkSharing;
import dev.forecut.core.operations.Operations;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;

/**
 * Routes under change, with their hours and violations kept current. A trial changes machines of one system, and is then kept or undone.
 * Its objective is in lowbed hours, which is what moves are paid by.
 */
final class Draft {

    private static final class Change {
        int machine;
        int period;
        int[] stops = Routes.NO_STOPS;
        int start;
        double hours;
        double lowbedHours;
    }

    final RuinRecreateTuning tuning;
    final Sequencing problem;
    final Operations operations;
    final Violations violations;
    final Routes routes;
    final Permits permits;
    final int first;
    final int end;
    /** By period: what an hour of violation adds to the objective. */
    final double[] weight;

    /** By period and machine. */
    private final int[][] starts;

    private final double[][] hours;
    private final double[][] lowbedHours;
    /** By period and system; the last entry is for the limits that systems share. */
    private final double[][] violation;

    private final double drivingWeight;
    private final double[] triedWork;
    private final double[] triedMoves;
    private final BitSet changedPeriods = new BitSet();
    /** The periods whose {@link #triedWork} is up to date. */
    private final BitSet pricedPeriods = new BitSet();

    private Change[] changes = new Change[0];
    private int changeCount;
    private double addedCost;

    Draft(Violations violations, Sequencing problem, Routes routes, int first, int end, int[] startBlocks) {
        this.problem = problem;
        this.violations = violations;
        this.routes = routes.copy();
        this.first = first;
        this.end = end;
        tuning = violations.tuning;
        drivingWeight = tuning.penalties().drivingWeight();
        operations = problem.operations();
        weight = new double[end];
        starts = new int[end + 1][];
        hours = new double[end][problem.machines()];
        lowbedHours = new double[end][problem.machines()];
        violation = new double[end][problem.systems() + 1];
        triedWork = new double[end];
        triedMoves = new double[end];
        starts[first] = startBlocks.clone();
        for (int period = first; period < end; period++) {
            for (int machine = 0; machine < problem.machines(); machine++) {
                trace(machine, period);
            }
            starts[period + 1] = routes.after(period, starts[period]);
            for (int system = 0; system < problem.systems(); system++) {
                violation[period][system] = violations.ofWork(period, system, routes.in(period), hours[period]);
            }
            violation[period][problem.systems()] = violationOfMoves(period);
        }
        addedCost = 0;
        permits = new Permits(this);
    }

    int start(int machine, int period) {
        return starts[period][machine];
    }

    int[] stops(int machine, int period) {
        return routes.stops(machine, period);
    }

    boolean hasRoundToSpare(int machine, int period) {
        return stops(machine, period).length < problem.rounds(period);
    }

    /** The first period from this one on in which the machine has a stop, or {@link #end}. */
    int nextBusy(int machine, int period) {
        int busy = period;
        while (busy < end && stops(machine, busy).length == 0) {
            busy++;
        }
        return busy;
    }

    double lowbedHours(int period) {
        double sum = 0;
        for (double each : lowbedHours[period]) {
            sum += each;
        }
        return sum;
    }

    double moveHours(int machine, int period) {
        return hours[period][machine];
    }

    /** The objective without the violations. */
    double cost() {
        double cost = 0;
        for (int period = first; period < end; period++) {
            for (int machine = 0; machine < problem.machines(); machine++) {
                cost += lowbedHours[period][machine] + drivingWeight * hours[period][machine];
            }
        }
        return cost;
    }

    /** Gives the total violation. Like the other measures of violation, it does not count the current trial. */
    double violation() {
        double sum = 0;
        for (int period = first; period < end; period++) {
            for (double each : violation[period]) {
                sum += each;
            }
        }
        return sum;
    }

    double violation(int period, int system) {
        return violation[period][system] + violation[period][problem.systems()];
    }

    /** Replaces a machine's stops as part of the current trial. The period must have rounds enough for them. */
    void set(int machine, int period, int[] wanted) {
        remember(machine, period);
        routes.set(machine, period, Stops.withoutRepeats(wanted));
        int block = trace(machine, period);
        for (int next = period + 1; next < end && starts[next][machine] != block; next++) {
            remember(machine, next);
            starts[next][machine] = block;
            block = trace(machine, next);
        }
        // What is cut on a held machine's block depends on all its earlier stops.
        for (int next = period + 1; next < end && next <= problem.holds().lastPeriod(machine); next++) {
            changedPeriods.set(next);
        }
    }

    /** Shares a period's work as the trial stands. */
    WorkSharing share(int period, int system) {
        triedWork[period] = violations.ofWork(period, system, routes.in(period), hours[period]);
        pricedPeriods.set(period);
        return violations.sharing;
    }

    /** Shares the work quickly for the most volume, without regard to the quotas. */
    WorkSharing shareRoughly(int period, int system) {
        violations.sharing.shareForVolume(period, system, routes.in(period), hours[period]);
        return violations.sharing;
    }

    /**
     * Gives the least that the trial can add to the objective, by assuming that no period it changed has a violation
     * left.
     */
    double leastDelta(int system) {
        double delta = addedCost;
        for (int period = changedPeriods.nextSetBit(0); period >= 0; period = changedPeriods.nextSetBit(period + 1)) {
            delta -= weight[period] * violation(period, system);
        }
        return delta;
    }

    /** Keeps the trial if it adds less than {@code allowance} to the objective, and otherwise undoes it. */
    boolean keepIfBelow(int system, double allowance) {
        double delta = leastDelta(system);
        for (int period = changedPeriods.nextSetBit(0);
                period >= 0 && delta < allowance;
                period = changedPeriods.nextSetBit(period + 1)) {
            if (!pricedPeriods.get(period)) {
                share(period, system);
            }
            delta += weight[period] * triedWork[period];
        }
        for (int period = changedPeriods.nextSetBit(0);
                period >= 0 && delta < allowance;
                period = changedPeriods.nextSetBit(period + 1)) {
            triedMoves[period] = violationOfMoves(period);
            delta += weight[period] * triedMoves[period];
        }
        if (delta >= allowance) {
            undo();
            return false;
        }
        for (int period = changedPeriods.nextSetBit(0); period >= 0; period = changedPeriods.nextSetBit(period + 1)) {
            violation[period][system] = triedWork[period];
            violation[period][problem.systems()] = triedMoves[period];
        }
        changeCount = 0;
        undo();
        return true;
    }

    void undo() {
        while (changeCount > 0) {
            Change change = changes[--changeCount];
            routes.set(change.machine, change.period, change.stops);
            starts[change.period][change.machine] = change.start;
            hours[change.period][change.machine] = change.hours;
            lowbedHours[change.period][change.machine] = change.lowbedHours;
        }
        changedPeriods.clear();
        pricedPeriods.clear();
        addedCost = 0;
    }

    private void remember(int machine, int period) {
        if (changeCount == changes.length) {
            Change[] known = changes;
            changes = new Change[2 * known.length + 16];
            Arrays.setAll(changes, index -> index < known.length ? known[index] : new Change());
        }
        Change change = changes[changeCount++];
        change.machine = machine;
        change.period = period;
        change.stops = stops(machine, period);
        change.start = start(machine, period);
        change.hours = hours[period][machine];
        change.lowbedHours = lowbedHours[period][machine];
        changedPeriods.set(period);
        pricedPeriods.clear(period);
    }

    /** Adds up the hours of a route's moves, and gives the block that it ends on. */
    private int trace(int machine, int period) {
        double time = 0;
        double lowbedTime = 0;
        int from = start(machine, period);
        for (int block : stops(machine, period)) {
            time += operations.moveHours(from, block);
            lowbedTime += operations.rideHours(from, block);
            from = block;
        }
        double factor = problem.moveFactor(machine, period);
        addedCost += factor * lowbedTime
                - lowbedHours[period][machine]
                + drivingWeight * (factor * time - hours[period][machine]);
        hours[period][machine] = factor * time;
        lowbedHours[period][machine] = factor * lowbedTime;
        return from;
    }

    private double violationOfMoves(int period) {
        return violations.ofMoves(period, starts[period], routes, hours[period], lowbedHours[period]);
    }

    /** What the trial has added to the cost so far. */
    double addedCost() {
        return addedCost;
    }

    boolean isViolated(int period) {
        return DoubleStream.of(violation[period]).sum() > 0;
    }
}
