package dev.forecut.simulator.cutting;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.MoveLimits;
import dev.forecut.core.rules.StartBlocks;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** One period of the machines, with the hours that are left in it. No move or work passes those, the wood, a cap or a ban. */
class FleetPeriod {

    final int period;
    final int rounds;
    final Conditions conditions;
    final ForestCase forest;
    final MoveLimits limits;
    final Consumer<Schedule.Step> steps;

    /** By machine. */
    final double[] hours;

    double lowbedHours;

    /** The block of each machine that has worked in this round. */
    final List<Integer> worked = new ArrayList<>();

    private final Fleet fleet;
    private final double[] standingM3;
    private final List<Target> cuts = new ArrayList<>();

    FleetPeriod(Fleet fleet, int period, Conditions conditions, double[] standingM3, Consumer<Schedule.Step> steps) {
        this.fleet = fleet;
        this.period = period;
        this.conditions = conditions;
        this.standingM3 = standingM3;
        this.steps = steps;
        forest = conditions.forest();
        limits = new MoveLimits(conditions);
        rounds = forest.period(period).rounds();
        lowbedHours = limits.lowbedHours(period);
        hours = new double[fleet.place.length];
        Arrays.setAll(hours, machine -> conditions.machineHours(machine, period));
    }

    /** Counts the hours that are left as idle, and gives what was cut. */
    final List<Target> end() {
        for (double left : hours) {
            fleet.idleHours += left;
        }
        return cuts;
    }

    final Move moveTo(Stop stop) {
        return limits.move(stop.machine(), period, fleet.place[stop.machine()], stop.block());
    }

    static boolean fits(Move move, double machineHours, double lowbedHours) {
        return move.hours() <= machineHours + Tolerance.ZERO_HOURS
                && move.lowbedHours() <= lowbedHours + Tolerance.ZERO_HOURS;
    }

    /** Makes the move to a stop, if the hours that are left allow it. */
    final boolean goTo(Stop stop, Move move) {
        int machine = stop.machine();
        if (!fits(move, hours[machine], lowbedHours)) {
            return false;
        }
        hours[machine] = Math.max(0, hours[machine] - move.hours());
        lowbedHours -= move.lowbedHours();
        fleet.hasMoved.set(machine, fleet.hasMoved.get(machine) || fleet.place[machine] != stop.block());
        fleet.place[machine] = stop.block();
        return true;
    }

    /** Whether the machine is still on a start block that it is to clear. */
    final boolean isHeld(int machine) {
        return StartBlocks.toClear(conditions, machine) == fleet.place[machine] && !fleet.hasMoved.get(machine);
    }

    /** Whether the block is closed now, and will open again. */
    final boolean opensLater(int block) {
        return !forest.block(block).isOpen(period)
                && IntStream.range(period, forest.periods().size()).anyMatch(forest.block(block)::isOpen);
    }

    final boolean hasRoomOn(int block) {
        return Collections.frequency(worked, block) < limits.mostMachinesOn(block);
    }

    /** What the bans and the caps let the machine cut on a block. */
    final double roomM3(int machine, int block) {
        return forest.rules().mayWork(machine, block)
                ? fleet.quotas.roomM3(
                        fleet.usedM3, block, period, forest.machine(machine).system())
                : 0;
    }

    /** Cuts where the machine is, as much as can be of what is wanted, and gives that. */
    final double work(int machine, double wantedM3) {
        int block = fleet.place[machine];
        int system = forest.machine(machine).system();
        double m3PerHour = forest.m3PerHour(block, system) * conditions.pace(machine, period);
        double m3 = Math.min(
                Math.min(wantedM3, hours[machine] * m3PerHour), Math.min(standingM3[block], roomM3(machine, block)));
        standingM3[block] -= m3;
        fleet.foundEmpty.set(block, m3PerHour > 0 && standingM3[block] <= Tolerance.EMPTY_M3);
        if (m3 > 0) {
            hours[machine] = m3 < hours[machine] * m3PerHour ? Math.max(0, hours[machine] - m3 / m3PerHour) : 0;
            cuts.add(new Target(block, period, system, m3));
            fleet.quotas.add(fleet.usedM3, cuts.get(cuts.size() - 1));
        }
        return m3;
    }

    /** Ends a machine's round, in which it came from a block, and cut so much out of the hours that it had on arriving. */
    final void endRound(int machine, int round, int from, Move move, double hoursBefore, double m3) {
        int block = fleet.place[machine];
        if (m3 > 0) {
            worked.add(block);
        }
        if (m3 > 0 || from != block) {
            steps.accept(
                    new Schedule.Step(machine, period, round, from, block, move, hoursBefore - hours[machine], m3));
        }
    }
}
