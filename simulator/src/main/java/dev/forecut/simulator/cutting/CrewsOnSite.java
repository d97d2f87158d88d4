package dev.forecut.simulator.cutting;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.CutQuotas;
import dev.forecut.core.rules.MoveLimits;
import dev.forecut.core.rules.StartBlocks;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The machines cut, each only on the open block where it is. A crew takes its stops in order and none before its time. One that is
 * behind stays on until the stop is done, and leaves it only for a stop that is due, if the block has closed or its rounds are needed.
 * It knows that a block has run out only once a machine has found that.
 *
 * <p>The planner's rules come first. A crew stops at a cap, and does not work where it is banned. It does not leave an open block
 * that a rule has it clear, and waits on a closed start block that it must clear and that will open again.
 */
public final class CrewsOnSite implements Cutter {
    /** Schedules fill their hours, and meet their targets, to within these. */
    private static final double DUST_HOURS = 1e-5;

    private static final double DUST_M3 = 1e-3;

    private final List<Stop> stops;

    /** By machine: one past its last stop, its next stop, and the block that it is on. */
    private final int[] end;

    private final int[] next;
    private final int[] place;

    /** By stop. */
    private final double[] dueM3;

    private final BitSet foundEmpty;

    /** The blocks that the plan takes whole and that a rule has cleared. */
    private final BitSet toBeCleared;

    private final BitSet hasMoved;
    private final CutQuotas quotas;

    /** By quota. */
    private final double[] usedM3;

    private double idleHours;

    public CrewsOnSite(Conditions expected, List<Target> targets, Schedule schedule) {
        stops = Stop.of(expected, targets, schedule);
        place = expected.start().machineBlocks().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        next = new int[place.length];
        end = new int[place.length];
        for (int index = stops.size() - 1; index >= 0; index--) {
            int machine = stops.get(index).machine();
            next[machine] = index;
            end[machine] = Math.max(end[machine], index + 1);
        }
        dueM3 = stops.stream()
                .mapToDouble(stop -> stop.clears() ? Double.POSITIVE_INFINITY : stop.m3())
                .toArray();
        foundEmpty = new BitSet();
        hasMoved = new BitSet();
        quotas = new CutQuotas(expected);
        usedM3 = new double[quotas.all().size()];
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
        place = other.place.clone();
        dueM3 = other.dueM3.clone();
        foundEmpty = (BitSet) other.foundEmpty.clone();
        toBeCleared = other.toBeCleared;
        hasMoved = (BitSet) other.hasMoved.clone();
        quotas = other.quotas;
        usedM3 = other.usedM3.clone();
        idleHours = other.idleHours;
    }

    @Override
    public Cutter copy() {
        return new CrewsOnSite(this);
    }

    @Override
    public boolean hasReached(int block, int period) {
        return foundEmpty.get(block);
    }

    @Override
    public List<Target> cut(int period, Conditions conditions, double[] standingM3, Consumer<Schedule.Step> steps) {
        Shift shift = new Shift(period, conditions, standingM3, steps);
        for (int round = 0; round < shift.rounds; round++) {
            shift.worked.clear();
            for (int machine = 0; machine < place.length; machine++) {
                int stop = shift.choose(machine, round);
                if (stop >= 0 && !shift.staysToClear(stop, round)) {
                    shift.make(stop, round);
                }
            }
        }
        for (double hours : shift.hours) {
            idleHours += hours;
        }
        return shift.cuts;
    }

    @Override
    public double idleHours() {
        return idleHours;
    }

    /** One period, with the hours that are left in it. */
    private final class Shift {
        final int rounds;
        final double[] hours;
        final List<Target> cuts = new ArrayList<>();

        /** The block of each machine that has worked in this round. */
        final List<Integer> worked = new ArrayList<>();

        private final int period;
        private final Conditions conditions;
        private final ForestCase forest;
        private final MoveLimits limits;
        private final double[] standingM3;
        private final Consumer<Schedule.Step> steps;

        private double lowbedHours;

        Shift(int period, Conditions conditions, double[] standingM3, Consumer<Schedule.Step> steps) {
            this.period = period;
            this.conditions = conditions;
            this.standingM3 = standingM3;
            this.steps = steps;
            forest = conditions.forest();
            limits = new MoveLimits(conditions);
            rounds = forest.period(period).rounds();
            lowbedHours = limits.lowbedHours(period);
            hours = new double[place.length];
            Arrays.setAll(hours, machine -> conditions.machineHours(machine, period));
        }

        /** The first stop that is due, worth making, and within reach of a whole period's hours; or -1. */
        int choose(int machine, int round) {
            for (int index = next[machine]; isDue(index, machine, round); index++) {
                Stop stop = stops.get(index);
                boolean isLate = stop.period() < period;
                boolean isWanted = stop.m3() > 0 ? !foundEmpty.get(stop.block()) : !isLate;
                if (isWanted
                        && forest.block(stop.block()).isOpen(period)
                        && !((isLate || stop.m3() == 0) && roundsNeededFrom(index) > rounds - round)
                        && fits(move(stop), conditions.machineHours(machine, period), limits.lowbedHours(period))) {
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
                        && !foundEmpty.get(stop.block())) {
                    needed++;
                    block = stop.block();
                }
            }
            return needed;
        }

        private Move move(Stop stop) {
            return limits.move(stop.machine(), period, place[stop.machine()], stop.block());
        }

        private static boolean fits(Move move, double machineHours, double lowbedHours) {
            return move.hours() <= machineHours + DUST_HOURS && move.lowbedHours() <= lowbedHours + DUST_HOURS;
        }

        /** Whether a rule keeps the crew from leaving for a stop. It then works on where it is, if it can. */
        boolean staysToClear(int chosen, int round) {
            int machine = stops.get(chosen).machine();
            int block = place[machine];
            if (!toBeCleared.get(block)
                    || foundEmpty.get(block)
                    || stops.get(chosen).block() == block) {
                return false;
            }
            boolean isHeld = StartBlocks.toClear(conditions, machine) == block && !hasMoved.get(machine);
            Stop current = stops.get(next[machine]);
            if (!isHeld && !(current.block() == block && current.clears())) {
                return false;
            }
            if (!forest.block(block).isOpen(period) || roomM3(machine) <= DUST_M3) {
                return isHeld
                        && !forest.block(block).isOpen(period)
                        && IntStream.range(period, forest.periods().size()).anyMatch(forest.block(block)::isOpen);
            }
            double hoursBefore = hours[machine];
            double m3 = hasRoomOn(block) ? work(machine, Double.POSITIVE_INFINITY) : 0;
            if (m3 > 0) {
                steps.accept(new Schedule.Step(
                        machine, period, round, block, block, Move.STAY, hoursBefore - hours[machine], m3));
            }
            return m3 > DUST_M3 || !foundEmpty.get(block);
        }

        private boolean hasRoomOn(int block) {
            return Collections.frequency(worked, block) < limits.mostMachinesOn(block);
        }

        /** What the bans and the caps let the machine cut where it is. */
        private double roomM3(int machine) {
            return forest.rules().mayWork(machine, place[machine])
                    ? quotas.roomM3(
                            usedM3,
                            place[machine],
                            period,
                            forest.machine(machine).system())
                    : 0;
        }

        /** Moves to the stop and works there, as far as the hours that are left allow. */
        void make(int chosen, int round) {
            Stop stop = stops.get(chosen);
            int machine = stop.machine();
            int from = place[machine];
            Move move = move(stop);
            if (!fits(move, hours[machine], lowbedHours)) {
                return;
            }
            hours[machine] = Math.max(0, hours[machine] - move.hours());
            lowbedHours -= move.lowbedHours();
            hasMoved.set(machine, hasMoved.get(machine) || from != stop.block());
            place[machine] = stop.block();
            int index = advance(chosen, round);

            double hoursBefore = hours[machine];
            double m3 =
                    hasRoomOn(stop.block()) && dueM3[index] > 0 && hoursBefore > 0 ? work(machine, dueM3[index]) : 0;
            dueM3[index] -= m3;
            if (dueM3[index] <= DUST_M3 || foundEmpty.get(stop.block()) || roomM3(machine) <= DUST_M3) {
                next[machine]++;
            }
            if (m3 > 0 || from != stop.block()) {
                steps.accept(new Schedule.Step(
                        machine, period, round, from, stop.block(), move, hoursBefore - hours[machine], m3));
            }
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
                            && stops.get(index + 1).block() == place[machine]
                            && stops.get(index + 1).m3() > 0;
                    index++) {
                dueM3[index + 1] += dueM3[index];
            }
            next[machine] = index;
            return index;
        }

        private double work(int machine, double wantedM3) {
            int block = place[machine];
            int system = forest.machine(machine).system();
            double m3PerHour = forest.m3PerHour(block, system) * conditions.pace(machine, period);
            double m3 = Math.min(
                    Math.min(wantedM3, hours[machine] * m3PerHour), Math.min(standingM3[block], roomM3(machine)));
            standingM3[block] -= m3;
            foundEmpty.set(block, m3PerHour > 0 && standingM3[block] <= DUST_M3);
            if (m3 > 0) {
                hours[machine] = m3 < hours[machine] * m3PerHour ? Math.max(0, hours[machine] - m3 / m3PerHour) : 0;
                worked.add(block);
                cuts.add(new Target(block, period, system, m3));
                quotas.add(usedM3, cuts.get(cuts.size() - 1));
            }
            return m3;
        }
    }
}
