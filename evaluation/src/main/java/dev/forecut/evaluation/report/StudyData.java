package dev.forecut.evaluation.report;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.Position;
import dev.forecut.core.model.Site;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.evaluation.Comparison;
import dev.forecut.evaluation.Findings;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.Words;
import dev.forecut.evaluation.rank.Choice;
import dev.forecut.evaluation.rank.Objective;
import dev.forecut.evaluation.rank.Smaa;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** What the report's script draws from. {@code types.js} describes it from the other side. */
final class StudyData {
    private static final double KM_PER_DEGREE = 111.2;

    private StudyData() {}

    static Map<String, Object> of(Study study) {
        ForestCase forest = study.forest();
        Comparison comparison = study.comparison();
        Choice choice = comparison.ranking().choice();
        List<Smaa.Standing> standings = Smaa.standings(choice);

        Map<String, Object> data = new LinkedHashMap<>();
        data.put("currency", forest.settings().currency());
        data.put("shown", comparison.scores().indexOf(new Findings(study).nearest()));
        data.put("recommended", comparison.recommended().map(Score::name).orElse(""));
        data.put(
                "criteria",
                comparison.scores().get(0).criteria().keySet().stream()
                        .map(criterion -> criterion(criterion, study))
                        .toList());
        data.put(
                "smaaCriteria",
                choice.objectives().stream().map(Objective::name).toList());
        data.put("periods", forest.periods().stream().map(Period::name).toList());
        data.put(
                "blocks",
                IntStream.range(0, forest.blocks().size())
                        .mapToObj(block -> place(forest, Site.roadside(block)))
                        .toList());
        data.put(
                "mills",
                IntStream.range(0, forest.mills().size())
                        .mapToObj(mill -> place(forest, Site.yard(mill)))
                        .toList());
        data.put(
                "machines",
                IntStream.range(0, forest.machines().size())
                        .mapToObj(machine -> machine(study.expected(), machine))
                        .toList());
        data.put(
                "drivers",
                study.drivers().stream()
                        .map(driver -> ordered(
                                "name",
                                Words.phrase(driver.parameter()),
                                "low",
                                driver.low(),
                                "mean",
                                driver.mean(),
                                "high",
                                driver.high()))
                        .toList());
        PlanData plans = new PlanData(study);
        data.put("bins", plans.binEdges());
        data.put(
                "plans",
                IntStream.range(0, standings.size())
                        .mapToObj(index -> plans.of(comparison.scores().get(index), standings.get(index)))
                        .toList());
        return data;
    }

    private static Map<String, Object> criterion(Criterion criterion, Study study) {
        Label label = Label.of(criterion, study.forest().settings().currency());
        return ordered(
                "key",
                Keyword.of(criterion),
                "title",
                label.title(),
                "level",
                label.level(),
                "unit",
                label.unit(),
                "decimals",
                label.decimals(),
                "meaning",
                label.meaning(),
                "isShare",
                criterion.isShare(),
                "higherIsBetter",
                criterion.higherIsBetter(),
                "weight",
                study.comparison().weights().getOrDefault(criterion, 0.0));
    }

    private static Map<String, Object> machine(Conditions expected, int machine) {
        ForestCase forest = expected.forest();
        return ordered(
                "name",
                forest.machine(machine).name(),
                "start",
                forest.machine(machine).startBlock(),
                "hours",
                IntStream.range(0, forest.periods().size())
                        .mapToObj(period -> rounded(expected.machineHours(machine, period)))
                        .toList());
    }

    /** In km east and north. A place without a position, or with one of another kind than the first block's, has none. */
    private static Map<String, Object> place(ForestCase forest, Site site) {
        Map<Site, Position> positions = forest.roads().positions();
        Position origin = IntStream.range(0, forest.blocks().size())
                .mapToObj(block -> positions.get(Site.roadside(block)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        Position position = positions.get(site);
        List<Double> at = List.of();
        if (position instanceof Position.Plane plane && origin instanceof Position.Plane) {
            at = List.of(plane.xKm(), plane.yKm());
        } else if (position instanceof Position.Globe globe && origin instanceof Position.Globe from) {
            at = List.of(
                    Math.IEEEremainder(globe.longitude() - from.longitude(), 360)
                            * KM_PER_DEGREE
                            * StrictMath.cos(Math.toRadians(from.latitude())),
                    (globe.latitude() - from.latitude()) * KM_PER_DEGREE);
        }
        return ordered("name", forest.nameOf(site), "at", at);
    }

    /** Names and values in turn. */
    static Map<String, Object> ordered(Object... fields) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int index = 0; index < fields.length; index += 2) {
            map.put((String) fields[index], fields[index + 1]);
        }
        return map;
    }

    static double rounded(double value) {
        return Math.round(100 * value) / 100.0;
    }
}
