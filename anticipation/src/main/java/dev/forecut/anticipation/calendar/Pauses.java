package dev.forecut.anticipation.calendar;

import dev.forecut.core.schedule.Delay;
import dev.forecut.core.schedule.Pause;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Tells why one machine waits. A wait may have several reasons in turn, such as an idle afternoon and then a lay-off.
 */
final class Pauses {
    /** A shorter loss of time on shift mostly comes from rounding to whole minutes. */
    private static final long LEAST_MINUTES = 6;

    private final Days days;
    private final Shifts shifts;
    /** The times at which the machine was ready, but was held up. Where two overlap, the first gives the reason. */
    private final List<Span> holdUps = new ArrayList<>();

    private record Span(long start, long end, Pause.Reason reason) {}

    Pauses(Days days, Shifts shifts) {
        this.days = days;
        this.shifts = shifts;
    }

    void heldUp(long start, long end, Delay.Reason by) {
        holdUps.add(new Span(
                start,
                end,
                switch (by) {
                    case CROWDING -> Pause.Reason.CROWDING;
                    case LOWBED -> Pause.Reason.LOWBED;
                    case START_BLOCK -> Pause.Reason.START_BLOCK;
                    case DAYS_OFF -> Pause.Reason.DAYS_OFF_AHEAD;
                    case WORKING_DAYS, LAID_OFF -> throw new IllegalArgumentException("Too few hours are no wait.");
                }));
    }

    /** The parts of one wait on a block, in order. */
    List<Pause> between(long start, long end, int block, Schedule.Step next) {
        TreeSet<Long> changes = new TreeSet<>(List.of(end));
        IntStream.range(0, days.periods()).forEach(period -> changes.add(days.startOf(period)));
        holdUps.forEach(held -> changes.addAll(List.of(held.start, held.end)));
        LongStream.iterate(start, time -> time < end, shifts.workingDays::nextChange)
                .forEach(changes::add);
        List<Pause> pauses = new ArrayList<>();
        long from = start;
        for (long to : changes.subSet(start, false, end, true)) {
            Pause.Reason reason = reasonAt(from);
            if (to == end || reasonAt(to) != reason) {
                long minutes = shifts.between(from, to);
                if (reason == Pause.Reason.LAID_OFF || reason == Pause.Reason.TIME_OFF || minutes >= LEAST_MINUTES) {
                    pauses.add(new Pause(next, days.date(from), days.date(to), block, minutes / 60.0, reason));
                }
                from = to;
            }
        }
        return pauses;
    }

    private Pause.Reason reasonAt(long time) {
        if (shifts.isOnTimeOff(time)) {
            return Pause.Reason.TIME_OFF;
        }
        return shifts.isLaidOff(days.periodAt(time))
                ? Pause.Reason.LAID_OFF
                : holdUps.stream()
                        .filter(held -> held.start <= time && time < held.end)
                        .map(Span::reason)
                        .findFirst()
                        .orElse(Pause.Reason.NO_WORK);
    }
}
