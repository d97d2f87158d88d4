package dev.forecut.core.model;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What turns periods and hours into dates and times. It holds numbers, which can be packed and fingerprinted.
 *
 * @param startEpochDay the day on which the first period begins, as {@link LocalDate#toEpochDay}; null if it is not known
 * @param shiftStartMinute of the day, local time
 * @param lowbeds how many lowbed moves can go on at once
 * @param zone the time zone, such as {@code America/Whitehorse}; null if it is not known
 */
public record WorkCalendar(
        @Nullable Integer startEpochDay,
        Set<DayOfWeek> workingDays,
        int shiftStartMinute,
        int lowbeds,
        @Nullable String zone)
        implements Serializable {
    public static final WorkCalendar DEFAULTS =
            new WorkCalendar(null, Set.of(DayOfWeek.values()), 6 * 60, Integer.MAX_VALUE, null);

    public WorkCalendar {
        workingDays = Set.copyOf(workingDays);
    }

    public Optional<LocalDate> start() {
        return Optional.ofNullable(startEpochDay).map(day -> LocalDate.ofEpochDay(day));
    }

    public LocalTime shiftStart() {
        return LocalTime.MIDNIGHT.plusMinutes(shiftStartMinute);
    }

    public WorkCalendar startingOn(LocalDate date) {
        return new WorkCalendar(Math.toIntExact(date.toEpochDay()), workingDays, shiftStartMinute, lowbeds, zone);
    }
}
