package dev.forecut.planning.study;

import dev.forecut.anticipation.AnticipationMethod;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.FinalGap;
import dev.forecut.evaluation.Robustness;
import dev.forecut.evaluation.accounts.ExpectedYear;
import dev.forecut.planning.feedback.Feedback;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.scoring.Written;
import dev.forecut.solver.Status;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.model.Stake;
import dev.forecut.tactical.scenarios.Outlook;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes a study's plans, each with its schedule. Progress is reported from the workers' threads. */
record Candidates(StudyBrief brief, Pacing pacing, Consumer<String> progress) {
    private static final Title EXPECTED =
            new Title(Candidate.EXPECTED, "It is planned for a year in which everything turns out as expected.");

    /** A sampled plan is begun only with this share of the time that the expected-value plan took. With less it would be a poor one. */
    private static final double LEAST_SHARE_OF_EXPECTED_TIME = 0.5;

    /** What a plan is called, and what it was made for as a sentence. */
    record Title(String name, String origin) {
        Candidate on(Plan plan, Candidate.Proof proof, Anticipation moves, @Nullable FeedbackRecord feedback) {
            return on(plan, proof, moves, feedback, null);
        }

        Candidate on(
                Plan plan,
                Candidate.Proof proof,
                Anticipation moves,
                @Nullable FeedbackRecord feedback,
                @Nullable Written written) {
            Robustness none = Robustness.join(List.of());
            return new Candidate(
                    name,
                    origin,
                    plan,
                    proof,
                    moves,
                    feedback,
                    written,
                    List.of(),
                    List.of(),
                    Map.of(),
                    none,
                    List.of(),
                    Candidate.Changes.NONE,
                    ExpectedYear.UNKNOWN);
        }
    }

    /** One for each of the brief's plan names, not yet replayed. It is empty for a plan that the total time left out. */
    List<CompletableFuture<Optional<Candidate>>> start() {
        List<CompletableFuture<Candidate>> drafts = new ArrayList<>();
        CompletableFuture<TacticalResult> expected =
                solve(Candidate.EXPECTED, Outlook.EXPECTED, Turn.EXPECTED_SOLVE, () -> true);
        if (brief.process() == StudyProcess.FULL) {
            CompletableFuture<WorkablePlan> workable = expected.thenCompose(
                    solved -> feedback(EXPECTED, Outlook.EXPECTED, solved, Turn.EXPECTED_FEEDBACK));
            drafts.add(
                    workable.thenCombine(expected, (plan, solved) -> draft(EXPECTED, plan, solved, Outlook.EXPECTED)));
            // One step queues them all, so that they are in their order and before any sampled plan.
            CompletableFuture<List<CompletableFuture<Candidate>>> named = workable.thenCombine(
                    expected,
                    (plan, solved) -> NamedCandidate.ALL.stream()
                            .map(each -> make(each, solved, plan))
                            .toList());
            IntStream.range(0, NamedCandidate.ALL.size())
                    .forEach(index -> drafts.add(named.thenCompose(all -> all.get(index))));
        } else {
            drafts.add(expected.thenCompose(solved -> anticipate(
                    EXPECTED, solved.plan(), proof(solved, Outlook.EXPECTED, solved), Turn.EXPECTED_FEEDBACK)));
        }
        CompletableFuture<Double> expectedSeconds =
                drafts.get(0).thenApply(done -> pacing.clock().getAsDouble());
        BooleanSupplier hasTime = () ->
                pacing.secondsLeft(Turn.SAMPLED_SOLVE) > LEAST_SHARE_OF_EXPECTED_TIME * expectedSeconds.getNow(0.0);
        List<CompletableFuture<Candidate>> own =
                brief.ownPlans().stream().map(plan -> follow(plan, expected)).toList();
        for (int scenario = 1; scenario <= brief.settings().candidates(); scenario++) {
            drafts.add(sample(scenario, hasTime, drafts.get(0)));
        }
        drafts.addAll(own);
        return drafts.stream()
                .map(draft -> Workers.unlessSkipped(draft.thenApply(plan -> report(
                        plan.name() + " anticipated: "
                                + Keyword.of(plan.anticipation().verdict()),
                        plan))))
                .toList();
    }

    private CompletableFuture<Candidate> sample(
            int scenario, BooleanSupplier hasTime, CompletableFuture<Candidate> expected) {
        Outlook sampled = Outlook.sampled(brief.settings().seed(), scenario);
        Title title = new Title(StudyBrief.nameOf(scenario), SampledFuture.origin(sampled.conditions(brief.forest())));
        if (brief.process() == StudyProcess.PAPER) {
            return solve(title.name, sampled, Turn.SAMPLED_SOLVE, hasTime)
                    .thenCompose(solved ->
                            anticipate(title, solved.plan(), proof(solved, sampled, solved), Turn.SAMPLED_FEEDBACK));
        }
        Outlook outlook = brief.outlookOf(title.name);
        return solve(title.name, outlook, Turn.SAMPLED_SOLVE, hasTime)
                .thenCompose(solved -> (Feedback.needsRoutes(solved)
                                ? expected.thenCompose(usual -> orFromBase(
                                        title, outlook, solved, Turn.SAMPLED_FEEDBACK, adapt(usual, outlook, solved)))
                                : feedback(title, outlook, solved, Turn.SAMPLED_FEEDBACK))
                        .thenApply(workable -> draft(title, workable, solved, outlook)));
    }

    /** Its final gap is measured from the optimum of the expected scenario, which is its own. */
    private CompletableFuture<Candidate> follow(OwnPlan own, CompletableFuture<TacticalResult> expected) {
        Sequence sequence = own.sequence();
        if (sequence != null) {
            return price(own.name(), sequence, expected);
        }
        Title title = new Title(own.name(), "It is your own plan, with the best flows for its targets.");
        return pacing.submit(Turn.OWN_PLAN, seconds -> new Task.Follow(brief.forest(), own.targets(), brief.solver()))
                .thenApply(followed -> report(own.name() + " planned", followed))
                .thenCompose(followed -> expected.thenCompose(optimum ->
                        anticipate(title, followed.plan(), proof(followed, Outlook.EXPECTED, optimum), Turn.OWN_PLAN)));
    }

    private CompletableFuture<Candidate> price(
            String name, Sequence sequence, CompletableFuture<TacticalResult> expected) {
        Title title = new Title(name, "It is your own sequence, with its routes kept and the best flows for its wood.");
        return pacing.submit(
                        Turn.OWN_PLAN,
                        seconds -> new Task.PriceSequence(
                                brief.forest(), sequence, brief.solver(), brief.anticipationLimits(seconds)))
                .thenApply(priced -> report(name + " planned", priced))
                .thenCombine(expected, (priced, optimum) -> {
                    WorkablePlan made = priced.workable();
                    return title.on(
                            made.plan(),
                            proof(optimum, made.plan(), made.profit(), Outlook.EXPECTED, optimum),
                            made.anticipation(),
                            null,
                            priced.written());
                });
    }

    private CompletableFuture<TacticalResult> solve(String name, Outlook outlook, Turn turn, BooleanSupplier hasTime) {
        return pacing.submitIf(
                        hasTime,
                        turn,
                        seconds -> new Task.Solve(
                                brief.forest(),
                                outlook,
                                TacticalMethod.AUTO,
                                brief.process() == StudyProcess.FULL,
                                brief.solver(),
                                brief.tacticalLimits(seconds)))
                .thenApply(solved -> report(name + " planned", solved));
    }

    private CompletableFuture<WorkablePlan> feedback(Title title, Outlook outlook, TacticalResult solved, Turn turn) {
        return orFromBase(
                title,
                outlook,
                solved,
                turn,
                pacing.submit(
                        turn,
                        seconds -> new Task.ApplyFeedback(
                                brief.forest(),
                                outlook,
                                solved,
                                brief.searchEffort(),
                                brief.solver(),
                                brief.tacticalLimits(seconds))));
    }

    /** In a variant of a batch, the routes of the base's plan of the same name are tried too. */
    private CompletableFuture<WorkablePlan> orFromBase(
            Title title, Outlook outlook, TacticalResult solved, Turn turn, CompletableFuture<WorkablePlan> own) {
        Schedule ofBase = brief.basePlans().get(title.name);
        return ofBase == null
                ? own
                : own.thenCompose(plan -> pacing.submit(
                        turn,
                        seconds -> new Questions.StartFromBase(
                                brief.forest(),
                                outlook,
                                solved,
                                plan,
                                ofBase,
                                brief.searchEffort(),
                                brief.solver(),
                                brief.tacticalLimits(seconds))));
    }

    private CompletableFuture<WorkablePlan> adapt(Candidate usual, Outlook outlook, TacticalResult solved) {
        return pacing.submitIf(
                () -> !pacing.isOver(Turn.SAMPLED_FEEDBACK),
                Turn.SAMPLED_FEEDBACK,
                seconds -> new Task.ApplyFeedback(
                        brief.forest(),
                        outlook,
                        solved,
                        usual.anticipation().schedule(),
                        brief.searchEffort(),
                        brief.solver(),
                        brief.tacticalLimits(seconds)));
    }

    private CompletableFuture<Candidate> anticipate(Title title, Plan plan, Candidate.Proof proof, Turn turn) {
        return pacing.submit(
                        turn,
                        seconds -> new Task.Anticipate(
                                brief.forest(),
                                plan.targets(),
                                AnticipationMethod.AUTO,
                                brief.solver(),
                                brief.anticipationLimits(seconds)))
                .thenApply(anticipation -> title.on(plan, proof, anticipation, null));
    }

    /** It stands on the solve that chose the expected-value plan's visits, and has that solve's proof. */
    private <R> CompletableFuture<Candidate> make(
            NamedCandidate<R> named, TacticalResult solved, WorkablePlan expected) {
        return pacing.submitIf(
                        () -> !pacing.isOver(Turn.NAMED_PLAN),
                        Turn.NAMED_PLAN,
                        seconds -> named.task()
                                .apply(new NamedCandidate.Start(
                                        brief, solved, expected, brief.tacticalLimits(seconds))))
                .thenApply(named.reading())
                .thenApply(made -> report(
                        named.name() + " planned",
                        draft(
                                new Title(named.name(), made.origin()),
                                made.plan()
                                        .withClock(pacing.isOver(Turn.NAMED_PLAN)
                                                || expected.anticipation().cutShortByClock()),
                                solved,
                                made.outlook())));
    }

    private Candidate draft(Title title, WorkablePlan workable, TacticalResult solved, Outlook outlook) {
        return title.on(
                workable.plan(),
                proof(solved, workable.plan(), workable.profit(), outlook, solved),
                workable.anticipation(),
                workable.feedback());
    }

    private Candidate.Proof proof(TacticalResult solved, Outlook outlook, TacticalResult optimum) {
        return proof(solved, solved.plan(), solved.profit(), outlook, optimum);
    }

    /**
     * A plan that misses more of the rules than its solve has no bound. Nor has one whose safety margins let it earn more.
     * A planner's own targets have a solve of their own, and are measured from the optimum's bound if they stay below it.
     */
    private Candidate.Proof proof(
            TacticalResult solved, Plan plan, double profit, Outlook outlook, TacticalResult optimum) {
        Conditions conditions = outlook.conditions(brief.forest());
        double bound = solved.boundFor(conditions, plan, profit);
        double measuredFrom = solved.equals(optimum) ? bound : TacticalResult.unlessPassed(optimum.bound(), profit);
        return new Candidate.Proof(
                Keyword.of(solved.status()),
                profit,
                bound,
                Stake.of(conditions, solved.plan()).amount(solved.profit()),
                FinalGap.shareOf(solved.profit(), solved.bound()),
                solved.status() == Status.TIME_LIMIT,
                outlook.margins(),
                new Candidate.Optimum(optimum.profit(), measuredFrom, optimum.keptBack()));
    }

    private <T> T report(String step, T result) {
        progress.accept(step);
        return result;
    }
}
