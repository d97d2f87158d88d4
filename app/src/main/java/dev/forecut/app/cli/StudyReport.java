package dev.forecut.app.cli;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Choices;
import dev.forecut.evaluation.FinalGap;
import dev.forecut.evaluation.Findings;
import dev.forecut.evaluation.PlanHires;
import dev.forecut.evaluation.PlanWords;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The statistics of a finished study, for {@code run --verbose}: how sure the choice is, what each step gained, and every plan. */
record StudyReport(Study study) {
    private static final int MOST_CAUSES = 4;

    List<String> lines() {
        Findings findings = new Findings(study);
        List<String> lines = new ArrayList<>(List.of("How the plans were compared", findings.judge(), ""));
        lines.addAll(choices());
        Study.Recommendation chosen = study.recommendation();
        if (chosen != null) {
            lines.addAll(recommendation(findings, chosen));
            lines.add("");
        }
        lines.addAll(table());
        lines.add("");
        lines.add(
                "* not dominated: no other plan is as good on every criterion shown, the gaps aside, and better on one.");
        lines.add("The final gap is that of the plan after feedback and moves; the solve gap is from before them.");
        return lines;
    }

    private List<String> choices() {
        List<Score> choices = Choices.of(study);
        if (choices.isEmpty()) {
            return List.of();
        }
        List<Criterion> criteria = Choices.criteria(choices.get(0));
        TextTable table = new TextTable()
                .row(cells("plans that really differ", criteria.stream().map(StudyReport::heading)));
        choices.forEach(plan -> table.row(cells(
                "  " + plan.name(), criteria.stream().map(each -> Words.value(each, plan.value(each))))));
        List<String> lines = new ArrayList<>(table.lines());
        lines.add("");
        return lines;
    }

    private static String[] cells(String first, Stream<String> others) {
        return Stream.concat(Stream.of(first), others).toArray(String[]::new);
    }

    private static String heading(Criterion criterion) {
        return switch (criterion) {
            case NET_PROFIT_MEAN -> "net profit";
            case PROFIT_CVAR10 -> "worst tenth";
            case FEASIBILITY_PROBABILITY -> "fits";
            default -> Words.phrase(criterion);
        };
    }

    private List<String> table() {
        TextTable table = new TextTable()
                .row("", "mean", "worst", "fill", "", "short", "move", "net", "solve", "final", "times")
                .row("  plan", "profit", "tenth", "rate", "verdict", "m³", "cost", "profit", "gap", "gap", "replayed");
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
                    FinalGap.words(score.candidate().proof().gap()),
                    FinalGap.words(score.candidate().finalGap().share()),
                    Words.whole(score.candidate().outcomes().size()));
        }
        return table.lines();
    }

    private List<String> recommendation(Findings findings, Study.Recommendation chosen) {
        Candidate plan = chosen.candidate();
        List<String> lines = new ArrayList<>(findings.reasons());
        lines.addAll(findings.gainsOverOwn(chosen));

        findings.guarantee().ifPresent(lines::add);
        lines.addAll(findings.ties());
        lines.add(findings.gain(chosen));
        FeedbackRecord feedback = plan.feedback();
        if (feedback != null) {
            lines.add(PlanWords.feedback(
                    study.forest(), feedback, plan.plan(), plan.proof().profit()));
        }
        findings.feedbackGain(chosen).ifPresent(lines::add);
        findings.replanGain(chosen).ifPresent(lines::add);
        PlanHires hires = new PlanHires(study.expected(), plan.plan().targets());
        hires.hireSentence().ifPresent(sentence -> lines.add("Hire: " + sentence + "."));
        hires.travelSentence().ifPresent(sentence -> lines.add("Travel: " + sentence + "."));
        int forHire = Hiring.forHire(study.forest()).size();
        if (forHire < study.forest().machines().size()) {
            lines.add((forHire == 0 ? "To hire: " : "Needed of all crews, hired or not: ")
                    + PlanWords.hiring(study.forest(), chosen.hiring()));
        }
        findings.underContracts(chosen).ifPresent(lines::add);
        return lines;
    }

    static List<String> causes(List<Cause> causes, String file) {
        return firstFew(causes.stream().map(Cause::sentence).toList(), file);
    }

    /** Indented, and then where the rest are. */
    static List<String> firstFew(List<String> sentences, String file) {
        List<String> lines = new ArrayList<>(sentences.stream()
                .limit(MOST_CAUSES)
                .map(sentence -> "  " + sentence)
                .toList());
        if (sentences.size() > MOST_CAUSES) {
            lines.add("  and " + (sentences.size() - MOST_CAUSES) + " more, in " + file);
        }
        return lines;
    }
}
