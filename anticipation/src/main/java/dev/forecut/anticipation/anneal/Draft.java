package dev.forecut.anticipation.anneal;

import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Stops;
import dev.forecut.core.schedule.Move;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Routes under change, with their costs and violations kept current. Changes are tried, then kept or undone. */
final class Draft {
    private static final class Change {
        int machine;
        int period;
        int[] stops = Routes.NO_STOPS;
        int start;
        double cost;
        double hours;
        double lowbedHours;
    }

    final Sequencing problem;
    final Routes routes;
    final int first;
    final int end;
    /** Money for each hour of violation, by period. */
    final double[] weight;

    private final Violations violations;
    /** By period and machine. */
    private final int[][] starts;

    private final double[][] cost;
    private final double[][] hours;
    private final double[][] lowbedHours;
    /** By period and system; the last entry is for the limits that systems share. */
    private final double[][] violation;

    private final double[] triedWork;
    private final double[] triedShared;
    private final List<Change> changes = new ArrayList<>();
    private final BitSet changedPeriods = new BitSet();
    private int changeCount;

    Draft(Sequencing problem, Violations violations, Routes routes, int first, int end, int[] startBlocks) {
        this.problem = problem;
        this.violations = violations;
        this.routes = routes.within(problem);
        this.first = first;
        this.end = end;
        weight = new double[end];
        starts = new int[end + 1][];
        cost = new double[end][problem.machines()];
        hours = new double[end][problem.machines()];
        lowbedHours = new double[end][problem.machines()];
        violation = new double[end][problem.systems() + 1];
        triedWork = new double[end];
        triedShared = new double[end];
        starts[first] = startBlocks.clone();
        for (int period = first; period < end; period++) {
            for (int machine = 0; machine < problem.machines(); machine++) {

                trace(machine, period);
            }
            starts[period + 1] = routes.after(period, starts[period]);
            for (int system = 0; system < problem.systems(); system++) {
                violation[period][system] = violations.ofWork(period, system, this.routes.in(period), hours[period]);
            }
            violation[period][problem.systems()] = shared(period);
        }
    }

    int start(int machine, int period) {
        return starts[period][machine];
    }

    int[] stops(int machine, int period) {
        return routes.stops(machine, period);
    }

    double cost() {
        return Arrays.stream(cost).flatMapToDouble(Arrays::stream).sum();
    }

    double violation(int period) {
        return Arrays.stream(violation[period]).sum();
    }

    double violation(int period, int system) {
        return violation[period][system] + violation[period][problem.systems()];
    }

    double violation() {
        return IntStream.range(first, end).mapToDouble(this::violation).sum();
    }

    /** Replaces a machine's stops as part of the current trial. False if the period has too few rounds for them. */
    boolean set(int machine, int period, int[] wanted) {
        int[] stops = Stops.withoutRepeats(wanted);
        if (stops.length > problem.rounds(period)) {
            return false;
        }
        if (!Arrays.equals(stops, stops(machine, period))) {
            remember(machine, period);
            routes.set(machine, period, stops);
        }
        return true;
    }

    /** Keeps the trial, which changed machines of one system, if it adds less than {@code allowance} to the objective. */
    boolean keepIfBelow(int system, double allowance) {
        if (delta(system, allowance) >= allowance) {
            undo();
            return false;
        }
        for (int period = changedPeriods.nextSetBit(0); period >= 0; period = changedPeriods.nextSetBit(period + 1)) {
            violation[period][system] = triedWork[period];
            violation[period][problem.systems()] = triedShared[period];
        }
        changeCount = 0;
        changedPeriods.clear();
        return true;
    }

    /** What the trial adds to the objective. It stops counting once that is sure to reach {@code enough}. */
    double delta(int system, double enough) {
        double delta = 0;
        for (int index = 0; index < changeCount; index++) {
            Change change = changes.get(index);
            delta -= cost[change.period][change.machine];
            trace(change.machine, change.period);
            delta += cost[change.period][change.machine];
            int next = change.period + 1;
            int endBlock = Routes.endOf(stops(change.machine, change.period), start(change.machine, change.period));
            if (next < end && start(change.machine, next) != endBlock) {
                remember(change.machine, next);
                starts[next][change.machine] = endBlock;
            }
        }
        for (int period = changedPeriods.nextSetBit(0); period >= 0; period = changedPeriods.nextSetBit(period + 1)) {
            delta -= weight[period] * violation(period, system);
        }
        for (int period = changedPeriods.nextSetBit(0);
                period >= 0 && delta < enough;
                period = changedPeriods.nextSetBit(period + 1)) {
            if (delta + weight[period] * violations.leastOfWork(period, system, routes.in(period)) >= enough) {
                return enough;
            }
            triedWork[period] = violations.ofWork(period, system, routes.in(period), hours[period]);
            delta += weight[period] * triedWork[period];
        }
        for (int period = changedPeriods.nextSetBit(0);
                period >= 0 && delta < enough;
                period = changedPeriods.nextSetBit(period + 1)) {
            triedShared[period] = shared(period);
            delta += weight[period] * triedShared[period];
        }
        return delta;
    }

    void undo() {
        while (changeCount > 0) {
            Change change = changes.get(--changeCount);
            routes.set(change.machine, change.period, change.stops);
            starts[change.period][change.machine] = change.start;
            cost[change.period][change.machine] = change.cost;
            hours[change.period][change.machine] = change.hours;
            lowbedHours[change.period][change.machine] = change.lowbedHours;
        }
        changedPeriods.clear();
    }

    private void remember(int machine, int period) {
        if (changeCount == changes.size()) {
            changes.add(new Change());
        }
        Change change = changes.get(changeCount++);
        change.machine = machine;
        change.period = period;
        change.stops = stops(machine, period);
        change.start = start(machine, period);
        change.cost = cost[period][machine];
        change.hours = hours[period][machine];
        change.lowbedHours = lowbedHours[period][machine];
        changedPeriods.set(period);
    }

    private void trace(int machine, int period) {
        double money = 0;
        double time = 0;
        double lowbedTime = 0;
        int from = start(machine, period);
        for (int block : stops(machine, period)) {
            Move move = problem.plainMove(from, block);
            money += move.cost();
            time += move.hours();
            lowbedTime += move.lowbedHours();
            from = block;
        }
        double factor = problem.moveFactor(machine, period);
        cost[period][machine] = factor * money;
        hours[period][machine] = factor * time;
        lowbedHours[period][machine] = factor * lowbedTime;
    }

    private double shared(int period) {
        return violations.ofMoves(period, starts[period], routes.in(period), hours[period], lowbedHours[period]);
    }
}
