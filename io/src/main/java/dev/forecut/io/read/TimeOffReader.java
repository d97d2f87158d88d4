package dev.forecut.io.read;

import dev.forecut.core.model.Period;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.model.WorkCalendar;
import dev.forecut.core.model.WorkingDays;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.Table;
import dev.forecut.io.yaml.YamlSection;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the days on which crews do not work: the table {@code time_off}, and a machine's own {@code working_days}. */
final class TimeOffReader {
    private static final int ALL_MACHINES = -1;
    private static final int WEEK_DAYS = 7;

    /** The year comes first, so there is only one reading. Databases add a time of midnight. */
    private static final Pattern YEAR_FIRST =
            Pattern.compile("^(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)(?:[ T]0?0:00(?::00(?:\\.0+)?)?)?$");

    private final WorkCalendar calendar;

    /** By machine, or for {@link #ALL_MACHINES}. */
    private final Map<Integer, List<WorkingDays.TimeOff>> timeOff = new HashMap<>();

    /** Takes the keys of case.yaml. */
    TimeOffReader(CaseTables tables, CaseNames names, YamlSection keys, WorkCalendar calendar, List<Period> periods) {
        this.calendar = calendar;
        Table table = tables.read(CaseTable.TIME_OFF, names);
        List<Row> rows = table.isWhole() ? table.rows() : List.of();
        if (!rows.isEmpty() && !keys.section("calendar").has("start")) {
            rows.get(0)
                    .error(
                            "from",
                            "time off is by date, so the case must say when its first period begins."
                                    + " Write that in case.yaml, as \"calendar: {start: 2027-01-04}\".");
        }
        double horizonDays = periods.stream().mapToDouble(Period::days).sum();
        for (Row row : rows) {
            int machine = RuleCells.name(row, "machine", names.machines(), "all machines");
            Optional<LocalDate> from = date(row, "from");
            Optional<LocalDate> to = date(row, "to");
            if (from.isPresent() && to.isPresent() && row.isSound()) {
                add(row, machine, from.get(), to.get(), horizonDays);
            }
        }
    }

    private static Optional<LocalDate> date(Row row, String column) {
        if (!row.has(column)) {
            row.error(column, "the date is missing. For one day off, write the same date under from and to.");
            return Optional.empty();
        }
        return CalendarReader.date(
                YEAR_FIRST.matcher(row.text(column)).replaceFirst("$1-$2-$3"), fault -> row.error(column, fault));
    }

    private void add(Row row, int machine, LocalDate from, LocalDate to, double horizonDays) {
        if (to.isBefore(from)) {
            row.error("to", "the date under to comes before the date under from. Swap them, or correct the year.");
            return;
        }
        calendar.start().ifPresent(start -> {
            String mend = ", so the row changes nothing. Check the year.";
            if (to.isBefore(start)) {
                row.warn("from", "these days come before the first period, which begins on " + start + mend);
            } else if (from.toEpochDay() >= start.toEpochDay() + horizonDays) {
                row.warn(
                        "from",
                        "these days come after the last period, which ends on "
                                + start.plusDays((long) Math.ceil(horizonDays) - 1) + mend);
            }
        });
        timeOff.computeIfAbsent(machine, key -> new ArrayList<>())
                .add(new WorkingDays.TimeOff((int) from.toEpochDay(), (int) to.toEpochDay()));
    }

    /** Takes the row that defines the machine. */
    WorkingDays of(int machine, Row row) {
        List<WorkingDays.TimeOff> runs = new ArrayList<>();
        Stream.of(machine, ALL_MACHINES)
                .flatMap(whose -> timeOff.getOrDefault(whose, List.of()).stream())
                .sorted(Comparator.comparingInt(WorkingDays.TimeOff::fromEpochDay))
                .forEach(off -> join(runs, off));
        return new WorkingDays(
                CalendarReader.weekdays(
                        withCommas(row.text("working_days")), "Mon Wed Fri", fault -> row.error("working_days", fault)),
                runs);
    }

    /** A comma would end a cell of a CSV file, so spaces and semicolons separate days too. Brackets are as in case.yaml. */
    private static String withCommas(String days) {
        return days.replaceAll("\\s+", " ").replaceAll(" ?[-–] ?| to ", "-").replaceAll("[ ;\\[\\]]", ",");
    }

    private static void join(List<WorkingDays.TimeOff> runs, WorkingDays.TimeOff later) {
        if (runs.isEmpty() || runs.get(runs.size() - 1).toEpochDay() + 1 < later.fromEpochDay()) {
            runs.add(later);
        } else {
            WorkingDays.TimeOff last = runs.remove(runs.size() - 1);
            runs.add(new WorkingDays.TimeOff(last.fromEpochDay(), Math.max(last.toEpochDay(), later.toEpochDay())));
        }
    }

    /** By period: the share of a crew's working days that are not off. A day that two periods share counts in each for its part. */
    double[] sharesLeft(WorkingDays days, List<Period> periods) {
        double[] shares = new double[periods.size()];
        Arrays.fill(shares, 1);
        calendar.start().ifPresent(start -> {
            Set<DayOfWeek> weekdays = days.weekdaysUnder(calendar);
            double begin = 0;
            for (int period = 0; period < shares.length; period++) {
                double end = begin + periods.get(period).days();
                double daysOff = 0;
                for (WorkingDays.TimeOff off : days.timeOff()) {
                    double from = Math.max(begin, (double) (off.fromEpochDay() - start.toEpochDay()));
                    double until = Math.min(end, (double) (off.toEpochDay() + 1 - start.toEpochDay()));
                    daysOff +=
                            from < until ? workingDays(weekdays, start, until) - workingDays(weekdays, start, from) : 0;
                }
                if (daysOff > 0) {
                    double left =
                            1 - daysOff / (workingDays(weekdays, start, end) - workingDays(weekdays, start, begin));
                    shares[period] = left > Tolerance.NOISE ? left : 0;
                }
                begin = end;
            }
        });
        return shares;
    }

    /** How many of so many days from the start fall on the weekdays. The last may be a part of a day. */
    private static double workingDays(Set<DayOfWeek> weekdays, LocalDate start, double days) {
        double count = Math.floor(days / WEEK_DAYS) * weekdays.size();
        double rest = days % WEEK_DAYS;
        for (int day = 0; day < rest; day++) {
            count += weekdays.contains(start.getDayOfWeek().plus(day)) ? Math.min(1, rest - day) : 0;
        }
        return count;
    }
}
