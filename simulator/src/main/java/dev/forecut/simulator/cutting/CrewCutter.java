package dev.forecut.simulator.cutting;

import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.MoveLimits;
import dev.forecut.core.rules.StartBlocks;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * Simulates cutting crew by crew. The crews follow their routes, each cuts only on the block where it is, and a
 * {@link VolumePolicy} decides how much. Moves and work are kept within the machine hours, the lowbed's hours, the
 * standing wood, the caps and the bans. A block is known to be empty only once a machine has run out of wood there.
 */
final class CrewCutter extends Cutter {
    /** By machine and then by time. */
    private final List<ScheduledStop> stops;

    /** By machine: the index of its first stop. An extra last entry marks the end of the list. */
    final int[] firstStop;

    /** By machine: its next stop, and the block that it is on. */
    final int[] next;

    final int[] place;

    /** By machine: the hours left in this period. */
    final double[] hours;

    double lowbedHours;
    private final BitSet hasMoved = new BitSet();
    private final VolumePolicy<CrewCutter> policy;

    /** The block of each machine that has worked in this round. */
    private final List<Integer> worked = new ArrayList<>();

    private Consumer<Schedule.Step> steps = step -> {};

    /** What a crew does in a round. */
    interface Turn {
        void take(int machine, int round);
    }

    CrewCutter(Conditions expected, List<ScheduledStop> stops, VolumePolicy<CrewCutter> policy) {
        super(expected);
        this.stops = stops;
        this.policy = policy;
        place = expected.start().machineBlocks().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        hours = new double[place.length];
        firstStop = new int[place.length + 1];
        for (int index = 0; index < stops.size(); index++) {
            Arrays.fill(firstStop, stops.get(index).machine() + 1, firstStop.length, index + 1);
        }
        next = Arrays.copyOf(firstStop, place.length);
    }

    private CrewCutter(CrewCutter other, VolumePolicy<CrewCutter> policy) {
        super(other);
        this.policy = policy;
        stops = other.stops;
        firstStop = other.firstStop;
        next = other.next.clone();
        place = other.place.clone();
        hours = new double[place.length];
        hasMoved.or(other.hasMoved);
    }

    @Override
    public Optional<Cutter> copy() {
        return policy.copy().map(same -> new CrewCutter(this, same));
    }

    @Override
    void cutPeriod(Consumer<Schedule.Step> steps) {
        this.steps = steps;
        lowbedHours = limits().lowbedHours(period);
        Arrays.setAll(hours, machine -> conditions.machineHours(machine, period));
        policy.direct(this);
        for (double left : hours) {
            idleHours += left;
        }
    }

    /** Calls {@code turn} for each round and, within a round, for each crew in the order of the machines table. */
    void inTurn(Turn turn) {
        for (int round = 0; round < rounds(); round++) {
            worked.clear();
            for (int machine = 0; machine < place.length; machine++) {
                turn.take(machine, round);
            }
        }
    }

    int rounds() {
        return forest().period(period).rounds();
    }

    MoveLimits limits() {
        return new MoveLimits(conditions);
    }

    ScheduledStop stop(int index) {
        return stops.get(index);
    }

    /**
     * Whether {@code index} is one of the machine's stops and is scheduled no later than this round of this period.
     */
    boolean isDue(int index, int machine, int round) {
        return index < firstStop[machine + 1]
                && (stop(index).period() < period
                        || (stop(index).period() == period && stop(index).round() <= round));
    }

    Move moveTo(ScheduledStop stop) {
        return limits().move(stop.machine(), period, place[stop.machine()], stop.block());
    }

    static boolean fits(Move move, double machineHours, double lowbedHours) {
        return move.hours() <= machineHours + Tolerance.ZERO_HOURS
                && move.lowbedHours() <= lowbedHours + Tolerance.ZERO_HOURS;
    }

    /** Makes the move to a stop, if the hours that are left allow it. */
    boolean goTo(ScheduledStop stop, Move move) {
        int machine = stop.machine();
        if (!fits(move, hours[machine], lowbedHours)) {
            return false;
        }
        hours[machine] = Math.max(0, hours[machine] - move.hours());
        lowbedHours -= move.lowbedHours();
        hasMoved.set(machine, hasMoved.get(machine) || place[machine] != stop.block());
        place[machine] = stop.block();
        return true;
    }

    /** Whether the machine is still on a start block that it is to clear. */
    boolean isHeld(int machine) {
        return StartBlocks.toClear(conditions, machine) == place[machine] && !hasMoved.get(machine);
    }

    /** Whether the block is closed now, and will open again. */
    boolean opensLater(int block) {
        return !isOpen(block)
                && IntStream.range(period, forest().periods().size()).anyMatch(forest().block(block)::isOpen);
    }

    /** Whether the block is open and not known to be empty, and no ban or cap keeps the machine from cutting it. */
    boolean canCut(int machine, int block) {
        return !hasFoundEmpty(block) && isOpen(block) && roomM3(machine, block) > Tolerance.EMPTY_M3;
    }

    private double roomM3(int machine, int block) {
        return forest().rules().mayWork(machine, block)
                ? quotas.roomM3(usedM3, block, period, forest().machine(machine).system())
                : 0;
    }

    /**
     * Cuts up to {@code wantedM3} on the machine's current block, as far as the hours, the wood and the rules allow.
     */
    Target work(int machine, double wantedM3) {
        int block = place[machine];
        int system = forest().machine(machine).system();
        double m3PerHour = forest().m3PerHour(block, system) * conditions.pace(machine, period);
        double m3 = Math.min(
                Math.min(wantedM3, hours[machine] * m3PerHour), Math.min(standingM3[block], roomM3(machine, block)));
        standingM3[block] -= m3;
        foundEmpty.set(block, m3PerHour > 0 && standingM3[block] <= Tolerance.EMPTY_M3);
        if (m3 > 0) {
            hours[machine] = m3 < hours[machine] * m3PerHour ? Math.max(0, hours[machine] - m3 / m3PerHour) : 0;
        }
        Target cut = new Target(block, period, system, m3);
        count(cut);
        return cut;
    }

    /**
     * Runs {@code workM3} unless the block already has its maximum of working machines in this round, and records the
     * move and the work as a step. Returns the m³ cut.
     */
    double spendRound(int machine, int round, int from, Move move, DoubleSupplier workM3) {
        int block = place[machine];
        double hoursBefore = hours[machine];
        double m3 = Collections.frequency(worked, block) < limits().mostMachinesOn(block) ? workM3.getAsDouble() : 0;
        if (m3 > 0) {
            worked.add(block);
        }
        if (m3 > 0 || from != block) {
            steps.accept(
                    new Schedule.Step(machine, period, round, from, block, move, hoursBefore - hours[machine], m3));
        }
        return m3;
    }
}
