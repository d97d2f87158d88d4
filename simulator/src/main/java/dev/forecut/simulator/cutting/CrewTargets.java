package dev.forecut.simulator.cutting;

import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Move;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * The volume policy in which crews cut the plan's targets. A crew takes its stops in order, and never early. A crew
 * that is behind stays until its stop is done, unless another stop is due and either the block has closed or the
 * remaining rounds are needed for this period's work. It does not leave an open block that a rule requires it to
 * clear, and it waits on a closed start block that it must clear and that will open again.
 */
final class CrewTargets implements VolumePolicy<CrewCutter> {
    /** By stop: the volume still to be cut. */
    private final double[] dueM3;

    /** The blocks that the plan cuts completely and that a rule requires to be cleared. */
    private final BitSet toBeCleared;

    private CrewTargets(double[] dueM3, BitSet toBeCleared) {
        this.dueM3 = dueM3;
        this.toBeCleared = toBeCleared;
    }

    static Cutter cutter(Conditions expected, List<ScheduledStop> stops) {
        double[] dueM3 = stops.stream()
                .mapToDouble(stop -> stop.clears() ? Double.POSITIVE_INFINITY : stop.m3())
                .toArray();
        VisitLimits limits = new VisitLimits(expected);
        BitSet toBeCleared = stops.stream()
                .filter(stop -> stop.clears() && limits.mustBeCleared(stop.block(), stop.period()))
                .mapToInt(ScheduledStop::block)
                .collect(BitSet::new, BitSet::set, BitSet::or);
        return new CrewCutter(expected, stops, new CrewTargets(dueM3, toBeCleared));
    }

    @Override
    public Optional<VolumePolicy<CrewCutter>> copy() {
        return Optional.of(new CrewTargets(dueM3.clone(), toBeCleared));
    }

    @Override
    public void direct(CrewCutter crews) {
        crews.inTurn((machine, round) -> {
            int chosen = choose(crews, machine, round);
            if (chosen >= 0 && !staysToClear(crews, crews.stop(chosen), round)) {
                make(crews, chosen, round);
            }
        });
    }

    /** The first stop that is due, worth making, and within reach of a whole period's hours; or -1. */
    private static int choose(CrewCutter crews, int machine, int round) {
        for (int index = crews.next[machine]; crews.isDue(index, machine, round); index++) {
            ScheduledStop stop = crews.stop(index);
            boolean isLate = stop.period() < crews.period;
            boolean isWanted = stop.m3() > 0 ? !crews.hasFoundEmpty(stop.block()) : !isLate;
            if (isWanted
                    && crews.isOpen(stop.block())
                    && !((isLate || stop.m3() == 0) && roundsNeededFrom(crews, index) > crews.rounds() - round)
                    && CrewCutter.fits(
                            crews.moveTo(stop),
                            crews.conditions.machineHours(machine, crews.period),
                            crews.limits().lowbedHours(crews.period))) {
                return index;
            }
        }
        return -1;
    }

    /** The number of rounds needed for a stop and for this period's work after it. */
    private static int roundsNeededFrom(CrewCutter crews, int first) {
        int needed = 1;
        int block = crews.stop(first).block();
        for (int index = first + 1; crews.isDue(index, crews.stop(first).machine(), crews.rounds()); index++) {
            ScheduledStop stop = crews.stop(index);
            if (stop.period() == crews.period
                    && stop.m3() > 0
                    && stop.block() != block
                    && !crews.hasFoundEmpty(stop.block())) {
                needed++;
                block = stop.block();
            }
        }
        return needed;
    }

    /** Whether a rule keeps the crew from leaving for a stop. It then works on where it is, if it can. */
    private boolean staysToClear(CrewCutter crews, ScheduledStop chosen, int round) {
        int machine = chosen.machine();
        int block = crews.place[machine];
        if (!toBeCleared.get(block) || crews.hasFoundEmpty(block) || chosen.block() == block) {
            return false;
        }
        boolean isHeld = crews.isHeld(machine);
        ScheduledStop current = crews.stop(crews.next[machine]);
        if (!isHeld && !(current.block() == block && current.clears())) {
            return false;
        }
        if (!crews.canCut(machine, block)) {
            return isHeld && crews.opensLater(block);
        }
        DoubleSupplier clearing =
                () -> crews.work(machine, Double.POSITIVE_INFINITY).m3();
        return crews.spendRound(machine, round, block, Move.STAY, clearing) > Tolerance.EMPTY_M3
                || !crews.hasFoundEmpty(block);
    }

    /** Moves to the stop and works there, as far as the hours that are left allow. */
    private void make(CrewCutter crews, int chosen, int round) {
        ScheduledStop stop = crews.stop(chosen);
        int machine = stop.machine();
        int from = crews.place[machine];
        Move move = crews.moveTo(stop);
        if (!crews.goTo(stop, move)) {
            return;
        }
        int index = advance(crews, chosen, round);
        boolean canWork = dueM3[index] > 0 && crews.hours[machine] > 0;
        dueM3[index] -= crews.spendRound(
                machine,
                round,
                from,
                move,
                () -> canWork ? crews.work(machine, dueM3[index]).m3() : 0);
        if (dueM3[index] <= Tolerance.EMPTY_M3 || !crews.canCut(machine, stop.block())) {
            crews.next[machine]++;
        }
    }

    /**
     * Skips the stops before the chosen one, and passes their volume to later stops on the same blocks. Then merges
     * the chosen stop with the following ones that are due on its block, and returns the index of the last.
     */
    private int advance(CrewCutter crews, int chosen, int round) {
        int machine = crews.stop(chosen).machine();
        for (int left = crews.next[machine]; left < chosen; left++) {
            int heir = crews.stop(left).heir();
            while (heir >= 0 && heir < crews.next[crews.stop(heir).machine()]) {
                heir = crews.stop(heir).heir();
            }
            if (heir >= 0) {
                dueM3[heir] += dueM3[left];
            }
        }
        int index = chosen;
        while (crews.isDue(index + 1, machine, round)
                && crews.stop(index + 1).block() == crews.place[machine]
                && crews.stop(index + 1).m3() > 0) {
            dueM3[index + 1] += dueM3[index];
            index++;
        }
        crews.next[machine] = index;
        return index;
    }
}
