package dev.forecut.workbench.view;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.forecut.anticipation.calendar.CalendarBuilder;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import dev.forecut.evaluation.LateWork;
import dev.forecut.evaluation.report.SharedCharts;
import dev.forecut.planning.feedback.Quote;
import dev.forecut.scoring.Finding;
import dev.forecut.workbench.drafts.BlockChange;
import dev.forecut.workbench.drafts.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One sequence as the page shows it: its figures, each crew's stays by date, and the rules that it breaks.
 *
 * @param netProfit null until there is at least an estimate
 * @param late a warning if some work is late in the calendar, or else empty
 * @param work the crews' work in the form that the map draws
 */
public record Timetable(
        boolean isExact,
        @Nullable Double netProfit,
        double moveKm,
        long moves,
        double cutM3,
        List<List<Bar>> crews,
        List<Finding> findings,
        String late,
        Record work) {
    /**
     * A stay.
     *
     * @param isChanged whether the sequence used for comparison has no matching stay
     * @param pieces the stay's rows in the calendar; empty if the year has no room for the stay
     */
    record Bar(
            int block,
            double m3,
            int fromPeriod,
            int toPeriod,
            boolean isLocked,
            boolean isChanged,
            List<Piece> pieces) {}

    /** A row of the crew's calendar, with times as in {@link CaseData}. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Piece(String activity, double start, double end, double hours, long m3) {}

    /**
     * Builds the timetable, and marks the stays that differ from {@code against}. Locks are taken from
     * {@code sequence}, since the quote may have been made for the same stays with other locks.
     */
    public static Timetable of(Conditions expected, Sequence sequence, Quote quote, Sequence against) {
        ForestCase forest = expected.forest();
        Schedule schedule = quote.schedule();
        CrewCalendar calendar = new CalendarBuilder(expected, schedule).calendar();
        Map<Edit.At, List<Piece>> pieces = calendar.rows().stream()
                .filter(row -> row.activity() != CrewCalendar.Activity.WAIT)
                .collect(Collectors.groupingBy(
                        row -> new Edit.At(row.machine(), quote.placeOf(row.step())),
                        Collectors.mapping(row -> piece(calendar, row), Collectors.toList())));
        List<List<Bar>> crews = new ArrayList<>();
        for (int machine = 0; machine < forest.machines().size(); machine++) {
            List<Bar> bars = new ArrayList<>();
            for (Stay stay : sequence.of(machine)) {
                Stay dated = quote.sequence().of(machine).get(bars.size());
                bars.add(new Bar(
                        stay.block(),
                        stay.m3(),
                        dated.fromPeriod(),
                        dated.toPeriod(),
                        stay.isLocked(),
                        !BlockChange.hasStayLike(stay, against.of(machine)),
                        pieces.getOrDefault(new Edit.At(machine, bars.size()), List.of())));
            }
            crews.add(bars);
        }
        return new Timetable(
                quote.isExact(),
                Double.isNaN(quote.netProfit()) ? null : quote.netProfit(),
                schedule.moveKm(forest),
                schedule.moves(),
                schedule.cutM3(),
                crews,
                quote.findings(),
                LateWork.warning(forest, calendar.delays()).orElse(""),
                SharedCharts.work(forest, schedule));
    }

    private static Piece piece(CrewCalendar calendar, CrewCalendar.Row row) {
        return new Piece(
                Keyword.of(row.activity()),
                CaseData.days(calendar, row.start()),
                CaseData.days(calendar, row.end()),
                Math.round(10 * row.hours()) / 10.0,
                Math.round(row.m3()));
    }
}
