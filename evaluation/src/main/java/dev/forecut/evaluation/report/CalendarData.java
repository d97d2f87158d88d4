package dev.forecut.evaluation.report;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.evaluation.LateWork;
import java.util.List;
import java.util.Map;

/** One plan's calendar, for {@code calendar.js}. Times are as in {@code calendar.csv}. */
record CalendarData(String plan, List<String> periodStarts, String warning, List<Stretch> rows) {
    record Stretch(
            int machine,
            String start,
            String end,
            String activity,
            int block,
            double hours,
            double m3,
            boolean isLate) {}

    static List<CalendarData> of(ForestCase forest, Map<String, CrewCalendar> byPlan) {
        return byPlan.entrySet().stream()
                .map(plan -> of(forest, plan.getKey(), plan.getValue()))
                .toList();
    }

    private static CalendarData of(ForestCase forest, String plan, CrewCalendar calendar) {
        return new CalendarData(
                plan,
                calendar.periodStarts().stream().map(String::valueOf).toList(),
                LateWork.warning(forest, calendar.delays()).orElse(""),
                calendar.rows().stream()
                        .filter(CrewPages::isWorthShowing)
                        .map(row -> new Stretch(
                                row.machine(),
                                row.start().toString(),
                                row.end().toString(),
                                Keyword.of(row.activity()),
                                row.block(),
                                ForestData.rounded(row.hours()),
                                ForestData.rounded(row.m3()),
                                calendar.isLate(row)))
                        .toList());
    }
}
