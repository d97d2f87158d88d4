package dev.forecut.evaluation;

import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The plan's name and the notes that go on the crews' sheets, so that a printed sheet cannot be mistaken for that of another plan.
 *
 * @param contracts those that the calendar was made under; null if it may use every machine on offer
 * @param caution why the crews should not work by these sheets, which is printed on each; empty if they may
 * @param remark for whoever hands them out, which is shown on the screen only; it may be empty
 */
public record Handout(String plan, @Nullable List<Hiring.Contract> contracts, String caution, String remark) {
    /** The folder of a study that has the recommended plan's contracts, and the calendars that fit them. */
    public static final String CONTRACTS_FOLDER = "contracts/";

    public static Handout of(String plan) {
        return withCaution(plan, "");
    }

    public static Handout withCaution(String plan, String caution) {
        return new Handout(plan, null, caution, "");
    }

    /** For the schedule that comes with a hiring. */
    public static Handout of(String plan, Hiring hiring) {
        return hiring.verdict() == Verdict.FEASIBLE
                ? new Handout(plan, hiring.contracts(), "", "")
                : withCaution(plan, "No workable contracts were found, so this calendar may leave wood uncut.");
    }

    /**
     * For a plan's own schedule in a study, which may use every machine on offer.
     *
     * @param differsUnderContracts whether the recommended plan has another calendar under its contracts
     */
    public static Handout of(Study study, Candidate plan, boolean differsUnderContracts) {
        Study.Recommendation chosen = study.recommendation();
        Verdict verdict = plan.anticipation().verdict();
        if (verdict != Verdict.FEASIBLE) {
            return withCaution(
                    plan.name(), "This plan is " + PlanWords.verdict(verdict) + ", so it is not recommended.");
        }
        if (chosen != null && !chosen.candidate().name().equals(plan.name())) {
            String remark = "The study recommends another plan, "
                    + chosen.candidate().name() + ", and its contracts are for that plan.";
            return new Handout(plan.name(), null, "", remark);
        }
        return differsUnderContracts
                ? withCaution(
                        plan.name(),
                        "This calendar may use any crew at any time, so it does not follow the hiring contracts that the study recommends."
                                + " If you sign those contracts, hand out the sheets in the study's folder "
                                + CONTRACTS_FOLDER
                                + " instead.")
                : of(plan.name());
    }
}
