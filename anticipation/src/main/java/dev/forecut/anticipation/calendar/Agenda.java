package dev.forecut.anticipation.calendar;

import dev.forecut.core.model.Permutation;
import dev.forecut.core.model.Renumbering;
import dev.forecut.core.rules.MoveLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A schedule in minutes, with the hours that it leaves free. It is the same for every {@link Timing}. */
final class Agenda {
    final Conditions conditions;
    final MoveLimits limits;
    final Days days;

    /** Ties between machines go by this order, so that the order of their rows does not change the calendar. */
    final Permutation byName;

    private final List<Shifts> shifts = new ArrayList<>();
    private final List<List<TimedStep>> stops = new ArrayList<>();
    /** By machine and period. */
    private final long[][] minutesNeeded;

    private final double[] lowbedHours;

    Agenda(Conditions conditions, Schedule schedule) {
        this.conditions = conditions;
        limits = new MoveLimits(conditions);
        days = new Days(conditions.forest());
        byName = Renumbering.machinesByName(conditions.forest());
        minutesNeeded = new long[conditions.forest().machines().size()][days.periods()];
        lowbedHours = new double[days.periods()];
        for (int machine = 0; machine < minutesNeeded.length; machine++) {
            shifts.add(new Shifts(conditions, days, machine));
            stops.add(new ArrayList<>());
        }
        schedule.steps().stream()
                .collect(Collectors.groupingBy(
                        step -> (long) step.machine() * days.periods() + step.period(),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .forEach(steps -> TimedStep.of(conditions, days, steps).forEach(this::add));
    }

    private void add(TimedStep stop) {
        if (stop.moveMinutes() + stop.workMinutes() > 0) {
            stops.get(stop.step().machine()).add(stop);
            minutesNeeded[stop.step().machine()][stop.period()] += stop.moveMinutes() + stop.workMinutes();
            lowbedHours[stop.period()] += stop.step().move().lowbedHours();
        }
    }

    /** Each where the year stands. */
    List<CrewProgress> crews() {
        return IntStream.range(0, stops.size())
                .mapToObj(machine -> new CrewProgress(
                        machine,
                        conditions.start().machineBlocks().get(machine),
                        days.startOf(conditions.start().period()),
                        days,
                        shifts.get(machine),
                        stops.get(machine)))
                .toList();
    }

    /** Negative if the working days are too few. */
    long spareMinutes(int machine, int period) {
        return shifts.get(machine).minutesIn(period) - minutesNeeded[machine][period];
    }

    /** Whether the period before a stop's has room for its move: an open block, roads that are no slower, and hours to spare. */
    boolean canMoveEarly(TimedStep stop, Move move, double lowbedHoursTaken) {
        int machine = stop.step().machine();
        int before = stop.period() - 1;
        return !conditions.isPast(before)
                && conditions.forest().block(stop.block()).isOpen(before)
                && limits.factor(machine, before) <= limits.factor(machine, stop.period())
                && spareMinutes(machine, before) >= 60 * move.hours()
                && (move.kind() != Move.Kind.LOWBED
                        || lowbedHours[before] + lowbedHoursTaken + move.hours() <= limits.lowbedHours(before));
    }
}
