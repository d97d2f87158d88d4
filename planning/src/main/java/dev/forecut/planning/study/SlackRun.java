package dev.forecut.planning.study;

import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Comparison;
import dev.forecut.evaluation.Score;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.scenarios.Outlook;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Makes one more plan once the others are compared: the richest of them, with {@link dev.forecut.planning.feedback.Slack slack} on the rules that force work. */
record SlackRun(StudyBrief brief, Workers workers, Pacing pacing) {

    /** No slack is sought if the recommended plan keeps every rule in this share of the futures. */
    private static final double OFTEN_ENOUGH = 0.95;

    /** The plans, with the new one if there is one, and whether the total time left it out. */
    record Result(List<Candidate> plans, boolean isLeftOut) {}

    Result addTo(List<Candidate> plans) {
        Comparison comparison = brief.compare(plans);
        Candidate richest = comparison.first().map(Score::candidate).orElse(null);
        FeedbackRecord feedback = richest == null ? null : richest.feedback();
        if (richest == null
                || feedback == null
                || brief.ownNames().contains(richest.name())
                || !brief.mayAddSlack()
                || comparison.indifference() == 0
                || comparison.recommended().orElseThrow().rulesKept() >= OFTEN_ENOUGH) {
            return new Result(plans, false);
        }
        if (pacing.isOver(Turn.SLACK)) {
            return new Result(plans, true);
        }
        Outlook unpadded = brief.outlookOf(richest.name());
        Outlook outlook = new Outlook(
                unpadded.seed(),
                unpadded.number(),
                unpadded.samplesVolumes(),
                richest.proof().margins());
        WorkablePlan start =
                new WorkablePlan(richest.plan(), richest.proof().profit(), richest.anticipation(), feedback);
        WorkablePlan made = workers.await(pacing.submit(
                Turn.SLACK,
                seconds -> new Task.AddSlack(
                        brief.forest(),
                        brief.settings().seed(),
                        brief.response(),
                        outlook,
                        start,
                        brief.solver(),
                        brief.tacticalLimits(seconds))));
        if (made.plan().equals(start.plan())) {
            return new Result(
                    plans.stream()
                            .map(plan -> plan.name().equals(richest.name())
                                    ? plan.withAnticipation(made.anticipation())
                                    : plan)
                            .toList(),
                    pacing.isOver(Turn.SLACK));
        }
        Candidate judged = workers.await(new Assessment(brief, pacing, step -> {})
                        .of(List.of(CompletableFuture.completedFuture(Optional.of(draft(richest, made))))))
                .get(0);
        if (judged.outcomes().size() < brief.firstScenarios()
                || judged.robustness().verdicts().size()
                        != richest.robustness().verdicts().size()) {
            return new Result(plans, true);
        }
        List<Candidate> all = new ArrayList<>(plans);
        all.add(plans.size() - brief.ownPlans().size(), judged);
        return new Result(all, false);
    }

    /** It is for the same future and misses no more of the rules, so it has the same bound. */
    private static Candidate draft(Candidate richest, WorkablePlan made) {
        Candidate.Proof proof = richest.proof();
        return new Candidates.Title(
                        Candidate.WITH_SLACK,
                        "The plan aims to beat your deadlines and minimum volumes, so that it still meets them in a slow year.")
                .on(
                        made.plan(),
                        new Candidate.Proof(
                                proof.status(),
                                made.profit(),
                                TacticalResult.unlessPassed(proof.bound(), made.profit()),
                                proof.stake(),
                                proof.gap(),
                                proof.cutShortByClock(),
                                proof.margins(),
                                proof.optimum()),
                        made.anticipation(),
                        made.feedback());
    }
}
