package dev.forecut.anticipation.problem;

import dev.forecut.core.schedule.Schedule;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where each machine goes: for each period, the blocks that it stops on in order, a round or more on each. It can work only
 * on a stop, so a machine that goes on cutting where it stands has that block as its first stop. With no stops it stays
 * idle. The arrays of stops are never changed, only replaced.
 */
public final class Routes {
    public static final int[] NO_STOPS = {};

    /** By period and machine. */
    private final int[][][] stops;

    /** Every machine idle throughout. */
    public Routes(Sequencing problem) {
        stops = new int[problem.periods()][problem.machines()][];
        for (int[][] period : stops) {
            Arrays.fill(period, NO_STOPS);
        }
    }

    private Routes(int[][][] stops) {
        this.stops = stops;
    }

    /** The stops that a schedule moves to or works on. */
    public static Routes of(Sequencing problem, Schedule schedule) {
        Routes routes = new Routes(problem);
        for (Schedule.Step step : schedule.steps()) {
            int[] stops = routes.stops(step.machine(), step.period());
            routes.set(step.machine(), step.period(), Stops.insert(stops, stops.length, step.block()));
        }
        return routes.within(problem);
    }

    /**
     * A copy without the stops that no move may end on, or that a period has no rounds for. A stay on a block without work must
     * not be a stop either, or a change before it would turn it into a move there.
     */
    public Routes within(Sequencing problem) {
        Routes routes = new Routes(problem);
        for (int period = 0; period < stops.length; period++) {
            for (int machine = 0; machine < problem.machines(); machine++) {
                Worksites sites = problem.sites(period, problem.systemOf(machine));
                int mover = machine;
                int[] allowed = Stops.withoutRepeats(IntStream.of(stops(machine, period))
                        .filter(block -> sites.placeOf(block) >= 0 && problem.mayWork(mover, block))
                        .toArray());
                routes.set(machine, period, Arrays.copyOf(allowed, Math.min(allowed.length, problem.rounds(period))));
            }
        }
        return routes;
    }

    /** A copy in which no held machine moves before the last period of its block. */
    public Routes keeping(Holds holds) {
        Routes routes = copy();
        for (int machine : holds.machines()) {
            for (int period = 0; holds.pins(machine, period); period++) {
                boolean stopsThere = Stops.indexOf(stops(machine, period), holds.block(machine)) >= 0;
                routes.set(machine, period, stopsThere ? new int[] {holds.block(machine)} : NO_STOPS);
            }
        }
        return routes;
    }

    public Routes copy() {
        int[][][] copied = new int[stops.length][][];
        Arrays.setAll(copied, period -> stops[period].clone());
        return new Routes(copied);
    }

    public int[] stops(int machine, int period) {
        return stops[period][machine];
    }

    /** Every machine's stops. */
    public int[][] in(int period) {
        return stops[period];
    }

    public void set(int machine, int period, int[] blocks) {
        stops[period][machine] = blocks;
    }

    /** Takes over some machines' routes. */
    public void adopt(Routes other, int[] machines) {
        for (int period = 0; period < stops.length; period++) {
            for (int machine : machines) {
                set(machine, period, other.stops(machine, period));
            }
        }
    }

    /** Where the machines are after a period that they start on the given blocks. */
    public int[] after(int period, int[] starts) {
        int[] ends = new int[starts.length];
        Arrays.setAll(ends, machine -> endOf(stops(machine, period), starts[machine]));
        return ends;
    }

    public static int endOf(int[] stops, int start) {
        return stops.length == 0 ? start : stops[stops.length - 1];
    }
}
