package dev.forecut.anticipation.calendar;

import dev.forecut.core.model.Machine;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Delay;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * When one machine is on shift. Its hours in a period are spread evenly over its working days, in whole minutes and at most round the
 * clock. A day that two periods share has a shift in each part.
 */
final class Shifts {
    /** Later than any time, and safe to add to. */
    static final long NEVER = Long.MAX_VALUE / 2;

    final CrewDays workingDays;

    private final Days days;
    private final boolean isForHire;
    /** Whether its moves must end before a day off or a lay-off. Other crews finish a move whatever the next day is. */
    private final boolean keepsDaysOffFree;
    /** The periods in which it has no hours. */
    private final BitSet laidOff = new BitSet();
    /** By period, and for the whole horizon. */
    private final long[] minutesBefore;
    /** A machine that waits asks the same again and again. */
    private long lastAsked = -1;

    private long lastAnswer;

    Shifts(Conditions conditions, Days days, int machine) {
        this.days = days;
        Machine crew = conditions.forest().machine(machine);
        workingDays = new CrewDays(conditions.forest(), days, machine);
        isForHire = crew.hire() != null;
        keepsDaysOffFree = isForHire || crew.hasOwnDays();
        minutesBefore = new long[days.periods() + 1];
        for (int period = 0; period < days.periods(); period++) {
            laidOff.set(period, conditions.machineHours(machine, period) == 0);
            minutesBefore[period + 1] = minutesBefore[period]
                    + Math.min(wholeMinutes(conditions.machineHours(machine, period)), workingDays.minutesIn(period));
        }
    }

    static long wholeMinutes(double hours) {
        return (long) (hours * 60 + 1e-3);
    }

    long minutesIn(int period) {
        return minutesBefore[period + 1] - minutesBefore[period];
    }

    boolean isLaidOff(int period) {
        return laidOff.get(period);
    }

    /** Why a period has too few minutes for the machine's steps. */
    Delay.Reason whyShortIn(int period) {
        return keepsDaysOffFree && isLaidOff(period) ? Delay.Reason.LAID_OFF : Delay.Reason.WORKING_DAYS;
    }

    /** A lay-off hides the time off in it, unless that is why the period has no hours. A crew for hire is simply not hired then. */
    boolean isOnTimeOff(long time) {
        int period = days.periodAt(time);
        return workingDays.isTimeOff(time)
                && (!isLaidOff(period) || (!isForHire && workingDays.minutesIn(period) == 0));
    }

    /** By period: the length of a whole working day's shift. Single days differ from it by under a minute. */
    List<Integer> minutesPerDay() {
        return IntStream.range(0, days.periods())
                .mapToObj(period -> (int)
                        Math.round((double) minutesIn(period) * Days.DAY / Math.max(1, workingDays.minutesIn(period))))
                .toList();
    }

    /** The minutes on shift from one time to another; negative if the second is earlier. */
    long between(long from, long to) {
        return before(to) - before(from);
    }

    /** When so many minutes of work that start at a time end. */
    long after(long time, long minutes) {
        long wanted = before(time) + minutes;
        if (wanted > minutesBefore[days.periods()]) {
            return NEVER;
        }
        long tooSoon = time;
        long enough = days.end();
        while (enough - tooSoon > 1) {
            long middle = (tooSoon + enough) / 2;
            if (before(middle) >= wanted) {
                enough = middle;
            } else {
                tooSoon = middle;
            }
        }
        return enough;
    }

    /** The first time, from this one on, at which it can work. */
    long nextWork(long time) {
        if (time != lastAsked) {
            lastAsked = time;
            lastAnswer = after(time, 1) - 1;
        }
        return lastAnswer;
    }

    /** The same for a move, which may also start just as a shift ends. */
    long nextMove(long time) {
        return time > 0 && between(time - 1, time) > 0 ? time : nextWork(time);
    }

    /** The same for a move of so many minutes, which may have to wait until days off are over. */
    long nextMove(long time, long minutes) {
        long start = nextMove(time);
        while (keepsDaysOffFree && start < days.end()) {
            long end = start + minutes;
            long rest = nextRest(start, end + Days.DAY);
            // The date of a day off begins at midnight. Only a shift that is still going on may pass that.
            long midnight = rest % Days.DAY == 0 ? rest - days.minutesBeforeShift() : rest;
            if (end <= midnight || (end <= rest && between(end - 1, end) > 0)) {
                break;
            }
            start = nextWork(rest);
        }
        return start;
    }

    /** The first time of a day off or a lay-off, or the horizon's end. The search ends once it has passed {@code until}. */
    private long nextRest(long from, long until) {
        long time = from;
        while (time < Math.min(until, days.end())
                && workingDays.isWorkingDay(time)
                && !isLaidOff(days.periodAt(time))) {
            time = Math.min(time - time % Days.DAY + Days.DAY, days.startOf(days.periodAt(time) + 1));
        }
        return time;
    }

    private long before(long time) {
        if (time >= days.end()) {
            return minutesBefore[days.periods()];
        }
        int period = days.periodAt(time);
        long dayStart = time - time % Days.DAY;
        long from = Math.max(dayStart, days.startOf(period));
        long to = Math.min(dayStart + Days.DAY, days.startOf(period + 1));
        return minutesBefore[period] + Math.min(shareBefore(period, from) + time - from, shareBefore(period, to));
    }

    /** The period's minutes that fall to the days before a time. */
    private long shareBefore(int period, long time) {
        long all = workingDays.minutesIn(period);
        return all == 0 ? 0 : Math.round((double) minutesIn(period) * workingDays.minutesIn(period, time) / all);
    }
}
