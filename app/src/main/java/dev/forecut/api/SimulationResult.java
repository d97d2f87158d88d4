package dev.forecut.api;

import dev.forecut.app.results.Simulation;
import dev.forecut.app.results.SimulationJob;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.plan.Outcome;
import dev.forecut.io.table.Fault;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A finished simulation. It is immutable. */
public final class SimulationResult {
    /**
     * One replay.
     *
     * @param scenario its number
     * @param profit before the cost of moves, in the case's currency
     * @param moveCost of the moves that were made; 0 unless the machines cut
     */
    public record Year(int scenario, double profit, double moveCost) {}

    private final Simulation simulation;
    private final SimulationJob.Result result;

    SimulationResult(Simulation simulation, SimulationJob.Result result) {
        this.simulation = simulation;
        this.result = result;
    }

    /** {@return the response that was used} */
    public ResponseKind response() {
        return ResponseKind.valueOf(simulation.response().name());
    }

    /** {@return each replay, in order of number} */
    public List<Year> years() {
        List<Outcome> outcomes = result.replays().outcomes();
        return IntStream.range(0, outcomes.size())
                .mapToObj(index -> new Year(
                        simulation.numbers().get(index),
                        outcomes.get(index).profit(),
                        outcomes.get(index).moveCost()))
                .toList();
    }

    /** {@return the criteria, by their names in {@code summary.json}} */
    public Map<String, Double> criteria() {
        Map<String, Double> criteria = new LinkedHashMap<>();
        result.criteria().forEach((criterion, value) -> criteria.put(Keyword.of(criterion), value));
        return Collections.unmodifiableMap(criteria);
    }

    /** {@return what is legal but doubtful in the plan or the scenarios, each with its place} */
    public List<String> warnings() {
        return simulation.warnings().stream().map(Fault::toString).toList();
    }
}
