package dev.forecut.app.cli;

import dev.forecut.app.results.Simulation;
import dev.forecut.core.plan.Outcome;
import dev.forecut.evaluation.OutcomeTable;
import dev.forecut.evaluation.Words;
import dev.forecut.planning.study.Replays;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A terminal table with the outcome of each scenario in a file. A planner who writes a few scenarios wants to see each one, and not only their mean. */
record ScenarioTable(Simulation simulation, Replays replays) {
    /** More than this, without names, are a sample. */
    private static final int MOST_SHOWN = 40;

    /** None for sampled scenarios. */
    List<String> lines() {
        int count = simulation.numbers().size();
        if (simulation.written() == null) {
            return List.of();
        }
        if (count > MOST_SHOWN && simulation.names().isEmpty()) {
            return List.of(
                    "Each of the " + Words.count(count, "scenario") + " has its row in " + OutcomeTable.FILE + ".");
        }
        Map<String, IntFunction<String>> columns = columns();
        TextTable table = new TextTable().row(columns.keySet().toArray(String[]::new));
        IntStream.range(0, count)
                .forEach(index -> table.row(
                        columns.values().stream().map(cell -> cell.apply(index)).toArray(String[]::new)));
        List<String> lines = new ArrayList<>(List.of(""));
        lines.addAll(table.lines());
        lines.add("Money is in " + simulation.forest().settings().currency() + "."
                + (count > 1 ? " The figures above the table count each scenario as equally likely." : ""));
        return lines;
    }

    /** By heading. Each gives the cell of a scenario's place in the list. */
    private Map<String, IntFunction<String>> columns() {
        List<Outcome> outcomes = replays.outcomes();
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        columns.put("scenario", index -> simulation.label(simulation.numbers().get(index)));
        columns.put("profit", index -> Words.whole(outcomes.get(index).profit()));
        if (simulation.isCutByMachines()) {
            columns.put("net profit", index -> Words.whole(replays.netProfits().get(index)));
        }
        columns.put("fill rate", index -> Words.percent(outcomes.get(index).fillRate()));
        columns.put("cut m³", index -> Words.whole(outcomes.get(index).totalM3(Outcome.WoodBalance::cutM3)));
        columns.put(
                "written off m³", index -> Words.whole(outcomes.get(index).totalM3(Outcome.WoodBalance::writtenOffM3)));
        if (simulation.forest().rules().areStated()) {
            columns.put(
                    "rules missed m³", index -> Words.amount(outcomes.get(index).brokenM3()));
        }
        return columns;
    }
}
