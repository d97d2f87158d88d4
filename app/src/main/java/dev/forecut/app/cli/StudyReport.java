package dev.forecut.app.cli;

import dev.forecut.app.results.Summary;
import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Findings;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A finished study, for the terminal: the table, the recommendation and what limits left open. */
record StudyReport(Study study) {
    private static final int MOST_CAUSES = 4;

    List<String> lines() {
        ForestCase forest = study.forest();
        Findings findings = new Findings(study);
        List<String> lines = new ArrayList<>();
        lines.add(forest.settings().name() + ": "
                + Words.count(study.comparison().scores().size(), "plan") + ", each replayed in "
                + Words.count(study.settings().simulations(), "scenario") + ". Money in "
                + forest.settings().currency() + ".");
        lines.add(findings.judge());
        lines.add("");
        lines.addAll(table());
        lines.add("");
        lines.add("* not dominated: no other plan is as good on every criterion shown and better on one.");
        lines.addAll(findings.warnings());
        lines.add("");
        Study.Recommendation chosen = study.recommendation();
        lines.addAll(chosen == null ? noRecommendation(findings) : recommendation(findings, chosen));
        return lines;
    }

    private List<String> table() {
        TextTable table = new TextTable()
                .row("", "mean", "worst", "fill", "", "short", "move", "net", "solve")
                .row("  plan", "profit", "tenth", "rate", "verdict", "m³", "cost", "profit", "gap");
        for (Score score : study.comparison().scores()) {
            table.row(
                    (study.comparison().isNonDominated(score) ? "* " : "  ") + score.name(),
                    Words.whole(score.value(Criterion.PROFIT_MEAN)),
                    Words.whole(score.value(Criterion.PROFIT_CVAR10)),
                    Words.percent(score.value(Criterion.FILL_RATE)),
                    Keyword.of(score.verdict()),
                    Words.amount(score.value(Criterion.SHORTFALL_M3)),
                    Words.whole(score.value(Criterion.MOVE_COST)),
                    Words.whole(score.value(Criterion.NET_PROFIT_MEAN)),
                    Words.percent(score.candidate().proof().gap()));
        }
        return table.lines();
    }

    private List<String> recommendation(Findings findings, Study.Recommendation chosen) {
        Candidate plan = chosen.candidate();
        List<String> lines = new ArrayList<>(List.of("Recommended: " + plan.name() + "."));
        lines.addAll(findings.gainsOverOwn(chosen));
        lines.addAll(findings.reasons());
        lines.addAll(findings.ties());
        lines.add(findings.gain(chosen));
        FeedbackRecord feedback = plan.feedback();
        if (feedback != null) {
            lines.add(Findings.feedback(
                    study.forest(), feedback, plan.plan(), plan.proof().profit()));
        }
        findings.feedbackGain(chosen).ifPresent(lines::add);
        lines.add("To hire: " + Findings.hiring(study.forest(), chosen.hiring()));
        Score richest = study.comparison().scores().stream()
                .max(Comparator.comparingDouble(score -> score.value(Criterion.PROFIT_MEAN)))
                .orElseThrow();
        if (richest.verdict() != Verdict.FEASIBLE) {
            lines.add("The plan with the highest mean profit, " + richest.name() + ", is "
                    + Findings.verdict(richest.verdict()) + ":");
            lines.addAll(causes(richest));
        }
        return lines;
    }

    private static List<String> noRecommendation(Findings findings) {
        List<String> lines = new ArrayList<>(findings.reasons());
        lines.addAll(causes(findings.nearest()));
        lines.add("The paper's process can only reject such plans. Mend them with --process full, or leave");
        lines.add("room for the moves with a higher rules.capacity_reserve in case.yaml.");
        return lines;
    }

    private static List<String> causes(Score score) {
        return causes(score.candidate().anticipation().causes(), "plans/" + score.name() + "/" + Summary.FILE);
    }

    /** The first few, and where the rest are. */
    static List<String> causes(List<Cause> causes, String file) {
        List<String> lines = new ArrayList<>(causes.stream()
                .limit(MOST_CAUSES)
                .map(cause -> "  " + cause.sentence())
                .toList());
        if (causes.size() > MOST_CAUSES) {
            lines.add("  and " + (causes.size() - MOST_CAUSES) + " more, in " + file);
        }
        return lines;
    }
}
