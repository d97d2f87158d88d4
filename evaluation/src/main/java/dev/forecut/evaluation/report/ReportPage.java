package dev.forecut.evaluation.report;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.schedule.Cause;
import dev.forecut.evaluation.Briefing;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Choices;
import dev.forecut.evaluation.Eligibility;
import dev.forecut.evaluation.Findings;
import dev.forecut.evaluation.LateWork;
import dev.forecut.evaluation.PlanWords;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.StudyWarnings;
import dev.forecut.evaluation.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a study's {@code report.html}. Its first screen is plain text, so it shows where scripts do not run. */
public final class ReportPage {
    public static final String FILE = "report.html";

    private static final List<String> MODULES = List.of(
            "ranking.js",
            "criteria-columns.js",
            "criteria.js",
            "risk.js",
            "money.js",
            "year.js",
            "compare.js",
            "main.js");
    private static final int MOST_CAUSES = 4;
    private static final int MOST_BROKEN = 3;

    private static final Map<String, Object> NO_BRIEFING =
            Map.of("whatToDo", "", "why", "", "figures", List.of(), "budget", "", "own", List.of(), "risks", List.of());

    private ReportPage() {}

    /** The provenance is one line that says how the study was made. The calendars are those of every plan, and the one under the contracts. */
    public static String html(Study study, List<CrewPages> calendars, String provenance) {
        Findings findings = new Findings(study);
        Study.Recommendation chosen = study.recommendation();
        Map<String, Object> values = new HashMap<>();
        values.put("setting", findings.setting());
        values.putAll(chosen == null ? NO_BRIEFING : briefing(new Briefing(study, chosen)));
        values.put("recommended", chosen == null ? "" : chosen.candidate().name());
        values.put("reasons", String.join(" ", findings.reasons()));
        values.put(
                "causes",
                findings.nearest().candidate().anticipation().causes().stream()
                        .limit(MOST_CAUSES)
                        .map(Cause::sentence)
                        .toList());
        values.put("ties", String.join(" ", findings.ties()));
        values.put("guarantee", findings.guarantee().orElse(""));
        List<Score> choices = Choices.of(study);
        values.put("hasChoices", choices.size() > (chosen == null ? 0 : 1));
        values.put(
                "choices", choices.stream().map(plan -> choice(findings, plan)).toList());
        values.put("lackOfChoice", findings.lackOfChoice().orElse(""));
        values.put("judge", findings.judge());
        values.put(
                "gains",
                chosen == null
                        ? List.of()
                        : Stream.concat(Stream.of(findings.gain(chosen)), findings.gainsOverOwn(chosen).stream())
                                .toList());
        values.put("hiring", chosen == null ? "" : PlanWords.hiring(study.forest(), chosen.hiring()));
        values.put("rules", findings.rules().orElse(""));
        values.putAll(warnings(findings));
        values.putAll(changes(findings));

        values.put(
                "feedback", chosen == null ? "" : findings.feedbackGain(chosen).orElse(""));
        values.put("replan", chosen == null ? "" : findings.replanGain(chosen).orElse(""));
        values.put(
                "underContracts",
                chosen == null ? "" : findings.underContracts(chosen).orElse(""));
        values.put("late", chosen == null ? "" : lateWork(calendars, chosen));
        values.put("provenance", provenance);
        values.put("isStudy", true);
        return ChartPage.render("report.html", values, study.forest(), calendars, StudyData.of(study), MODULES);
    }

    /** Of the calendar to hand out. It is empty if that holds by the clock. */
    private static String lateWork(List<CrewPages> calendars, Study.Recommendation chosen) {
        return calendars.stream()
                .filter(pages ->
                        pages.handout().plan().equals(chosen.candidate().name())
                                && (pages.handout().contracts() != null) == chosen.hasContracts())
                .findFirst()
                .flatMap(pages ->
                        LateWork.warning(pages.forest(), pages.calendar().delays()))
                .map(warning -> (chosen.hasContracts() ? "Under the contracts, " : "For this plan, ") + warning)
                .orElse("");
    }

    /** Each is empty without a previous plan. */
    private static Map<String, Object> changes(Findings findings) {
        return Map.of(
                "changes",
                findings.changes().orElse(""),
                "unpaid",
                findings.study()
                                .comparison()
                                .plans(Eligibility.CHANGES_DO_NOT_PAY)
                                .isEmpty()
                        ? ""
                        : Eligibility.CHANGES_DO_NOT_PAY.label());
    }

    /** Broken rules beyond the first few are folded away, so that they do not bury the rest of the first screen. */
    private static Map<String, Object> warnings(Findings findings) {
        List<String> further = findings.study().brokenRules(findings.nearest().candidate()).sentences().stream()
                .skip(MOST_BROKEN)
                .toList();
        return Map.of(
                "warnings",
                new StudyWarnings(findings.study())
                        .sentences().stream()
                                .filter(warning -> further.stream().noneMatch(warning::endsWith))
                                .toList(),
                "furtherCount",
                further.isEmpty()
                        ? ""
                        : findings.nearest().name() + " breaks " + Words.count(further.size(), "more rule"),
                "further",
                further);
    }

    private static Map<String, Object> choice(Findings findings, Score plan) {
        String currency = findings.study().forest().settings().currency();
        return Map.of(
                "plan", plan.name(),
                "heading", findings.title(plan),
                "tradeOff", findings.tradeOff(plan),
                "facts",
                        Choices.criteria(plan).stream()
                                .map(criterion -> Map.of(
                                        "title", factTitle(criterion, currency),
                                        "value", Words.value(criterion, plan.value(criterion))))
                                .toList());
    }

    /** The first screen has no room to explain a heading, so some are spelt out. */
    private static String factTitle(Criterion criterion, String currency) {
        return switch (criterion) {
            case NET_PROFIT_MEAN -> "Net profit";
            case PROFIT_CVAR10 -> "In the worst tenth";
            case FILL_RATE -> "Promises delivered";
            case RULES_KEPT -> "Futures within the rules";
            case MOVES -> "Machine moves";
            case RETURNS -> "Trips back to a block";
            case FEASIBILITY_PROBABILITY -> "Futures on schedule";
            default -> Label.of(criterion, currency).title();
        };
    }

    private static Map<String, Object> briefing(Briefing briefing) {
        Candidate plan = briefing.chosen().candidate();
        ForestCase forest = briefing.study().forest();
        return Map.of(
                "whatToDo",
                String.join(" ", briefing.whatToDo()),
                "why",
                briefing.reason(),
                "figures",
                List.of(
                        ChartPage.figure(
                                "Net profit",
                                briefing.netProfit(),
                                "This is what is left after all costs, on average over the futures."),
                        ChartPage.figure(
                                forest.soFar().now() > 0 ? "Harvest to come" : "Harvest",
                                Words.whole(plan.plan().harvestM3()) + " m³",
                                "It comes from " + Words.count(briefing.blocks(), "block") + "."),
                        ChartPage.figure(
                                "Machine moves",
                                String.valueOf(plan.anticipation().schedule().moves()),
                                briefing.moves())),
                "budget",
                briefing.budget(),
                "own",
                briefing.besideOwnPlans(),
                "risks",
                briefing.risks());
    }
}
