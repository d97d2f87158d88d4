package dev.forecut.io.read;

import dev.forecut.core.model.ForestCase;
import dev.forecut.io.table.Fault;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Checks that periods with dates for names agree with the calendar, which is computed only from the start date and the periods' lengths. */
public final class PeriodDates {
    public static final String CASE_START = "calendar.start";

    private static final String PLACE = "periods and ";

    private PeriodDates() {}

    /**
     * Names the first period that would begin on another day than its name says. Empty without a start.
     *
     * @param startKey the key or flag that gave the start
     */
    public static Optional<Fault> warning(ForestCase forest, String startKey) {
        try {
            return forest.calendar()
                    .start()
                    .flatMap(start -> contradiction(forest, start, startKey))
                    .map(message -> new Fault(PLACE + startKey, message));
        } catch (DateTimeException noDate) {
            // Names such as 2027-01 to 2027-13 only number the periods.
            return Optional.empty();
        }
    }

    /** Whether this is the warning for {@code calendar.start}, which another start makes void. */
    public static boolean isOfCaseStart(Fault warning) {
        return warning.place().endsWith(PLACE + CASE_START);
    }

    private static Optional<String> contradiction(ForestCase forest, LocalDate start, String startKey) {
        List<String> messages = new ArrayList<>();
        LocalDate firstDay = start;
        double days = 0;
        for (int period = 0; period < forest.periods().size(); period++) {
            String name = forest.period(period).name();
            days += forest.period(period).days();
            LocalDate begins = firstDay;
            // Days such as 30.4 must not add up to just under a whole number.
            LocalDate next = start.plusDays((long) (days + 1e-6));
            boolean isFirst = period == 0;
            List<NamedDate> readings = NamedDate.readingsOf(name, begins);
            if (!readings.isEmpty()
                    && readings.stream().noneMatch(reading -> reading.fits(begins, next.minusDays(1), isFirst))) {
                NamedDate meant =
                        Collections.min(readings, Comparator.comparingLong(reading -> reading.daysFrom(begins)));
                messages.add("period " + name + " would begin on " + begins + ", but its name says " + meant.first()
                        + ". The calendar follows the start and the days, not the names. "
                        + (isFirst
                                ? startKey
                                        + " is the first day of the first period, even if planning begins in a later one. Correct it, or rename the periods."
                                : "Correct " + startKey
                                        + " or the days of the periods before it, or rename the periods."));
            }
            firstDay = next;
        }
        return messages.stream()
                .findFirst()
                .map(first -> messages.size() == 1
                        ? first
                        : first + " In all, " + messages.size() + " periods disagree with their names.");
    }
}
