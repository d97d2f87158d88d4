package dev.forecut.evaluation;

import dev.forecut.core.model.Keyword;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.schedule.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What limits left open in a study, and where plans go past the rules. */
public final class StudyWarnings {
    private final Study study;
    private final Findings findings;

    public StudyWarnings(Study study) {
        this.study = study;
        findings = new Findings(study);
    }

    public List<String> sentences() {
        Score nearest = findings.nearest();
        List<String> warnings = new ArrayList<>();
        study.forest().settings().placeholderWarning().ifPresent(warnings::add);
        warnings.addAll(study.ownPlanWarnings());
        study.brokenRules(nearest.candidate())
                .sentences()
                .forEach(sentence -> warnings.add(nearest.name() + " breaks " + sentence));
        warnings.addAll(new DoubtfulCuts(
                        study.forest(),
                        nearest.candidate().plan().targets(),
                        nearest.candidate().anticipation().schedule())
                .sentences());
        listing(score -> study.comparison().eligibility(score.name()) == Eligibility.MISSES_RULES)
                .ifPresent(names -> warnings.add(
                        "These plans miss more of the rules in the expected future, so they cannot be recommended: "
                                + names + "."));
        listing(score -> !score.candidate().proof().reachedGap())
                .ifPresent(names -> warnings.add("A limit stopped the tactical solve before the gap of "
                        + Words.percent(study.settings().gap()) + " was reached: " + names + "."));
        listing(score -> score.verdict() == Verdict.UNKNOWN)
                .ifPresent(names -> warnings.add("No schedule was found, and none was ruled out: " + names + "."));
        Study.Recommendation chosen = study.recommendation();
        findings.scores()
                .map(Score::candidate)
                .filter(plan ->
                        plan.name().equals(Candidate.EXPECTED) || plan.name().equals(nearest.name()))
                .filter(plan -> !study.ownPlans().contains(plan.name()))
                .forEach(plan -> poorGap(plan).ifPresent(warnings::add));
        if (chosen != null && chosen.hiring().verdict() != Verdict.FEASIBLE) {
            warnings.add("The recommended plan has no contracts. " + PlanWords.hiring(study.forest(), chosen.hiring())
                    + chosen.hiring().anticipation().causes().stream()
                            .findFirst()
                            .map(cause -> " " + cause.sentence() + ".")
                            .orElse(""));
        }
        study.omissions().sentence().ifPresent(warnings::add);
        if (study.hasSearchCutShort()) {
            warnings.add("The time limit cut a search short, so another run may differ"
                    + listing(score -> score.candidate().cutShortByClock())
                            .map(names -> ": " + names)
                            .orElse("") + ".");
        }
        study.comparison()
                .unmeasured()
                .forEach(criterion -> warnings.add("This study does not measure " + Keyword.of(criterion)
                        + ", so its weight in case.yaml is ignored."));
        return warnings;
    }

    /** A plan that starts from the expected-value plan gives up more than that one on purpose, unless the clock cut it short. */
    private Optional<String> poorGap(Candidate plan) {
        Candidate expected = study.comparison().scores().get(0).candidate();
        boolean startsFromExpected = !plan.name().equals(expected.name())
                && plan.proof().optimum().equals(expected.proof().optimum());
        if (startsFromExpected && !plan.finalGap().cutShortByClock()) {
            return Optional.empty();
        }
        return plan.finalGap()
                .advice(
                        plan.name(),
                        "--time-limit or --total-time",
                        Optional.ofNullable(plan.feedback())
                                .map(FeedbackRecord::losses)
                                .orElse(List.of()),
                        study.forest())
                .map(advice -> plan.proof().margins().isEmpty()
                        ? advice
                        : advice + " Its safety margins are part of the gap, since the bound has none.");
    }

    private Optional<String> listing(Predicate<Score> test) {
        return findings.scores().filter(test).map(Score::name).reduce((names, name) -> names + ", " + name);
    }
}
