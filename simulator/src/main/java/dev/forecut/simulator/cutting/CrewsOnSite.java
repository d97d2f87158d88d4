package dev.forecut.simulator.cutting;

import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * The machines cut, each only on the open block where it is. A crew takes its stops in order and none before its time. One that is
 * behind stays on until the stop is done, and leaves it only for a stop that is due, if the block has closed or its rounds are needed.
 * It knows that a block has run out only once a machine has found that.
 *
 * <p>The planner's rules come first. A crew stops at a cap, and does not work where it is banned. It does not leave an open block
 * that a rule has it clear, and waits on a closed start block that it must clear and that will open again.
 */
public final class CrewsOnSite implements Follower {
    private final List<Stop> stops;

    private final Fleet fleet;

    /** By machine: one past its last stop, and its next stop. */
    private final int[] end;

    private final int[] next;

    /** By stop. */
    private final double[] dueM3;

    /** The blocks that the plan takes whole and that a rule has cleared. */
    private final BitSet toBeCleared;

    public CrewsOnSite(Conditions expected, List<Target> targets, Schedule schedule) {
        stops = Stop.of(expected, targets, schedule);
        fleet = new Fleet(expected);
        next = new int[fleet.place.length];
        end = new int[fleet.place.length];
        for (int index = stops.size() - 1; index >= 0; index--) {
            int machine = stops.get(index).machine();
            next[machine] = index;
            end[machine] = Math.max(end[machine], index + 1);
        }
        dueM3 = stops.stream()
                .mapToDouble(stop -> stop.clears() ? Double.POSITIVE_INFINITY : stop.m3())
                .toArray();
        VisitLimits limits = new VisitLimits(expected);
        toBeCleared = stops.stream()
                .filter(stop -> stop.clears() && limits.mustBeCleared(stop.block(), stop.period()))
                .mapToInt(Stop::block)
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private CrewsOnSite(CrewsOnSite other) {
        stops = other.stops;
        end = other.end;
        next = other.next.clone();
        fleet = new Fleet(other.fleet);
        dueM3 = other.dueM3.clone();
        toBeCleared = other.toBeCleared;
    }

    @Override
    public Follower copy() {
        return new CrewsOnSite(this);
    }

    @Override
    public boolean hasReached(int block, int period) {
        return fleet.foundEmpty.get(block);
    }

    @Override
    public List<Target> cut(int period, Conditions conditions, double[] standingM3, Consumer<Schedule.Step> steps) {
        Shift shift = new Shift(period, conditions, standingM3, steps);
        for (int round = 0; round < shift.rounds; round++) {
            shift.worked.clear();
            for (int machine = 0; machine < fleet.place.length; machine++) {
                int stop = shift.choose(machine, round);
                if (stop >= 0 && !shift.staysToClear(stop, round)) {
                    shift.make(stop, round);
                }
            }
        }
        return shift.end();
    }

    @Override
    public double idleHours() {
        return fleet.idleHours;
    }

    /** What the crews do in one period. */
    private final class Shift extends FleetPeriod {
        Shift(int period, Conditions conditions, double[] standingM3, Consumer<Schedule.Step> steps) {
            super(fleet, period, conditions, standingM3, steps);
        }

        /** The first stop that is due, worth making, and within reach of a whole period's hours; or -1. */
        int choose(int machine, int round) {
            for (int index = next[machine]; isDue(index, machine, round); index++) {
                Stop stop = stops.get(index);
                boolean isLate = stop.period() < period;
                boolean isWanted = stop.m3() > 0 ? !fleet.foundEmpty.get(stop.block()) : !isLate;
                if (isWanted
                        && forest.block(stop.block()).isOpen(period)
                        && !((isLate || stop.m3() == 0) && roundsNeededFrom(index) > rounds - round)
                        && fits(moveTo(stop), conditions.machineHours(machine, period), limits.lowbedHours(period))) {
                    return index;
                }
            }
            return -1;
        }

        private boolean isDue(int index, int machine, int round) {
            return index < end[machine]
                    && (stops.get(index).period() < period
                            || (stops.get(index).period() == period
                                    && stops.get(index).round() <= round));
        }

        /** For a stop, and for this period's work after it. */
        private int roundsNeededFrom(int first) {
            int needed = 1;
            int block = stops.get(first).block();
            for (int index = first + 1; isDue(index, stops.get(first).machine(), rounds); index++) {
                Stop stop = stops.get(index);
                if (stop.period() == period
                        && stop.m3() > 0
                        && stop.block() != block
                        && !fleet.foundEmpty.get(stop.block())) {
                    needed++;
                    block = stop.block();
                }
            }
            return needed;
        }

        /** Whether a rule keeps the crew from leaving for a stop. It then works on where it is, if it can. */
        boolean staysToClear(int chosen, int round) {
            int machine = stops.get(chosen).machine();
            int block = fleet.place[machine];
            if (!toBeCleared.get(block)
                    || fleet.foundEmpty.get(block)
                    || stops.get(chosen).block() == block) {
                return false;
            }
            boolean isHeld = isHeld(machine);
            Stop current = stops.get(next[machine]);
            if (!isHeld && !(current.block() == block && current.clears())) {
                return false;
            }
            if (!forest.block(block).isOpen(period) || roomM3(machine, fleet.place[machine]) <= Tolerance.EMPTY_M3) {
                return isHeld && opensLater(block);
            }
            double hoursBefore = hours[machine];
            double m3 = hasRoomOn(block) ? work(machine, Double.POSITIVE_INFINITY) : 0;
            endRound(machine, round, block, Move.STAY, hoursBefore, m3);
            return m3 > Tolerance.EMPTY_M3 || !fleet.foundEmpty.get(block);
        }

        /** Moves to the stop and works there, as far as the hours that are left allow. */
        void make(int chosen, int round) {
            Stop stop = stops.get(chosen);
            int machine = stop.machine();
            int from = fleet.place[machine];
            Move move = moveTo(stop);
            if (!goTo(stop, move)) {
                return;
            }
            int index = advance(chosen, round);

            double hoursBefore = hours[machine];
            double m3 =
                    hasRoomOn(stop.block()) && dueM3[index] > 0 && hoursBefore > 0 ? work(machine, dueM3[index]) : 0;
            dueM3[index] -= m3;
            if (dueM3[index] <= Tolerance.EMPTY_M3
                    || fleet.foundEmpty.get(stop.block())
                    || roomM3(machine, fleet.place[machine]) <= Tolerance.EMPTY_M3) {
                next[machine]++;
            }
            endRound(machine, round, from, move, hoursBefore, m3);
        }

        /** Leaves the stops before the chosen one, and joins to it those on the same block that follow and are due. */
        private int advance(int chosen, int round) {
            int machine = stops.get(chosen).machine();
            for (int left = next[machine]; left < chosen; left++) {
                int heir = stops.get(left).heir();
                while (heir >= 0 && heir < next[stops.get(heir).machine()]) {
                    heir = stops.get(heir).heir();
                }
                if (heir >= 0) {
                    dueM3[heir] += dueM3[left];
                }
            }
            int index = chosen;
            for (;
                    isDue(index + 1, machine, round)
                            && stops.get(index + 1).block() == fleet.place[machine]
                            && stops.get(index + 1).m3() > 0;
                    index++) {
                dueM3[index + 1] += dueM3[index];
            }
            next[machine] = index;
            return index;
        }
    }
}
