package dev.forecut.app.cli;

import dev.forecut.app.results.MadePlan;
import dev.forecut.app.results.PlanJob;
import dev.forecut.app.results.Summary;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.FinalGap;
import dev.forecut.evaluation.FindingTable;
import dev.forecut.evaluation.HarvestSoFar;
import dev.forecut.evaluation.PlanWords;
import dev.forecut.evaluation.Words;
import dev.forecut.planning.feedback.PricedSequence;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.scoring.Finding;
import dev.forecut.solver.Status;
import java.util.List;
import java.util.Optional;

/** What {@code plan} says of the plan that it made. */
record PlanText(MadePlan made, Terminal terminal) {
    void show() {
        ForestCase forest = made.forest();
        double change = made.netProfitChange();
        if (!Double.isNaN(change)) {
            terminal.say("Price    " + Words.signed(change) + " "
                    + forest.settings().currency() + " of net profit, against the previous plan");
        }
        new HarvestSoFar(forest).horizon().ifPresent(terminal::say);
        terminal.say("Profit   " + Words.money(made.profit(), forest) + ", before machine moves");
        if (!(made.job().source() instanceof PlanJob.OwnTargets)) {
            terminal.say("Bound    " + bound());
        }
        showHarvest();
        made.revision().ifPresent(revision -> terminal.say("Changes  " + revision.sentence(made.gain())));
        Optional.ofNullable(made.priced())
                .ifPresentOrElse(
                        this::showSchedule,
                        () -> made.finalGap().costOfPrevious(forest).ifPresent(terminal::warn));
        if (made.solved().status() != Status.OPTIMAL) {
            terminal.say(
                    "The " + Words.phrase(made.solved().status()) + " stopped the solve before it reached a gap of "
                            + Words.percent(made.job().limits().gap()) + ". This is the best plan found.");
        }
    }

    private String bound() {
        if (Double.isFinite(made.bound())) {
            return Words.money(made.bound(), made.forest()) + " (gap "
                    + FinalGap.words(FinalGap.shareOf(made.profit(), made.bound())) + ")";
        }
        return Double.isFinite(made.solved().bound())
                ? "none proved, since the upper limit on profit that was found holds only for plans that keep the rules better than this one"
                : "none proved";
    }

    private void showHarvest() {
        Plan plan = made.plan();
        terminal.say("Harvest  " + Words.whole(plan.harvestM3()) + " m³ on "
                + Words.count(
                        plan.targets().stream().map(Target::block).distinct().count(), "block") + ", in "
                + Words.count(plan.targets().size(), "target"));
        made.hires().hireSentence().ifPresent(sentence -> terminal.say("Hire     " + sentence));
        made.hires().travelSentence().ifPresent(sentence -> terminal.say("Travel   " + sentence));
        if (made.forest().rules().areStated() && !(made.job().source() instanceof PlanJob.OwnSequence)) {
            terminal.say("Rules    "
                    + (made.rules().m3() == 0
                            ? "all kept"
                            : Words.amount(made.rules().m3())
                                    + " m³ short of or over the volumes that your rules set"));
            StudyReport.firstFew(made.rules().sentences(), Summary.FILE).forEach(terminal::say);
        }
    }

    private void showSchedule(PricedSequence priced) {
        ForestCase forest = made.forest();
        WorkablePlan workable = priced.workable();
        Schedule schedule = workable.anticipation().schedule();
        FinalGap gap = made.finalGap();
        terminal.say("Verdict  " + Keyword.of(workable.anticipation().verdict()) + ", with "
                + Words.count(schedule.moves(), "move") + " for " + Words.money(schedule.moveCost(), forest));
        terminal.say("Moves    " + Words.whole(schedule.moveKm(forest)) + " km in all, and the longest is "
                + Words.whole(schedule.longestMoveKm(forest)) + " km");
        terminal.say("Net      " + Words.money(workable.netProfit(), forest) + ", after those moves"
                + (Double.isFinite(gap.share()) ? " (final gap " + FinalGap.words(gap.share()) + ")" : ""));
        if (made.job().source() instanceof PlanJob.OwnSequence own) {
            showSequence(own, priced);
        } else {
            gap.advice("the plan", "--time-limit", workable.feedback().losses(), forest)
                    .ifPresent(terminal::warn);
            List<Cause> causes =
                    workable.feedback().losses().isEmpty() ? workable.feedback().causes() : List.of();
            terminal.say(PlanWords.feedback(forest, workable.feedback(), workable.plan(), workable.profit())
                    + (causes.isEmpty() ? "" : " This is what did not fit at first:"));
            StudyReport.causes(causes, Summary.FILE).forEach(terminal::say);
        }
        if (workable.anticipation().cutShortByClock()) {
            terminal.say("The time limit cut the search for a workable plan short, so another run may differ.");
        }
    }

    private void showSequence(PlanJob.OwnSequence own, PricedSequence priced) {
        List<String> findings =
                priced.written().findings().stream().map(Finding::text).toList();
        terminal.say("Findings "
                + (findings.isEmpty()
                        ? "none: all the work is done, and every rule is kept"
                        : Words.whole(findings.size())));
        StudyReport.firstFew(findings, FindingTable.FINDINGS.file()).forEach(terminal::say);
        if (own.isImproved()) {
            WorkablePlan workable = priced.workable();
            terminal.say(
                    workable.feedback().changes(workable.plan()).isEmpty()
                            ? "The search found no better targets than those of your sequence."
                            : "The search changed "
                                    + Words.count(
                                            workable.feedback()
                                                    .changes(workable.plan())
                                                    .size(),
                                            "target")
                                    + " of your sequence. That changed the profit before machine moves by "
                                    + Words.signed(workable.profit()
                                            - workable.feedback().profitBefore())
                                    + " " + made.forest().settings().currency() + ".");
        }
    }
}
