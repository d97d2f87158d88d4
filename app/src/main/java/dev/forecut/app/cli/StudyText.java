package dev.forecut.app.cli;

import dev.forecut.app.results.Summary;
import dev.forecut.core.model.Criterion;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.Briefing;
import dev.forecut.evaluation.Choices;
import dev.forecut.evaluation.Eligibility;
import dev.forecut.evaluation.Findings;
import dev.forecut.evaluation.Handout;
import dev.forecut.evaluation.HarvestSoFar;
import dev.forecut.evaluation.PlanWords;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.StudyWarnings;
import dev.forecut.evaluation.report.CrewPages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The end of {@code run}: what to do, what that earns and costs, what could go wrong, and what else could be chosen. */
record StudyText(Study study) {

    List<String> lines() {
        Findings findings = new Findings(study);
        List<String> lines = new ArrayList<>(List.of(study.forest().settings().name(), findings.setting()));
        HarvestSoFar soFar = new HarvestSoFar(study.forest());
        soFar.horizon().ifPresent(horizon -> lines.addAll(List.of(soFar.sentence(), horizon)));
        List<String> risks = new ArrayList<>();
        Study.Recommendation chosen = study.recommendation();
        if (chosen == null) {
            lines.addAll(part("What to do", noRecommendation(findings)));
        } else {
            Briefing briefing = new Briefing(study, chosen);
            lines.addAll(part("What to do", whatToDo(briefing, findings)));
            lines.addAll(part(
                    "What it earns and costs",
                    Stream.concat(
                                    Stream.of(
                                            "Its net profit, after all costs, is " + briefing.netProfit()
                                                    + " on average over the futures.",
                                            briefing.budget(),
                                            briefing.moves()),
                                    briefing.besideOwnPlans().stream())
                            .toList()));
            risks.addAll(briefing.risks());
            findings.rules().ifPresent(risks::add);
        }
        risks.addAll(new StudyWarnings(study).sentences());
        lines.addAll(part("What could go wrong", risks));
        lines.addAll(part("What else you could choose", alternatives(findings)));
        lines.add("");
        return lines;
    }

    private static List<String> part(String heading, List<String> sentences) {
        return sentences.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of("", heading), sentences.stream().map(sentence -> "  " + sentence))
                        .toList();
    }

    private List<String> whatToDo(Briefing briefing, Findings findings) {
        List<String> lines = new ArrayList<>(
                List.of("Recommended: " + briefing.chosen().candidate().name() + "."));
        lines.addAll(briefing.whatToDo());
        findings.changes().ifPresent(lines::add);
        lines.add(briefing.reason());
        if (briefing.chosen().hasContracts()
                && study.forest().calendar().start().isPresent()) {
            lines.add("The crews' sheets to hand out are in " + Handout.CONTRACTS_FOLDER + CrewPages.FILE + ".");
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

    private List<String> alternatives(Findings findings) {
        List<String> lines = new ArrayList<>();
        Choices.of(study).stream()
                .filter(plan -> study.recommendation() == null
                        || !plan.name().equals(findings.nearest().name()))
                .forEach(
                        plan -> lines.add(findings.title(plan) + " (" + plan.name() + "): " + findings.tradeOff(plan)));
        findings.lackOfChoice().ifPresent(lines::add);
        List<String> unpaid = study.comparison().plans(Eligibility.CHANGES_DO_NOT_PAY);
        if (!unpaid.isEmpty()) {
            lines.add("Not recommended, as their changes do not earn their cost: " + String.join(", ", unpaid) + ".");
        }
        Score richest = study.comparison().scores().stream()
                .max(Comparator.comparingLong((Score score) -> Math.round(score.value(Criterion.PROFIT_MEAN)))
                        .thenComparing(score -> score.verdict() == Verdict.FEASIBLE))
                .orElseThrow();
        if (richest.verdict() != Verdict.FEASIBLE && study.recommendation() != null) {
            lines.add("The plan with the highest mean profit, " + richest.name() + ", is "
                    + PlanWords.verdict(richest.verdict()) + ":");
            lines.addAll(causes(richest));
        }
        return lines;
    }

    private static List<String> causes(Score score) {
        return StudyReport.causes(
                score.candidate().anticipation().causes(), "plans/" + score.name() + "/" + Summary.FILE);
    }
}
