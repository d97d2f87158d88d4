package dev.forecut.planning.study;

import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Robustness;
import dev.forecut.evaluation.accounts.ExpectedYear;
import dev.forecut.planning.judge.Contender;
import dev.forecut.tactical.scenarios.Purpose;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Replays a study's plans and tests their fit, all in the same scenarios. Progress is reported from the workers' threads. */
record Assessment(StudyBrief brief, Pacing pacing, Consumer<String> progress) {
    private static final int RESEQUENCED_PER_TASK = 25;

    /** A plan's verdict in one scenario, and whether the time limit of its task ended a search. */
    private record Fit(Verdict verdict, boolean cutShortByClock) {}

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

    private CompletableFuture<List<Candidate>> together(List<Candidate> plans) {
        CompletableFuture<List<List<Fit>>> fits = new Rounds<>(pacing, Turn.FIT, 0, RESEQUENCED_PER_TASK, this::fits)
                .run(plans.stream().map(this::resequencing).toList(), comparing(brief.resequenced()));
        List<Contender> contenders = plans.stream()
                .map(plan -> brief.contender(plan.plan(), plan.anticipation().schedule()))
                .toList();
        CompletableFuture<List<List<RuleUse>>> audits =
                Workers.all(contenders.stream().map(this::audit).toList());
        CompletableFuture<List<Candidate.Changes>> changes = Workers.all(IntStream.range(0, plans.size())
                .mapToObj(index -> weigh(contenders.get(index), plans.get(index)))
                .toList());
        CompletableFuture<List<ExpectedYear>> years = Workers.all(plans.stream()
                .map(plan -> pacing.submit(
                        Turn.FIT,
                        seconds -> new Bookkeeping.OfReplay(
                                brief.forest(),
                                plan.plan().targets(),
                                plan.anticipation().schedule(),
                                brief.solver())))
                .toList());
        CompletableFuture<List<Replays>> replays =
                Replays.run(contenders, comparing(brief.settings().simulations()), pacing, Turn.COMPARISON);
        return CompletableFuture.allOf(replays, fits, audits, changes, years)
                .thenApply(done -> IntStream.range(0, plans.size())
                        .mapToObj(index -> judged(
                                plans.get(index),
                                replays.join().get(index),
                                fits.join().get(index),
                                audits.join().get(index),
                                changes.join().get(index),
                                years.join().get(index)))
                        .toList());
    }

    private CompletableFuture<List<RuleUse>> audit(Contender plan) {
        return brief.forest().rules().areStated()
                ? pacing.submit(Turn.FIT, seconds -> new Task.AuditRules(plan))
                : CompletableFuture.completedFuture(List.of());
    }

    private CompletableFuture<Candidate.Changes> weigh(Contender contender, Candidate plan) {
        return brief.forest().soFar().previous() == null
                ? CompletableFuture.completedFuture(Candidate.Changes.NONE)
                : pacing.submit(
                        Turn.FIT,
                        seconds -> new Task.WeighChanges(contender, plan.proof().stake()));
    }

    private Sample comparing(int count) {
        return Sample.first(count, Purpose.COMPARING, brief.settings().seed());
    }

    private Rounds.Job<Robustness> resequencing(Candidate plan) {
        return (part, seconds) -> new Task.Resequence(
                brief.forest(),
                plan.plan().targets(),
                plan.anticipation().schedule(),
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

    private Candidate judged(
            Candidate plan,
            Replays replays,
            List<Fit> fits,
            List<RuleUse> rules,
            Candidate.Changes changes,
            ExpectedYear year) {
        progress.accept(plan.name() + " replayed");
        return plan.judged(
                replays.outcomes(),
                replays.netProfits(),
                new Robustness(
                        fits.stream().map(Fit::verdict).toList(), fits.stream().anyMatch(Fit::cutShortByClock)),
                rules,
                changes,
                year);
    }
}
