package dev.forecut.anticipation.verify;

import dev.forecut.core.model.Period;
import dev.forecut.core.model.WorkCalendar;
import dev.forecut.core.scenario.Conditions;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/** The periods and shifts of a case with a start, stated a second time: date by date, and without rounding a shift to minutes. */
final class ShiftHours {
    private final Conditions conditions;
    private final List<LocalDateTime> periodStarts = new ArrayList<>();
    /** By period: its working days, or the parts of them that it has. */
    private final List<List<Day>> workingDays = new ArrayList<>();

    private record Day(LocalDateTime start, long minutes) {}

    ShiftHours(Conditions conditions) {
        this.conditions = conditions;
        WorkCalendar calendar = conditions.forest().calendar();
        LocalDateTime first = calendar.start().orElseThrow().atTime(calendar.shiftStart());
        periodStarts.add(first);
        LocalDateTime dawn = first;
        LocalDateTime time = first;
        double days = 0;
        for (Period period : conditions.forest().periods()) {
            days += period.days();
            LocalDateTime end = first.plusMinutes(Math.round(days * 1440));
            List<Day> worked = new ArrayList<>();
            while (time.isBefore(end)) {
                dawn = time.isBefore(dawn.plusDays(1)) ? dawn : dawn.plusDays(1);
                LocalDateTime until = end.isBefore(dawn.plusDays(1)) ? end : dawn.plusDays(1);
                if (calendar.workingDays().contains(dawn.getDayOfWeek())) {
                    worked.add(new Day(time, minutes(time, until)));
                }
                time = until;
            }
            periodStarts.add(end);
            workingDays.add(worked);
        }
    }

    static long minutes(LocalDateTime from, LocalDateTime to) {
        return Duration.between(from, to).toMinutes();
    }

    /** With the end of the last. */
    List<LocalDateTime> periodStarts() {
        return periodStarts;
    }

    /** Those that have some of the time between two moments. */
    List<Integer> periodsOf(LocalDateTime from, LocalDateTime to) {
        List<Integer> periods = new ArrayList<>();
        for (int period = 0; period < workingDays.size(); period++) {
            LocalDateTime start = periodStarts.get(period);
            LocalDateTime end = periodStarts.get(period + 1);
            if (start.isBefore(to) && end.isAfter(from) && start.isBefore(end)) {
                periods.add(period);
            }
        }
        return periods;
    }

    double minutesOnShift(int machine, LocalDateTime from, LocalDateTime to) {
        double minutes = 0;
        for (int period : periodsOf(from, to)) {
            long all = workingDays.get(period).stream().mapToLong(Day::minutes).sum();
            for (Day day : workingDays.get(period)) {
                double shift = day.minutes * Math.min(1, 60 * conditions.machineHours(machine, period) / all);
                minutes += Math.max(
                        0, Math.min(shift, (double) minutes(day.start, to)) - Math.max(0, minutes(day.start, from)));
            }
        }
        return minutes;
    }
}
