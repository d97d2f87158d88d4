package dev.forecut.planning.study;

import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Robustness;
import dev.forecut.evaluation.accounts.ExpectedYear;
import dev.forecut.planning.judge.Contender;
import dev.forecut.tactical.scenarios.Purpose;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Replays a study's plans and tests their fit, all in the same first scenarios. Plans that are the same work are judged once. Progress is
 * reported from the workers' threads.
 */
final class Assessment {
    private static final int RESEQUENCED_PER_TASK = 25;

    /** A plan's verdict in one scenario, and whether the time limit of its task ended a search. */
    private record Fit(Verdict verdict, boolean cutShortByClock) {}

    /** All that depends only on a plan's work. */
    private record Judgement(Replays replays, List<Fit> fits, List<RuleUse> rules, ExpectedYear year) {}

    private final StudyBrief brief;
    private final Pacing pacing;
    private final Consumer<String> progress;
    private final Map<Contender, CompletableFuture<Judgement>> judgements = new HashMap<>();

    Assessment(StudyBrief brief, Pacing pacing, Consumer<String> progress) {
        this.brief = brief;
        this.pacing = pacing;
        this.progress = progress;
    }

    /** Each plan is taken as soon as it is made. Under a total time they are taken together, so that all get equally far. */
    CompletableFuture<List<Candidate>> of(List<CompletableFuture<Optional<Candidate>>> drafts) {
        List<List<CompletableFuture<Optional<Candidate>>>> groups = pacing.hasTotalTime()
                ? List.of(drafts)
                : drafts.stream().map(List::of).toList();
        return Workers.all(groups.stream()
                        .map(group -> Workers.all(group)
                                .thenCompose(made -> together(
                                        made.stream().flatMap(Optional::stream).toList())))
                        .toList())
                .thenApply(judged -> judged.stream().flatMap(List::stream).toList());
    }

    private synchronized CompletableFuture<List<Candidate>> together(List<Candidate> plans) {
        List<Contender> works = plans.stream()
                .map(brief::contender)
                .distinct()
                .filter(work -> !judgements.containsKey(work))
                .toList();
        CompletableFuture<List<List<Fit>>> fits = new Rounds<>(pacing, Turn.FIT, 0, RESEQUENCED_PER_TASK, this::fits)
                .run(works.stream().map(this::resequencing).toList(), comparing(brief.resequenced()));
        List<CompletableFuture<List<RuleUse>>> audits =
                works.stream().map(this::audit).toList();
        List<CompletableFuture<ExpectedYear>> years = works.stream()
                .map(work -> pacing.submit(
                        Turn.FIT,
                        seconds -> new Bookkeeping.OfReplay(
                                brief.forest(), work.plan().targets(), scheduleOf(work), brief.solver())))
                .toList();
        List<CompletableFuture<Candidate.Changes>> changes =
                plans.stream().map(plan -> weigh(brief.contender(plan), plan)).toList();
        CompletableFuture<List<Replays>> replays =
                Replays.run(works, comparing(brief.firstScenarios()), pacing, Turn.COMPARISON);
        IntStream.range(0, works.size())
                .forEach(index -> judgements.put(
                        works.get(index),
                        CompletableFuture.allOf(replays, fits, audits.get(index), years.get(index))
                                .thenApply(done -> new Judgement(
                                        replays.join().get(index),
                                        fits.join().get(index),
                                        audits.get(index).join(),
                                        years.get(index).join()))));
        return Workers.all(IntStream.range(0, plans.size())
                .mapToObj(index -> Objects.requireNonNull(judgements.get(brief.contender(plans.get(index))))
                        .thenCombine(
                                changes.get(index),
                                (judgement, changed) -> judged(plans.get(index), judgement, changed)))
                .toList());
    }

    private static Schedule scheduleOf(Contender work) {
        return Objects.requireNonNull(work.schedule());
    }

    private CompletableFuture<List<RuleUse>> audit(Contender plan) {
        return brief.forest().rules().areStated()
                ? pacing.submit(Turn.FIT, seconds -> new ReplayTask.AuditRules(plan))
                : CompletableFuture.completedFuture(List.of());
    }

    private CompletableFuture<Candidate.Changes> weigh(Contender contender, Candidate plan) {
        return brief.forest().soFar().previous() == null
                ? CompletableFuture.completedFuture(Candidate.Changes.NONE)
                : pacing.submit(
                        Turn.FIT,
                        seconds -> new ReplayTask.WeighChanges(
                                contender, plan.proof().stake()));
    }

    private Sample comparing(int count) {
        return Sample.first(count, Purpose.COMPARING, brief.settings().seed());
    }

    private Rounds.Job<Robustness> resequencing(Contender plan) {
        return (part, seconds) -> new Task.Resequence(
                brief.forest(),
                plan.plan().targets(),
                scheduleOf(plan),
                part,
                brief.solver(),
                brief.anticipationLimits(seconds));
    }

    /** Searches that the total time ended would count against the plan that happened to come last, so they count for none. */
    private List<Fit> fits(Robustness part) {
        return part.cutShortByClock() && pacing.isOver(Turn.FIT)
                ? List.of()
                : part.verdicts().stream()
                        .map(verdict -> new Fit(verdict, part.cutShortByClock()))
                        .toList();
    }

    private Candidate judged(Candidate plan, Judgement judgement, Candidate.Changes changes) {
        progress.accept(plan.name() + " replayed");
        List<Fit> fits = judgement.fits;
        return plan.judged(
                judgement.replays.outcomes(),
                judgement.replays.netProfits(),
                new Robustness(
                        fits.stream().map(Fit::verdict).toList(), fits.stream().anyMatch(Fit::cutShortByClock)),
                judgement.rules,
                changes,
                judgement.year);
    }
}
