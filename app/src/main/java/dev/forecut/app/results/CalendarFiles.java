package dev.forecut.app.results;

import dev.forecut.anticipation.Calendars;
import dev.forecut.anticipation.calendar.CalendarBuilder;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.Contracts;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.Handout;
import dev.forecut.evaluation.LateWork;
import dev.forecut.evaluation.report.CrewPages;
import dev.forecut.io.files.Content;
import dev.forecut.io.files.IcsWriter;
import dev.forecut.io.files.ResultTable;
import dev.forecut.io.table.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The files that stand beside a schedule once a start is known.
 *
 * @param calendar null without a start
 */
public record CalendarFiles(
        Conditions conditions, Schedule schedule, @Nullable CrewCalendar calendar) {
    private static final int MOST_YEARS = 1000;

    /** The targets settle the contracts of the machines that are for hire, even if the schedule leaves some of them uncut. */
    public static CalendarFiles of(Conditions conditions, List<Target> targets, Schedule schedule) {
        Conditions signed = Contracts.signedFor(conditions, targets);
        return new CalendarFiles(
                signed, schedule, Calendars.of(signed, schedule).orElse(null));
    }

    /** A machine has no shifts outside its contracts. */
    public static CalendarFiles of(Conditions expected, Hiring hiring) {
        ForestCase hired = hiring.verdict() == Verdict.FEASIBLE
                ? Hiring.apply(expected.forest(), hiring.contracts())
                : expected.forest();
        Schedule schedule = hiring.anticipation().schedule();
        return of(expected.of(hired), schedule.targets(hired), schedule);
    }

    /** It is asked before any work is done, so it also refuses periods that run beyond the dates that can be written. */
    public static List<String> names(ForestCase forest) {
        if (forest.calendar().start().isEmpty()) {
            return List.of();
        }
        if (forest.periods().stream().mapToDouble(Period::days).sum() > 365.25 * MOST_YEARS) {
            throw new BadInputException(
                    "periods, column days",
                    "the periods last over " + MOST_YEARS
                            + " years, which is too long for a calendar. Write each one's length in days.");
        }
        List<String> names = new ArrayList<>(List.of(ResultTable.CALENDAR.file(), CrewPages.FILE));
        names.addAll(IcsWriter.fileNames(forest));
        return names;
    }

    ForestCase forest() {
        return conditions.forest();
    }

    /** By name, in a map that may be added to. */
    public Map<String, String> texts(Handout handout) {
        Map<String, String> files = new LinkedHashMap<>();
        if (calendar != null) {
            files.put(ResultTable.CALENDAR.file(), ResultTable.CALENDAR.csv(forest(), calendar.rows()));
            files.put(CrewPages.FILE, new CrewPages(forest(), calendar, handout).html());
            files.putAll(IcsWriter.files(forest(), calendar));
        }
        return files;
    }

    /** Empty without a start. */
    Optional<CrewPages> pages(Handout handout) {
        return Optional.ofNullable(calendar).map(dated -> new CrewPages(forest(), dated, handout));
    }

    void addTo(Map<String, Content> files, String folder, Handout handout) {
        texts(handout).forEach((name, text) -> files.put(folder + name, Content.of(() -> text)));
    }

    /** Empty if the schedule holds by the clock. That can be told without a start. */
    public Optional<String> warning() {
        return LateWork.warning(
                forest(), calendar == null ? new CalendarBuilder(conditions, schedule).delays() : calendar.delays());
    }
}
