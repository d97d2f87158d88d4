package dev.forecut.planning.study;

import dev.forecut.anticipation.AnticipationMethod;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Settings;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Robustness;
import dev.forecut.planning.feedback.Hedge;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.solver.Status;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.model.Stake;
import dev.forecut.tactical.scenarios.Outlook;
import dev.forecut.tactical.scenarios.Purpose;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes a study's plans, and anticipates and replays each. Progress is reported from the workers' threads. */
record Candidates(StudyBrief brief, Workers workers, Consumer<String> progress) {
    static final int STEPS_PER_PLAN = 3;
    private static final int RESEQUENCED_PER_TASK = 25;

    private static final Title EXPECTED =
            new Title(Candidate.EXPECTED, "It is made for the future in which everything turns out as expected.");

    private record Title(String name, String origin) {
        Candidate on(Plan plan, Candidate.Proof proof, Anticipation moves, @Nullable FeedbackRecord feedback) {
            Robustness none = Robustness.join(List.of());
            return new Candidate(name, origin, plan, proof, moves, feedback, List.of(), List.of(), none);
        }
    }

    /** The expected-value plan first. */
    List<CompletableFuture<Candidate>> start() {
        List<CompletableFuture<Candidate>> drafts = new ArrayList<>();
        CompletableFuture<TacticalResult> expected = solve(Candidate.EXPECTED, Outlook.EXPECTED);
        if (brief.process() == StudyProcess.FULL) {
            CompletableFuture<WorkablePlan> workable =
                    expected.thenCompose(solved -> workers.submitFirst(feedbackTask(Outlook.EXPECTED, solved)));
            drafts.add(workable.thenCombine(
                    expected, (plan, solved) -> draft(EXPECTED, plan, proof(solved, plan.profit(), Outlook.EXPECTED))));
            for (Hedge hedge : Hedge.values()) {
                drafts.add(hedge(hedge, expected, workable));
            }
            drafts.add(buffer(expected, workable));
        } else {
            drafts.add(expected.thenCompose(solved -> anticipate(EXPECTED, Outlook.EXPECTED, solved)));
        }
        for (int scenario = 1; scenario <= brief.settings().candidates(); scenario++) {
            drafts.add(plan(
                    new Title(StudyBrief.nameOf(scenario), "It is made for one sampled future."),
                    Outlook.sampled(brief.settings().seed(), scenario)));
        }
        brief.ownPlans().forEach(own -> drafts.add(follow(own)));
        return drafts.stream().map(draft -> draft.thenCompose(this::assess)).toList();
    }

    private CompletableFuture<Candidate> plan(Title title, Outlook sampled) {
        if (brief.process() == StudyProcess.PAPER) {
            return solve(title.name, sampled).thenCompose(solved -> anticipate(title, sampled, solved));
        }
        Outlook outlook = sampled.withExpectedVolumes();
        return solve(title.name, outlook)
                .thenCompose(solved -> workers.submit(feedbackTask(outlook, solved))
                        .thenApply(workable -> draft(title, workable, proof(solved, workable.profit(), outlook))));
    }

    private CompletableFuture<Candidate> follow(OwnPlan own) {
        Title title = new Title(own.name(), "It is your own plan, with the best flows for its targets.");
        return workers.submit(new Task.Follow(brief.forest(), own.targets(), brief.solver()))
                .thenCompose(solved -> anticipate(title, Outlook.EXPECTED, report(own.name() + " planned", solved)));
    }

    private CompletableFuture<TacticalResult> solve(String name, Outlook outlook) {
        return workers.submit(new Task.Solve(
                        brief.forest(), outlook, TacticalMethod.AUTO, brief.solver(), brief.tacticalLimits()))
                .thenApply(solved -> report(name + " planned", solved));
    }

    private Task.ApplyFeedback feedbackTask(Outlook outlook, TacticalResult solved) {
        return new Task.ApplyFeedback(brief.forest(), outlook, solved, brief.solver(), brief.tacticalLimits());
    }

    private CompletableFuture<Candidate> anticipate(Title title, Outlook outlook, TacticalResult solved) {
        return workers.submit(new Task.Anticipate(
                        brief.forest(),
                        solved.plan().targets(),
                        AnticipationMethod.AUTO,
                        brief.solver(),
                        brief.anticipationLimits()))
                .thenApply(anticipation ->
                        title.on(solved.plan(), proof(solved, solved.profit(), outlook), anticipation, null));
    }

    /** A hedged plan stands on the solve that chose its visits, and has that solve's proof. */
    private CompletableFuture<Candidate> hedge(
            Hedge hedge, CompletableFuture<TacticalResult> expected, CompletableFuture<WorkablePlan> start) {
        return start.thenCompose(workable -> workers.submit(new Task.HedgeVolumes(
                        brief.forest(),
                        brief.settings().seed(),
                        hedge,
                        workable,
                        brief.solver(),
                        brief.tacticalLimits())))
                .thenCombine(
                        expected,
                        (hedged, solved) -> report(
                                Keyword.of(hedge) + " planned",
                                draft(
                                        new Title(Keyword.of(hedge), hedge.origin),
                                        hedged,
                                        proof(solved, hedged.profit(), Outlook.EXPECTED))));
    }

    /** So does the buffered plan, whose margins may allow it more than that solve's bound. */
    private CompletableFuture<Candidate> buffer(
            CompletableFuture<TacticalResult> expected, CompletableFuture<WorkablePlan> start) {
        long seed = brief.settings().seed();
        return start.thenCompose(workable -> workers.submit(new Task.FindMargins(
                        brief.forest(), seed, brief.response(), workable, brief.solver(), brief.tacticalLimits())))
                .thenCombine(expected, (found, solved) -> {
                    progress.accept(StudyBrief.BUFFERED + " planned");
                    Candidate.Proof proof = proof(solved, found.plan().profit(), found.outlook());
                    return draft(new Title(StudyBrief.BUFFERED, found.origin()), found.plan(), proof);
                });
    }

    private static Candidate draft(Title title, WorkablePlan workable, Candidate.Proof proof) {
        return title.on(workable.plan(), proof, workable.anticipation(), workable.feedback());
    }

    private Candidate.Proof proof(TacticalResult solved, double profit, Outlook outlook) {
        return new Candidate.Proof(
                Keyword.of(solved.status()),
                profit,
                Math.max(profit, solved.bound()),
                Stake.of(outlook.conditions(brief.forest()), solved.plan()).amount(solved.profit()),
                solved.gap(),
                solved.status() == Status.TIME_LIMIT,
                outlook.margins());
    }

    private CompletableFuture<Candidate> assess(Candidate draft) {
        progress.accept(draft.name() + " anticipated: "
                + Keyword.of(draft.anticipation().verdict()));
        Settings.Study settings = brief.settings();
        Schedule moves = draft.anticipation().schedule();
        int resequenced = brief.process() == StudyProcess.FULL
                ? Math.min(settings.feasibilityScenarios(), settings.simulations())
                : 0;
        CompletableFuture<List<Robustness>> robustness =
                Workers.all(Sample.first(resequenced, Purpose.COMPARING, settings.seed())
                        .parts(RESEQUENCED_PER_TASK)
                        .map(part -> workers.submit(new Task.Resequence(
                                brief.forest(),
                                draft.plan().targets(),
                                moves,
                                part,
                                brief.solver(),
                                brief.anticipationLimits())))
                        .toList());
        return Replays.run(
                        brief.contender(draft.plan(), moves),
                        Sample.first(settings.simulations(), Purpose.COMPARING, settings.seed()),
                        workers)
                .thenCombine(
                        robustness,
                        (replays, parts) -> report(
                                draft.name() + " replayed",
                                draft.judged(replays.outcomes(), replays.netProfits(), Robustness.join(parts))));
    }

    private <T> T report(String step, T result) {
        progress.accept(step);
        return result;
    }
}
