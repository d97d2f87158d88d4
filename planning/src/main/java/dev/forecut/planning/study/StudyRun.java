package dev.forecut.planning.study;

import dev.forecut.anticipation.AnticipationMethod;
import dev.forecut.core.model.Uncertainty;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.BadYear;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Comparison;
import dev.forecut.evaluation.Driver;
import dev.forecut.evaluation.Gain;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.planning.judge.Contender;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A whole study: the candidates, the choice among them, and then what the chosen plan gains and whom it needs. */
public record StudyRun(StudyBrief brief, Workers workers, Consumer<String> progress) {
    /** An interval from fewer would say little, however few the simulations. */
    private static final int FEWEST_MEASURING_SCENARIOS = 30;

    private static final int MOST_DRIVER_SCENARIOS = 100;

    /** The number of times that {@link #run} reports progress. */
    public static int steps(StudyBrief brief) {
        return Candidates.STEPS_PER_PLAN * brief.planNames().size() + 1;
    }

    public Study run() {
        Comparison comparison = new Comparison(
                Score.of(workers.await(Workers.all(new Candidates(brief, workers, progress).start()))),
                brief.forest().settings().weights());
        Candidate expected = comparison.scores().get(0).candidate();
        Candidate chosen = comparison.recommended().map(Score::candidate).orElse(null);
        CompletableFuture<Optional<Study.Recommendation>> recommendation = chosen == null
                ? CompletableFuture.completedFuture(Optional.empty())
                : measure(chosen, comparison).thenApply(Optional::of);
        CompletableFuture<List<Driver>> drivers = drivers(chosen == null ? expected : chosen);
        CompletableFuture<BadYear> badYear = badYear(chosen == null ? expected : chosen, comparison);
        Study study = new Study(
                ScenarioGenerator.expected(brief.forest()),
                brief.settings(),
                brief.response(),
                comparison,
                workers.await(recommendation).orElse(null),
                workers.await(drivers),
                workers.await(badYear),
                brief.ownPlans().stream()
                        .flatMap(own -> own.warnings(brief.forest()).stream())
                        .toList());
        progress.accept("choice measured");
        return study;
    }

    private CompletableFuture<Study.Recommendation> measure(Candidate chosen, Comparison comparison) {
        FeedbackRecord feedback = chosen.feedback();
        Schedule schedule = chosen.anticipation().schedule();
        CompletableFuture<Hiring> hiring = workers.submit(new Task.Hire(
                brief.forest(),
                chosen.plan().targets(),
                brief.leastContractPeriods(),
                schedule,
                brief.solver(),
                DefaultLimits.CONTRACTS.withSeconds(brief.seconds())));
        CompletableFuture<List<Double>> own = netProfits(chosen.plan(), schedule);
        CompletableFuture<Optional<Study.WithoutFeedback>> unchanged = feedback == null
                ? CompletableFuture.completedFuture(Optional.empty())
                : withoutFeedback(chosen, feedback.before(), own).thenApply(Optional::of);
        Map<String, CompletableFuture<List<Double>>> rivals = new LinkedHashMap<>();
        List<String> ownNames = brief.ownPlans().stream().map(OwnPlan::name).toList();
        for (Score score : comparison.scores()) {
            Candidate rival = score.candidate();
            if (rival.name().equals(Candidate.EXPECTED) || ownNames.contains(rival.name())) {
                rivals.put(
                        rival.name(),
                        rival.isSameWork(chosen)
                                ? own
                                : netProfits(rival.plan(), rival.anticipation().schedule()));
            }
        }
        return CompletableFuture.allOf(hiring, own, unchanged, Workers.all(List.copyOf(rivals.values())))
                .thenApply(done -> {
                    Map<String, Gain> gains = new LinkedHashMap<>();
                    rivals.forEach((name, profits) -> gains.put(name, Gain.of(own.join(), profits.join())));
                    Gain overExpected = Objects.requireNonNull(gains.remove(Candidate.EXPECTED));
                    return new Study.Recommendation(
                            chosen,
                            own.join(),
                            overExpected,
                            gains,
                            unchanged.join().orElse(null),
                            hiring.join());
                });
    }

    private CompletableFuture<Study.WithoutFeedback> withoutFeedback(
            Candidate chosen, Plan plan, CompletableFuture<List<Double>> withFeedback) {
        if (plan.equals(chosen.plan())) {
            return withFeedback.thenApply(
                    same -> new Study.WithoutFeedback(chosen.anticipation(), Gain.of(same, same)));
        }
        return workers.submit(new Task.Anticipate(
                        brief.forest(),
                        plan.targets(),
                        AnticipationMethod.AUTO,
                        brief.solver(),
                        brief.anticipationLimits().withGap(1e-3)))
                .thenCompose(anticipation -> netProfits(plan, anticipation.schedule())
                        .thenCombine(
                                withFeedback,
                                (without, with) -> new Study.WithoutFeedback(anticipation, Gain.of(with, without))));
    }

    /** In scenarios that took no part in making or choosing any plan. */
    private CompletableFuture<List<Double>> netProfits(Plan plan, Schedule moves) {
        Sample fresh = Sample.first(
                Math.max(FEWEST_MEASURING_SCENARIOS, brief.settings().simulations()),
                Purpose.MEASURING,
                brief.settings().seed());
        return Replays.run(brief.contender(plan, moves), fresh, workers).thenApply(Replays::netProfits);
    }

    private CompletableFuture<List<Driver>> drivers(Candidate plan) {
        Contender contender = contender(plan);
        Sample sample = Sample.first(
                Math.min(MOST_DRIVER_SCENARIOS, brief.settings().simulations()),
                Purpose.COMPARING,
                brief.settings().seed());
        return Workers.all(brief.forest().settings().uncertainty().stream()
                .map(Uncertainty::parameter)
                .distinct()
                .map(parameter -> workers.submit(new Task.MeasureDriver(contender, parameter, sample)))
                .toList());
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
                        .map(score -> workers.submit(new Task.TraceYear(contender(score.candidate()), year)))
                        .toList())
                .thenApply(traces -> new BadYear(
                        number,
                        year.of(brief.forest()).findFirst().orElseThrow().scenario(),
                        traces));
    }

    private Contender contender(Candidate plan) {
        return brief.contender(plan.plan(), plan.anticipation().schedule());
    }
}
