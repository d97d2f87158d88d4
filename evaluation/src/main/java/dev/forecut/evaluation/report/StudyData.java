package dev.forecut.evaluation.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Period;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.evaluation.Comparison;
import dev.forecut.evaluation.Findings;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.Words;
import dev.forecut.evaluation.rank.Choice;
import dev.forecut.evaluation.rank.Objective;
import dev.forecut.evaluation.rank.Smaa;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the report's script draws from. {@code types.js} describes it from the other side. */
record StudyData(
        String currency,
        int shown,
        String recommended,
        List<Column> criteria,
        List<String> smaaCriteria,
        List<String> periods,
        int now,
        @Nullable ProgressData progress,
        List<Place> blocks,
        List<RulesData.Access> access,
        List<Place> mills,
        MapData map,
        List<Crew> machines,
        List<Swing> drivers,
        boolean isUncertain,
        List<Double> bins,
        List<PlanData> plans) {
    record Column(String key, @JsonUnwrapped Label label, boolean isShare, boolean higherIsBetter, double weight) {}

    record Place(String name) {}

    record Crew(String name, int start, List<Double> hours) {}

    record Swing(String name, double low, double mean, double high) {}

    static StudyData of(Study study) {
        ForestCase forest = study.forest();
        Comparison comparison = study.comparison();
        List<Score> scores = comparison.scores();
        Choice choice = comparison.ranking().choice();
        List<Smaa.Standing> standings = Smaa.standings(choice);
        PlanCharts charts = new PlanCharts(study);
        return new StudyData(
                forest.settings().currency(),
                scores.indexOf(new Findings(study).nearest()),
                comparison.recommended().map(Score::name).orElse(""),
                criteria(study).stream()
                        .map(criterion -> column(criterion, study))
                        .toList(),
                choice.objectives().stream().map(Objective::name).toList(),
                forest.periods().stream().map(Period::name).toList(),
                forest.soFar().now(),
                ProgressData.of(forest),
                each(forest.blocks(), block -> new Place(forest.block(block).name())),
                forest.rules().areStated()
                        ? each(forest.blocks(), block -> RulesData.Access.of(forest, block))
                        : List.of(),
                each(forest.mills(), mill -> new Place(forest.mill(mill).name())),
                MapData.of(
                        forest,
                        scores.stream()
                                .map(score -> score.candidate().anticipation().schedule())
                                .toList()),
                each(forest.machines(), machine -> crew(study.expected(), machine)),
                study.drivers().stream()
                        .map(by -> new Swing(Words.phrase(by.parameter()), by.low(), by.mean(), by.high()))
                        .toList(),
                !forest.settings().uncertainty().isEmpty(),
                charts.binEdges(),
                each(scores, index -> charts.of(scores.get(index), standings.get(index))));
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

    private static Crew crew(Conditions expected, int machine) {
        return new Crew(
                expected.forest().machine(machine).name(),
                expected.start().machineBlocks().get(machine),
                each(expected.forest().periods(), period -> rounded(expected.machineHours(machine, period))));
    }

    /** A value for each index of a list. */
    static <T> List<T> each(List<?> items, IntFunction<T> value) {
        return IntStream.range(0, items.size()).mapToObj(value).toList();
    }

    static double rounded(double value) {
        return Math.round(100 * value) / 100.0;
    }
}
