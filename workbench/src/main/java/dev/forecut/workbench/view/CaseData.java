package dev.forecut.workbench.view;

import dev.forecut.anticipation.calendar.CalendarBuilder;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Obstacles;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.report.SharedCharts;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The case, for the page. Times are days from the start of the first period's first day.
 *
 * @param forest the data for the map and charts that the page shares with the report
 * @param startDate the date of the first day, or null if the case has none
 * @param periodDays when each period begins, and then when the last one ends
 */
public record CaseData(
        long id,
        String name,
        Record forest,
        @Nullable String startDate,
        List<Double> periodDays,
        List<Stand> blocks,
        List<Crew> crews) {
    /** A block. Its deadline is a period, or -1. */
    record Stand(double standingM3, List<Integer> closed, int deadline) {}

    /** The blocks that a crew may never work on, and its time off as pairs of a start and an end. */
    record Crew(List<Integer> barred, List<List<Long>> daysOff) {}

    public static CaseData of(long id, Conditions expected) {
        ForestCase forest = expected.forest();
        CrewCalendar empty = new CalendarBuilder(expected, Schedule.IDLE).calendar();
        return new CaseData(
                id,
                forest.settings().name(),
                SharedCharts.forest(expected),
                forest.calendar().start().map(LocalDate::toString).orElse(null),
                empty.periodStarts().stream().map(time -> days(empty, time)).toList(),
                forest.listedBlocks().mapToObj(block -> stand(expected, block)).toList(),
                IntStream.range(0, forest.machines().size())
                        .mapToObj(machine -> crew(forest, machine))
                        .toList());
    }

    /** Converts a time to days since the start of the first day, rounded to about a quarter of an hour. */
    static double days(CrewCalendar calendar, LocalDateTime time) {
        long minutes = Duration.between(
                        calendar.periodStarts().get(0).toLocalDate().atStartOfDay(), time)
                .toMinutes();
        return Math.round(100.0 * minutes / Duration.ofDays(1).toMinutes()) / 100.0;
    }

    private static Stand stand(Conditions expected, int block) {
        ForestCase forest = expected.forest();
        return new Stand(
                expected.standingM3(block),
                IntStream.range(forest.soFar().now(), forest.periods().size())
                        .filter(period -> !forest.block(block).isOpen(period))
                        .boxed()
                        .toList(),
                forest.rules().finishBy().getOrDefault(block, -1));
    }

    private static Crew crew(ForestCase forest, int machine) {
        long start = forest.calendar().start().map(LocalDate::toEpochDay).orElse(0L);
        Obstacles obstacles = new Obstacles(forest);
        return new Crew(
                forest.listedBlocks()
                        .filter(block -> obstacles.refusal(machine, block).isPresent())
                        .boxed()
                        .toList(),
                forest.machine(machine).days().timeOff().stream()
                        .map(off -> List.of(off.fromEpochDay() - start, off.toEpochDay() + 1 - start))
                        .toList());
    }
}
