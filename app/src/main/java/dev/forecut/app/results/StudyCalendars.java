package dev.forecut.app.results;

import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.Study;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The calendar of each plan of a study, made once for its folder, the report and the workbook. */
public final class StudyCalendars {
    private final Study study;
    private final Map<String, CalendarFiles> plans = new LinkedHashMap<>();

    StudyCalendars(Study study) {
        this.study = study;
        study.comparison()
                .scores()
                .forEach(score -> plans.put(
                        score.name(),
                        CalendarFiles.of(
                                study.expected(),
                                score.candidate().anticipation().schedule())));
    }

    /** Empty unless a plan is recommended that does not hold by the clock, which one from feedback always does. */
    public static Optional<String> warning(Study study) {
        return Optional.ofNullable(study.recommendation())
                .map(Study.Recommendation::candidate)
                .flatMap(plan -> CalendarFiles.of(
                                study.expected(), plan.anticipation().schedule())
                        .warning()
                        .map(warning -> plan.name() + ": " + warning));
    }

    CalendarFiles of(String plan) {
        return Objects.requireNonNull(plans.get(plan));
    }

    CalendarFiles ofRecommended() {
        Study.Recommendation chosen = study.recommendation();
        return chosen == null
                ? new CalendarFiles(study.expected(), Schedule.IDLE, null)
                : of(chosen.candidate().name());
    }

    /** Empty without a start. */
    Map<String, CrewCalendar> byPlan() {
        Map<String, CrewCalendar> calendars = new LinkedHashMap<>();
        plans.forEach((plan, dated) ->
                Optional.ofNullable(dated.calendar()).ifPresent(calendar -> calendars.put(plan, calendar)));
        return calendars;
    }
}
