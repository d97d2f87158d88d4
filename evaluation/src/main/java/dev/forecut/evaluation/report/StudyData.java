package dev.forecut.evaluation.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.evaluation.Comparison;
import dev.forecut.evaluation.CrewTotals;
import dev.forecut.evaluation.Findings;
import dev.forecut.evaluation.PlanWords;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.Words;
import dev.forecut.evaluation.rank.Choice;
import dev.forecut.evaluation.rank.Objective;
import dev.forecut.evaluation.rank.Smaa;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the script of a study's report draws from. {@code types.js} describes it from the other side. */
record StudyData(
        @JsonUnwrapped ForestData forest,
        int shown,
        String recommended,
        @Nullable Hired hired,
        List<Column> criteria,
        List<String> smaaCriteria,
        List<Swing> drivers,
        boolean isUncertain,
        List<Double> bins,
        List<CandidateData> plans) {
    record Column(String key, @JsonUnwrapped Label label, boolean isShare, boolean higherIsBetter, double weight) {}

    record Swing(String name, double low, double mean, double high) {}

    /**
     * The recommended plan's work under its contracts.
     *
     * @param differs whether that is another schedule than the plan's own
     */
    record Hired(
            List<PlanData.Step> steps,
            List<PlanData.Contract> contracts,
            String hiring,
            List<CrewTotals> crews,
            boolean differs) {
        static Hired of(Conditions expected, Study.Recommendation chosen) {
            List<CrewTotals> crews = CrewTotals.of(expected, chosen);
            return new Hired(
                    chosen.hiring().anticipation().schedule().steps().stream()
                            .map(PlanData.Step::of)
                            .toList(),
                    PlanData.Contract.ofAll(crews),
                    PlanWords.hiring(expected.forest(), chosen.hiring()),
                    crews,
                    chosen.hasOtherScheduleUnderContracts());
        }
    }

    static StudyData of(Study study) {
        ForestCase forest = study.forest();
        Comparison comparison = study.comparison();
        List<Score> scores = comparison.scores();
        Choice choice = comparison.ranking().choice();
        List<Smaa.Standing> standings = Smaa.standings(choice);
        CandidateCharts charts = new CandidateCharts(study);
        Optional<Study.Recommendation> hired =
                Optional.ofNullable(study.recommendation()).filter(Study.Recommendation::hasContracts);
        return new StudyData(
                ForestData.of(
                        study.expected(),
                        Stream.concat(
                                        scores.stream().map(Score::schedule),
                                        hired.stream()
                                                .map(chosen -> chosen.hiring()
                                                        .anticipation()
                                                        .schedule()))
                                .toList()),
                scores.indexOf(new Findings(study).nearest()),
                comparison.recommended().map(Score::name).orElse(""),
                hired.map(chosen -> Hired.of(study.expected(), chosen)).orElse(null),
                criteria(study).stream()
                        .map(criterion -> column(criterion, study))
                        .toList(),
                choice.objectives().stream().map(Objective::name).toList(),
                study.drivers().stream()
                        .map(by -> new Swing(Words.phrase(by.parameter()), by.low(), by.mean(), by.high()))
                        .toList(),
                !forest.settings().uncertainty().isEmpty(),
                charts.binEdges(),
                ForestData.each(scores, index -> charts.of(scores.get(index), standings.get(index))));
    }

    /** Those that are shown. No plan of format 1 can miss a rule, so that criterion is left out unless it has a weight. */
    static List<Criterion> criteria(Study study) {
        return study.comparison().scores().get(0).criteria().keySet().stream()
                .filter(criterion -> criterion != Criterion.BROKEN_M3
                        || study.forest().rules().areStated()
                        || study.comparison().weights().containsKey(criterion))
                .toList();
    }

    private static Column column(Criterion criterion, Study study) {
        Label label = Label.of(criterion, study.forest().settings().currency());
        double weight = study.comparison().weights().getOrDefault(criterion, 0.0);
        return new Column(Keyword.of(criterion), label, criterion.isShare(), criterion.higherIsBetter(), weight);
    }
}
