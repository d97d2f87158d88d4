package dev.forecut.planning.study;

import dev.forecut.anticipation.AnticipationMethod;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Uncertainty;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.evaluation.BadYear;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Comparison;
import dev.forecut.evaluation.Driver;
import dev.forecut.evaluation.Gain;
import dev.forecut.evaluation.Omissions;
import dev.forecut.evaluation.Race;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.planning.judge.Contender;
import dev.forecut.solver.Deadline;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A whole study: the candidates, the choice among them, and then what the chosen plan gains and whom it needs. */
public final class StudyRun {
    /** An interval from fewer would say little, however few the simulations. */
    private static final int FEWEST_MEASURING_SCENARIOS = 30;

    /** Its mean net profit is stated too, and a batch compares variants in them. */
    private static final int FEWEST_MEASURING_UNDER_AUTO = 100;

    /** A replay's time grows with the plan. Under auto, a plan with more targets than this gets fewer of those scenarios and of its drivers', in proportion. */
    private static final int MOST_TARGETS_FOR_ALL = 150;

    private static final int MOST_DRIVER_SCENARIOS = 100;
    private static final int DRIVER_SCENARIOS_UNDER_AUTO = 40;

    private static final int DRIVER_SCENARIOS_OF_A_LARGE_PLAN = 25;

    /** If the total time allows fewer, a driver's percentiles would mean nothing. */
    private static final int FEWEST_DRIVER_SCENARIOS = 10;

    private static final int STEPS_PER_PLAN = 3;

    private final StudyBrief brief;
    private final Workers workers;
    private final Consumer<String> progress;
    private final Pacing pacing;

    private record Drivers(List<Driver> measured, Omissions.Scenarios scenarios) {}

    /** The total time counts from now. */
    public StudyRun(StudyBrief brief, Workers workers, Consumer<String> progress) {
        this(brief, workers, progress, new Deadline(Double.POSITIVE_INFINITY)::secondsUsed);
    }

    /** The clock gives the seconds since the study began. */
    StudyRun(StudyBrief brief, Workers workers, Consumer<String> progress, DoubleSupplier clock) {
        this.brief = brief;
        this.workers = workers;
        this.progress = progress;
        pacing = new Pacing(workers, brief.totalSeconds(), clock);
    }

    /** The number of times that {@link #run} reports progress, unless the total time leaves plans out. */
    public static int steps(StudyBrief brief) {
        return STEPS_PER_PLAN * brief.planNames().size() + 1;
    }

    public Study run() {
        List<Candidate> assessed = workers.await(
                new Assessment(brief, pacing, progress).of(new Candidates(brief, pacing, progress).start()));
        Omissions.Scenarios first =
                new Omissions.Scenarios(assessed.get(0).outcomes().size(), brief.firstScenarios());
        SlackRun.Result slack =
                new SlackRun(brief, workers, pacing).addTo(race(assessed, first).plans());
        RaceRun.Result raced = race(slack.plans(), first);
        List<Candidate> plans = raced.plans();
        Comparison comparison = brief.compare(plans);
        Candidate chosen = comparison.recommended().map(Score::candidate).orElse(null);
        Candidate shown = chosen == null ? plans.get(0) : chosen;
        CompletableFuture<BadYear> badYear = badYear(shown, comparison);
        CompletableFuture<Optional<Study.Recommendation>> measured = chosen == null
                ? CompletableFuture.completedFuture(Optional.empty())
                : new ReplanGain(brief, pacing)
                        .addTo(measure(chosen, plans), chosen)
                        .thenApply(Optional::of);
        // The drivers get only the time that the gain leaves.
        Drivers drivers =
                workers.await(brief.hasTotalTime() ? measured.thenCompose(done -> drivers(shown)) : drivers(shown));
        Study.Recommendation recommendation = workers.await(measured).orElse(null);
        Study study = new Study(
                ScenarioGenerator.expected(brief.forest()),
                brief.settings(),
                brief.response(),
                comparison,
                recommendation,
                drivers.measured(),
                workers.await(badYear),
                brief.ownNames(),
                brief.ownPlans().stream()
                        .flatMap(own -> own.warnings(brief.forest()).stream())
                        .toList(),
                omissions(raced, slack, recommendation, drivers));
        progress.accept("choice measured");
        return study;
    }

    /** Plans that have been through a race need no more replays, unless another has joined them. */
    private RaceRun.Result race(List<Candidate> plans, Omissions.Scenarios first) {
        return brief.isAuto() && first.done() == first.meant()
                ? workers.await(new RaceRun(brief, pacing).from(plans))
                : new RaceRun.Result(plans, first);
    }

    private Omissions omissions(
            RaceRun.Result raced, SlackRun.Result slack, Study.@Nullable Recommendation chosen, Drivers drivers) {
        List<Candidate> plans = raced.plans();
        Set<String> made = plans.stream().map(Candidate::name).collect(Collectors.toSet());
        return new Omissions(
                (slack.isLeftOut() ? brief.possibleNames() : brief.planNames())
                        .stream().filter(name -> !made.contains(name)).toList(),
                raced.scenarios(),
                new Omissions.Scenarios(plans.get(0).robustness().verdicts().size(), brief.resequenced()),
                chosen == null
                        ? Omissions.Scenarios.NONE_MEANT
                        : new Omissions.Scenarios(
                                chosen.freshNetProfits().size(),
                                fresh(chosen.candidate(), plans).size()),
                chosen == null ? Omissions.Scenarios.NONE_MEANT : new ReplanGain(brief, pacing).done(chosen),
                drivers.scenarios());
    }

    private CompletableFuture<Study.Recommendation> measure(Candidate chosen, List<Candidate> plans) {
        FeedbackRecord feedback = chosen.feedback();
        Plan before = feedback == null ? chosen.plan() : feedback.before();
        CompletableFuture<Anticipation> unmended = before.equals(chosen.plan())
                ? CompletableFuture.completedFuture(chosen.anticipation())
                : pacing.submit(
                        Turn.WITHOUT_FEEDBACK,
                        seconds -> new Task.Anticipate(
                                brief.forest(),
                                before.targets(),
                                AnticipationMethod.AUTO,
                                brief.solver(),
                                brief.anticipationLimits(seconds).withGap(1e-3)));
        CompletableFuture<Hiring> hiring = pacing.submit(
                Turn.CONTRACTS,
                seconds -> new Task.Hire(
                        brief.forest(),
                        chosen.plan().targets(),
                        brief.leastContractPeriods(),
                        chosen.anticipation().schedule(),
                        brief.solver(),
                        brief.contractLimits(seconds)));
        List<Candidate> rivals = plans.stream()
                .filter(plan -> plan.name().equals(Candidate.EXPECTED)
                        || brief.ownNames().contains(plan.name()))
                .toList();
        CompletableFuture<Contender> withoutFeedback =
                unmended.thenApply(moves -> brief.contender(before, moves.schedule()));
        List<Contender> known = Stream.concat(Stream.of(chosen), rivals.stream())
                .map(brief::contender)
                .toList();
        return freshProfits(known, withoutFeedback, fresh(chosen, plans)).thenCombine(hiring, (profits, hired) -> {
            List<Double> own = profits.get(0);
            Map<String, Gain> gains = new LinkedHashMap<>();
            rivals.forEach(rival -> gains.put(rival.name(), Gain.of(own, profits.get(1 + gains.size()))));
            Gain overExpected = Objects.requireNonNull(gains.remove(Candidate.EXPECTED));
            return new Study.Recommendation(
                    chosen,
                    own,
                    overExpected,
                    gains,
                    feedback == null
                            ? null
                            : new Study.WithoutFeedback(unmended.join(), Gain.of(own, profits.get(known.size()))),
                    null,
                    0,
                    hired);
        });
    }

    /** Scenarios that took no part in making or choosing any plan. Under auto, their number follows from how the gain varied in the comparing ones, so it cannot bias the interval. */
    private Sample fresh(Candidate chosen, List<Candidate> plans) {
        int count = Math.max(
                FEWEST_MEASURING_SCENARIOS, brief.settings().simulations().count());
        if (brief.isAuto()) {
            Candidate expected = plans.get(0);
            double needed = Gain.of(chosen.netProfits(), expected.netProfits())
                    .scenariosFor(Race.TOLERANCE * expected.proof().stake());
            count = Math.min(
                    count, Math.max(scaled(FEWEST_MEASURING_UNDER_AUTO, FEWEST_MEASURING_SCENARIOS, chosen), (int)
                            Math.ceil(needed)));
        }
        return Sample.first(count, Purpose.MEASURING, brief.settings().seed());
    }

    private static int scaled(int usual, int fewest, Candidate plan) {
        return Math.max(
                fewest,
                usual
                        * MOST_TARGETS_FOR_ALL
                        / Math.max(MOST_TARGETS_FOR_ALL, plan.plan().targets().size()));
    }

    /** The net profits of the known plans and then of the last, in the same fresh scenarios. Only a total time makes them wait for it. */
    private CompletableFuture<List<List<Double>>> freshProfits(
            List<Contender> known, CompletableFuture<Contender> last, Sample fresh) {
        if (brief.hasTotalTime() || last.isDone()) {
            return last.thenCompose(plan ->
                    freshProfits(Stream.concat(known.stream(), Stream.of(plan)).toList(), fresh));
        }
        return freshProfits(known, fresh)
                .thenCombine(
                        last.thenCompose(plan -> freshProfits(List.of(plan), fresh)),
                        (first, rest) ->
                                Stream.concat(first.stream(), rest.stream()).toList());
    }

    /** Plans that are the same work are replayed once. */
    private CompletableFuture<List<List<Double>>> freshProfits(List<Contender> plans, Sample fresh) {
        List<Contender> distinct = plans.stream().distinct().toList();
        return Replays.run(distinct, fresh, pacing, Turn.GAIN)
                .thenApply(replays -> plans.stream()
                        .map(plan -> replays.get(distinct.indexOf(plan)).netProfits())
                        .toList());
    }

    private CompletableFuture<Drivers> drivers(Candidate plan) {
        Contender contender = brief.contender(plan);
        Sample sample = Sample.first(
                brief.isAuto()
                        ? scaled(DRIVER_SCENARIOS_UNDER_AUTO, DRIVER_SCENARIOS_OF_A_LARGE_PLAN, plan)
                        : Math.min(
                                MOST_DRIVER_SCENARIOS,
                                brief.settings().simulations().count()),
                Purpose.COMPARING,
                brief.settings().seed());
        List<Parameter> uncertain = brief.forest().settings().uncertainty().stream()
                .map(Uncertainty::parameter)
                .distinct()
                .toList();
        return new Rounds<List<Double>, Double>(pacing, Turn.DRIVERS, 0, MOST_DRIVER_SCENARIOS, changes -> changes)
                .run(
                        uncertain.stream()
                                .<Rounds.Job<List<Double>>>map(parameter -> (part, seconds) ->
                                        new ReplayTask.MeasureDriver(contender, parameter, part, seconds))
                                .toList(),
                        sample)
                .thenApply(changes -> {
                    int done =
                            changes.isEmpty() ? sample.size() : changes.get(0).size();
                    if (done < Math.min(FEWEST_DRIVER_SCENARIOS, sample.size())) {
                        return new Drivers(List.of(), new Omissions.Scenarios(0, sample.size()));
                    }
                    return new Drivers(
                            IntStream.range(0, uncertain.size())
                                    .mapToObj(index -> Driver.of(
                                            uncertain.get(index),
                                            changes.get(index).stream()
                                                    .mapToDouble(Double::doubleValue)
                                                    .toArray()))
                                    .toList(),
                            new Omissions.Scenarios(done, sample.size()));
                });
    }

    /** Every plan in the comparing scenario that is at the fifth percentile for one of them. */
    private CompletableFuture<BadYear> badYear(Candidate shown, Comparison comparison) {
        List<Double> profits = shown.netProfits();
        int number = 1
                + IntStream.range(0, profits.size())
                        .boxed()
                        .sorted(Comparator.comparing(profits::get))
                        .skip(profits.size() / 20)
                        .findFirst()
                        .orElseThrow();
        Sample year = new Sample(brief.settings().seed(), Purpose.COMPARING, number, number);
        return Workers.all(comparison.scores().stream()
                        .map(score -> pacing.submit(
                                Turn.BAD_YEAR,
                                seconds -> new ReplayTask.TraceYear(brief.contender(score.candidate()), year)))
                        .toList())
                .thenApply(traces -> new BadYear(
                        number,
                        year.of(brief.forest()).findFirst().orElseThrow().scenario(),
                        traces));
    }
}
