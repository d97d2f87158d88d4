package dev.forecut.anticipation.calendar;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.WorkingDays;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.LongStream;

/** One crew's working days on the timeline of {@link Days}: the weekdays that it works, less its time off. */
final class CrewDays {
    private static final int WEEK = 7;

    /** The number of working days before each day of the first week. The last entry is for the whole week. */
    private final long[] weekdaysBefore = new long[WEEK + 1];
    /** The start and the end of each spell of time off, alternating. */
    private final long[] offBounds;
    /** The working minutes lost to time off before each spell. The last entry is the total for all spells. */
    private final long[] minutesOffBefore;
    /** The minutes on working days before each period. The last entry is for the whole horizon. */
    private final long[] minutesBeforePeriod;

    CrewDays(ForestCase forest, Days days, int machine) {
        WorkingDays own = forest.machine(machine).days();
        Set<DayOfWeek> weekdays = own.weekdaysUnder(forest.calendar());
        for (int day = 0; day < WEEK; day++) {
            boolean isWorked = weekdays.contains(days.date(0).getDayOfWeek().plus(day));
            weekdaysBefore[day + 1] = weekdaysBefore[day] + (isWorked ? 1 : 0);
        }
        offBounds = own.timeOff().stream()
                .filter(off -> days.startOfDate(off.toEpochDay()) >= 0)
                .flatMapToLong(off -> LongStream.of(
                        Math.max(0, days.startOfDate(off.fromEpochDay())), days.startOfDate(off.toEpochDay() + 1L)))
                .toArray();
        minutesOffBefore = new long[offBounds.length / 2 + 1];
        for (int run = 0; run < offBounds.length / 2; run++) {
            minutesOffBefore[run + 1] = minutesOffBefore[run]
                    + weekdayMinutesBefore(offBounds[2 * run + 1])
                    - weekdayMinutesBefore(offBounds[2 * run]);
        }
        minutesBeforePeriod = new long[days.periods() + 1];
        Arrays.setAll(minutesBeforePeriod, period -> minutesBefore(days.startOf(period)));
    }

    /** The minutes of a period that fall on working days. */
    long minutesIn(int period) {
        return minutesBeforePeriod[period + 1] - minutesBeforePeriod[period];
    }

    /** The minutes on working days from the start of a period until a time. */
    long minutesIn(int period, long time) {
        return minutesBefore(time) - minutesBeforePeriod[period];
    }

    boolean isWorkingDay(long time) {
        return minutesBefore(time + 1) > minutesBefore(time);
    }

    boolean isTimeOff(long time) {
        return boundsUpTo(time) % 2 == 1;
    }

    /** When time off next begins or ends after a time, or {@link Shifts#NEVER}. */
    long nextChange(long time) {
        int passed = boundsUpTo(time);
        return passed < offBounds.length ? offBounds[passed] : Shifts.NEVER;
    }

    private int boundsUpTo(long time) {
        int found = Arrays.binarySearch(offBounds, time);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private long minutesBefore(long time) {
        int passed = boundsUpTo(time);
        return weekdayMinutesBefore(passed % 2 == 1 ? offBounds[passed - 1] : time) - minutesOffBefore[passed / 2];
    }

    private long weekdayMinutesBefore(long time) {
        int day = (int) (time / Days.DAY % WEEK);
        return (time / Days.DAY / WEEK * weekdaysBefore[WEEK] + weekdaysBefore[day]) * Days.DAY
                + (weekdaysBefore[day + 1] - weekdaysBefore[day]) * (time % Days.DAY);
    }
}
