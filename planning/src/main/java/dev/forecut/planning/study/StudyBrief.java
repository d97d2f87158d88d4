package dev.forecut.planning.study;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Response;
import dev.forecut.core.model.Settings;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.SameNames;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Comparison;
import dev.forecut.evaluation.Race;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.planning.judge.Contender;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.scenarios.Outlook;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that a study's results depend on.
 *
 * @param settings the case's study settings, as the user's options have changed them
 * @param response how plans are replayed; not hindsight, which follows none
 * @param effort the rounds of search that feedback gives each plan
 * @param seconds the clock limit of each task
 * @param totalSeconds the clock limit of the whole study; infinite for none
 * @param basePlans for a variant in a batch: the schedules of the base's plans by their names, in this case's numbering; otherwise none
 */
public record StudyBrief(
        ForestCase forest,
        Settings.Study settings,
        StudyProcess process,
        Response response,
        List<OwnPlan> ownPlans,
        int leastContractPeriods,
        int effort,
        Solver solver,
        double seconds,
        double totalSeconds,
        Map<String, Schedule> basePlans) {

    /** With the usual effort, and without a total time. */
    public StudyBrief(
            ForestCase forest,
            Settings.Study settings,
            StudyProcess process,
            Response response,
            List<OwnPlan> ownPlans,
            int leastContractPeriods,
            Solver solver,
            double seconds) {
        this(
                forest,
                settings,
                process,
                response,
                ownPlans,
                leastContractPeriods,
                1,
                solver,
                seconds,
                Double.POSITIVE_INFINITY,
                Map.of());
    }

    /** For a variant of the case that a finished study is of. */
    public StudyBrief startingFrom(Study base) {
        SameNames names = new SameNames(base.forest(), forest);
        Map<String, Schedule> plans = base.comparison().scores().stream()
                .collect(Collectors.toUnmodifiableMap(Score::name, score -> names.of(score.schedule())));
        return new StudyBrief(
                forest,
                settings,
                process,
                response,
                ownPlans,
                leastContractPeriods,
                effort,
                solver,
                seconds,
                totalSeconds,
                plans);
    }

    public SearchEffort searchEffort() {
        return new SearchEffort(effort, settings.seed());
    }

    boolean isAuto() {
        return settings.simulations().isAuto();
    }

    public boolean hasTotalTime() {
        return Double.isFinite(totalSeconds);
    }

    /** The scenarios that a plan's fit is to be tested in. */
    int resequenced() {
        return process == StudyProcess.FULL
                ? Math.min(
                        settings.feasibilityScenarios(), settings.simulations().count())
                : 0;
    }

    /** These are for a task that the total time leaves so many seconds. */
    public Limits tacticalLimits(double secondsLeft) {
        return within(DefaultLimits.TACTICAL.withGap(settings.gap()), secondsLeft);
    }

    Limits anticipationLimits(double secondsLeft) {
        return within(DefaultLimits.ANTICIPATION, secondsLeft);
    }

    Limits contractLimits(double secondsLeft) {
        return within(DefaultLimits.CONTRACTS, secondsLeft);
    }

    private Limits within(Limits limits, double secondsLeft) {
        return limits.withSeconds(Math.min(seconds, secondsLeft));
    }

    /** Only the five rules read a plan's flows. Without those, two plans with the same work are equal, and are replayed once. */
    Contender contender(Plan plan, Schedule schedule) {
        return new Contender(
                forest, response == Response.RULES ? plan : Plan.EMPTY.withTargets(plan.targets()), schedule, response);
    }

    Contender contender(Candidate plan) {
        return contender(plan.plan(), plan.anticipation().schedule());
    }

    Comparison compare(List<Candidate> plans) {
        return new Comparison(Score.of(plans), forest.settings().weights(), settings.indifference());
    }

    List<String> ownNames() {
        return ownPlans.stream().map(OwnPlan::name).toList();
    }

    /** The scenarios that every plan is to be replayed in. */
    int firstScenarios() {
        return isAuto() ? Race.FIRST_SCENARIOS : settings.simulations().count();
    }

    /** In the order of the results. */
    public List<String> planNames() {
        return Stream.of(
                        Stream.of(Candidate.EXPECTED),
                        process == StudyProcess.FULL
                                ? NamedCandidate.ALL.stream().map(NamedCandidate::name)
                                : Stream.<String>empty(),
                        IntStream.rangeClosed(1, settings.candidates()).mapToObj(StudyBrief::nameOf),
                        ownPlans.stream().map(OwnPlan::name))
                .flatMap(names -> names)
                .toList();
    }

    /** The same, with the plan that is made only if the best one needs slack. */
    public List<String> possibleNames() {
        return Stream.concat(
                        planNames().stream(), Stream.of(Candidate.WITH_SLACK).filter(name -> mayAddSlack()))
                .toList();
    }

    boolean mayAddSlack() {
        return process == StudyProcess.FULL && settings.indifference() > 0;
    }

    /** What the full process makes a plan of that name for, before any safety margins. */
    Outlook outlookOf(String name) {
        return IntStream.rangeClosed(1, settings.candidates())
                .filter(scenario -> nameOf(scenario).equals(name))
                .mapToObj(scenario -> Outlook.sampled(settings.seed(), scenario).withExpectedVolumes())
                .findFirst()
                .orElse(Outlook.EXPECTED);
    }

    static String nameOf(int scenario) {
        return String.format(Locale.ROOT, "scenario-%02d", scenario);
    }
}
