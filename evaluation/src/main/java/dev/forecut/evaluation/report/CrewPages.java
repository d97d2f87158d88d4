package dev.forecut.evaluation.report;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.WorkCalendar;
import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.core.schedule.CrewCalendar.Activity;
import dev.forecut.core.schedule.CrewCalendar.Row;
import dev.forecut.evaluation.LateWork;
import dev.forecut.evaluation.Words;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes {@code crews.html}, which has no script. In print each crew starts a new sheet. */
public final class CrewPages {
    public static final String FILE = "crews.html";

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter DAY_AND_YEAR = DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);
    private static final double LEAST_WAIT_HOURS = 0.1;

    private CrewPages() {}

    public static String html(ForestCase forest, CrewCalendar calendar) {
        List<LocalDateTime> starts = calendar.periodStarts();
        LocalDateTime first = starts.get(forest.soFar().now());
        LocalDateTime lastDay =
                starts.get(starts.size() - 1).minusMinutes(1 + forest.calendar().shiftStartMinute());
        DateTimeFormatter day = lastDay.isBefore(first.plusYears(1)) ? DAY : DAY_AND_YEAR;
        return Page.render(
                FILE,
                Map.of(
                        "name", forest.settings().name(),
                        "style", Page.resource("crews.css"),
                        "dates", DATE.format(first) + " to " + DATE.format(lastDay),
                        "shifts", shifts(forest.calendar()),
                        "crews", ForestData.each(forest.machines(), machine -> crew(forest, calendar, machine, day))),
                "");
    }

    /** A wait that is only a night or a weekend says nothing. */
    static boolean isWorthShowing(Row row) {
        return row.activity() != Activity.WAIT || row.hours() >= LEAST_WAIT_HOURS;
    }

    private static String shifts(WorkCalendar calendar) {
        return "Shifts start at " + calendar.shiftStart()
                + (calendar.hasDaysOff()
                        ? calendar.workingDays().stream()
                                .sorted()
                                .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                                .collect(Collectors.joining(", ", " on ", "."))
                        : " every day.");
    }

    private static Map<String, Object> crew(
            ForestCase forest, CrewCalendar calendar, int machine, DateTimeFormatter day) {
        List<Row> rows = calendar.rowsOf(machine);
        double workHours = rows.stream()
                .filter(row -> row.activity() == Activity.WORK)
                .mapToDouble(Row::hours)
                .sum();
        return Map.of(
                "number",
                machine + 1,
                "crew",
                forest.machine(machine).name(),
                "hasRows",
                !rows.isEmpty(),
                "totals",
                Words.whole(rows.stream().mapToDouble(Row::m3).sum()) + " m³ in " + Words.whole(workHours)
                        + " hours of work, with "
                        + Words.count(
                                rows.stream()
                                        .filter(row -> row.activity().isMove())
                                        .count(),
                                "move") + ".",
                "delays",
                LateWork.sentences(
                        forest,
                        calendar.delays().stream()
                                .filter(delay -> delay.step().machine() == machine)
                                .toList()),
                "rows",
                rows.stream()
                        .filter(CrewPages::isWorthShowing)
                        .map(row -> line(forest, row, calendar.isLate(row), day))
                        .toList());
    }

    private static Map<String, Object> line(ForestCase forest, Row row, boolean isLate, DateTimeFormatter day) {
        String from = forest.block(row.fromBlock()).name();
        return Map.of(
                "kind", Keyword.of(row.activity()),
                "startDay", day.format(row.start()),
                "startTime", row.start().toLocalTime().toString(),
                "endDay", day.format(row.end()),
                "endTime", row.end().toLocalTime().toString(),
                "what",
                        switch (row.activity()) {
                            case WORK -> isLate ? "Late work on" : "Work on";
                            case DRIVE -> "Drive from " + from + " to";
                            case LOWBED -> "Lowbed from " + from + " to";
                            case WAIT -> "Wait on";
                        },
                "block", forest.block(row.block()).name(),
                "hours", Words.decimal(row.hours()),
                "m3", row.activity() == Activity.WORK ? Words.amount(row.m3()) : "");
    }
}
