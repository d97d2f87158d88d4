package dev.forecut.evaluation;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.TargetChange;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Verdict;
import java.util.List;

/** What is said of one plan, whether or not it is part of a study: its verdict, its feedback and its contracts. */
public final class PlanWords {
    private PlanWords() {}

    public static String verdict(Verdict verdict) {
        return verdict == Verdict.UNKNOWN ? "not known to be feasible" : Keyword.of(verdict);
    }

    /** What feedback changed, and what that cost. */
    public static String feedback(ForestCase forest, FeedbackRecord feedback, Plan plan, double profit) {
        List<TargetChange> changes = feedback.changes(plan);
        double change = profit - feedback.profitBefore();
        return changes.isEmpty()
                ? "Fitting the plan to the machines changed no harvest target."
                : "Fitting the plan to the machines added, dropped or resized "
                        + Words.count(changes.size(), "target")
                        + ", and changed the harvest by "
                        + Words.signed(plan.harvestM3() - feedback.before().harvestM3()) + " m³. That "
                        + (change > 0 ? "added " : "cost ") + Words.money(Math.abs(change), forest)
                        + " of profit before machine moves.";
    }

    /** The limits that cost a plan much or, where none is known to, what the first routes for its tactical targets had no room for. */
    public static List<String> causes(FeedbackRecord feedback, ForestCase forest) {
        return feedback.losses().isEmpty()
                ? feedback.causes().stream().map(Cause::sentence).toList()
                : feedback.losses().stream()
                        .map(loss -> FinalGap.sentence(loss, forest))
                        .toList();
    }

    public static String hiring(ForestCase forest, Hiring hiring) {
        return hiring.verdict() == Verdict.FEASIBLE
                ? Words.count(hiring.machinePeriods(), "machine-period") + " of the " + Hiring.onOffer(forest)
                        + " on offer, in " + Words.count(hiring.contracts().size(), "contract") + ". "
                        + keptContracts(forest)
                        + (hiring.leastMachinePeriods() == hiring.machinePeriods()
                                ? "No fewer will do"
                                : "At least " + hiring.leastMachinePeriods() + " are needed")
                        + " for this plan's targets"
                        + (hiring.leastPeriods() == 1
                                ? ""
                                : ", in contracts of " + hiring.leastPeriods() + " periods or more")
                        + ". Other targets may need fewer."
                : hiring.verdict() == Verdict.INFEASIBLE
                        ? hiring.leastPeriods() == 1
                                ? "The machines on offer cannot carry out the targets."
                                : "No contracts of " + hiring.leastPeriods() + " periods or more carry out the targets."
                        : "No contracts were found under which the machines cut the targets, but such contracts may exist.";
    }

    /** Empty, or a sentence with a space after it. */
    private static String keptContracts(ForestCase forest) {
        return Hiring.forHire(forest).isEmpty() ? "" : "The machines that are for hire keep the plan's own contracts. ";
    }
}
