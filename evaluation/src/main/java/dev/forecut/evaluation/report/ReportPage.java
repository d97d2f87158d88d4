package dev.forecut.evaluation.report;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Choices;
import dev.forecut.evaluation.Eligibility;
import dev.forecut.evaluation.Findings;
import dev.forecut.evaluation.Gain;
import dev.forecut.evaluation.LateWork;
import dev.forecut.evaluation.PlanWords;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.StudyWarnings;
import dev.forecut.evaluation.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes a study's {@code report.html}. Its first screen is plain text, so it shows where scripts do not run. */
public final class ReportPage {
    public static final String FILE = "report.html";

    private static final List<String> MODULES =
            List.of("ranking.js", "criteria.js", "risk.js", "money.js", "year.js", "compare.js", "main.js");
    private static final int MOST_CAUSES = 4;
    private static final int MOST_BROKEN = 3;

    private ReportPage() {}

    /** The provenance is one line that says how the study was made. The calendars are those of every plan, and the one under the contracts. */
    public static String html(Study study, List<CrewPages> calendars, String provenance) {
        Findings findings = new Findings(study);
        Study.Recommendation chosen = study.recommendation();
        Map<String, Object> values = new HashMap<>();
        values.put(
                "size",
                Words.count(study.comparison().scores().size(), "plan") + ", each replayed in "
                        + study.simulations("possible future"));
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
        values.put("own", chosen == null ? List.of() : ownFigures(findings, chosen));
        values.put("rules", findings.rules().orElse(""));
        values.putAll(warnings(findings));
        values.putAll(changes(findings));
        values.put("figures", chosen == null ? List.of() : figures(study, chosen));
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
                "isOwn", findings.study().ownPlans().contains(plan.name()),
                "tradeOff", findings.tradeOff(plan),
                "facts",
                        Choices.criteria(plan).stream()
                                .map(criterion -> Map.of(
                                        "title", Label.of(criterion, currency).title(),
                                        "value", Words.value(criterion, plan.value(criterion))))
                                .toList());
    }

    private static List<Map<String, String>> figures(Study study, Study.Recommendation chosen) {
        ForestCase forest = study.forest();
        Gain gain = chosen.gain();
        Schedule schedule = chosen.candidate().anticipation().schedule();
        return List.of(
                ChartPage.figure(
                        "Gain over the expected-value plan",
                        Words.signed(gain.mean()) + " " + forest.settings().currency(),
                        chosen.candidate().name().equals(Candidate.EXPECTED)
                                ? "This is the expected-value plan itself."
                                : interval(gain)),
                ChartPage.figure(
                        forest.soFar().now() > 0 ? "Harvest to come" : "Harvest",
                        Words.whole(chosen.candidate().plan().harvestM3()) + " m³",
                        Words.count(
                                        chosen.candidate().plan().targets().stream()
                                                .map(Target::block)
                                                .distinct()
                                                .count(),
                                        "block")
                                + ", with " + Words.count(schedule.moves(), "machine move") + " for "
                                + Words.money(schedule.moveCost(), forest) + "."
                                + (schedule.moves() == 0
                                        ? ""
                                        : " The crews move " + Words.decimal(schedule.moveKm(forest))
                                                + " km in all, and " + Words.decimal(schedule.longestMoveKm(forest))
                                                + " km at most at once.")),
                ChartPage.figure(
                        "Contractors to hire",
                        chosen.hasContracts()
                                ? Words.count(
                                        chosen.hiring().contracts().stream()
                                                .map(Hiring.Contract::machine)
                                                .distinct()
                                                .count(),
                                        "machine")
                                : "Not settled",
                        PlanWords.hiring(forest, chosen.hiring())));
    }

    private static List<Map<String, String>> ownFigures(Findings findings, Study.Recommendation chosen) {
        String currency = findings.study().forest().settings().currency();
        return chosen.gainOver().entrySet().stream()
                .map(own -> ChartPage.figure(
                        "Gain over your plan " + own.getKey(),
                        Words.signed(own.getValue().mean()) + " " + currency,
                        own.getKey().equals(chosen.candidate().name())
                                ? "Your plan is the one that is recommended."
                                : interval(own.getValue()) + findings.misfit(own.getKey())))
                .toList();
    }

    private static String interval(Gain gain) {
        return "95% interval " + Words.range(gain) + ", in " + gain.scenarios() + " fresh futures."
                + (gain.includesZero() ? " It includes zero, so no gain is shown." : "");
    }
}
