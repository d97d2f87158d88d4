package dev.forecut.anticipation.calendar;

import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A step in whole minutes.
 *
 * @param minutesAfter of the machine's later stops in the same period
 * @param closes when its block next closes, or the horizon ends
 */
record TimedStep(Schedule.Step step, long moveMinutes, long workMinutes, long minutesAfter, long closes) {

    /** Takes one machine's steps in one period. Each move and each piece of work gets at least a minute, and together they still fit. */
    static List<TimedStep> of(Conditions conditions, Days days, List<Schedule.Step> steps) {
        double[] exact = new double[2 * steps.size()];
        long[] minutes = new long[exact.length];
        double hours = 0;
        long total = 0;
        for (int index = 0; index < exact.length; index++) {
            Schedule.Step step = steps.get(index / 2);
            boolean isMove = index % 2 == 0;
            boolean happens = isMove ? step.fromBlock() != step.block() : step.workHours() > 0 || step.m3() > 0;
            exact[index] = 60 * (isMove ? step.move().hours() : step.workHours());
            minutes[index] = happens ? Math.max(1, Math.round(exact[index])) : 0;
            hours += exact[index] / 60;
            total += minutes[index];
        }
        Schedule.Step first = steps.get(0);
        long room = Shifts.wholeMinutes(Math.max(hours, conditions.machineHours(first.machine(), first.period())));
        while (total > room && shorten(minutes, exact)) {
            total--;
        }
        List<TimedStep> stops = new ArrayList<>();
        for (Schedule.Step step : steps) {
            long move = minutes[2 * stops.size()];
            long work = minutes[2 * stops.size() + 1];
            total -= move + work;
            int closed = IntStream.range(step.period(), days.periods())
                    .filter(period -> !conditions.forest().block(step.block()).isOpen(period))
                    .findFirst()
                    .orElse(days.periods());
            stops.add(new TimedStep(step, move, work, total, days.startOf(closed)));
        }
        return stops;
    }

    /** Takes a minute from what was rounded up most. False if none has one to give. */
    private static boolean shorten(long[] minutes, double[] exact) {
        int longest = IntStream.range(0, minutes.length)
                .filter(index -> minutes[index] > 1)
                .boxed()
                .max(Comparator.comparingDouble(index -> minutes[index] - exact[index]))
                .orElse(-1);
        if (longest >= 0) {
            minutes[longest]--;
        }
        return longest >= 0;
    }

    int period() {
        return step.period();
    }

    int block() {
        return step.block();
    }

    boolean isInAnEarlierRoundThan(TimedStep other) {
        return period() < other.period() || (period() == other.period() && step.round() < other.step.round());
    }
}
