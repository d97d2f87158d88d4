package dev.forecut.planning.study;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Response;
import dev.forecut.core.model.Settings;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.Candidate;
import dev.forecut.planning.feedback.Hedge;
import dev.forecut.planning.judge.Contender;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that a study's results depend on.
 *
 * @param settings the case's study settings, as the user's options have changed them
 * @param response how plans are replayed; not hindsight, which follows none
 * @param seconds the clock limit of each task
 */
public record StudyBrief(
        ForestCase forest,
        Settings.Study settings,
        StudyProcess process,
        Response response,
        List<OwnPlan> ownPlans,
        int leastContractPeriods,
        Solver solver,
        double seconds) {
    public static final String BUFFERED = "buffered";

    Limits tacticalLimits() {
        return DefaultLimits.TACTICAL.withGap(settings.gap()).withSeconds(seconds);
    }

    Limits anticipationLimits() {
        return DefaultLimits.ANTICIPATION.withSeconds(seconds);
    }

    Contender contender(Plan plan, Schedule schedule) {
        return new Contender(forest, plan, schedule, response);
    }

    /** In the order of the results. */
    public List<String> planNames() {
        return Stream.of(
                        Stream.of(Candidate.EXPECTED),
                        process == StudyProcess.FULL
                                ? Stream.concat(Keyword.all(Hedge.class).stream(), Stream.of(BUFFERED))
                                : Stream.<String>empty(),
                        IntStream.rangeClosed(1, settings.candidates()).mapToObj(StudyBrief::nameOf),
                        ownPlans.stream().map(OwnPlan::name))
                .flatMap(names -> names)
                .toList();
    }

    static String nameOf(int scenario) {
        return String.format(Locale.ROOT, "scenario-%02d", scenario);
    }
}
