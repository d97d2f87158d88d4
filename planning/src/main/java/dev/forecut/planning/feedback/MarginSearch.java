package dev.forecut.planning.feedback;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.Uncertainty;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.evaluation.Words;
import dev.forecut.simulator.Simulator;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.VolumePlanner;
import dev.forecut.tactical.scenarios.Outlook;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the safety margins under which a plan does best in the simulator. The hedging model lets each scenario choose its flows with
 * foresight, but a dispatcher has only the plan's. A plan made for a little less mill capacity, or a little more demand, has flows that
 * suit more futures. This is a coordinate search on such factors, with the visits held, over scenarios of the planning stream. It finds a
 * local optimum. Each trial is one linear solve and 64 replays.
 */
public final class MarginSearch {
    /** These set how much wood a plan moves, so they get a margin whatever is uncertain. */
    private static final List<Parameter> THROUGHPUT = List.of(Parameter.MILL_CAPACITY, Parameter.DEMAND);

    /** These get one if they are uncertain themselves. */
    private static final List<Parameter> LIMITS = List.of(
            Parameter.HAUL_CAPACITY,
            Parameter.STANDING_VOLUME,
            Parameter.PRODUCTIVITY,
            Parameter.MACHINE_HOURS,
            Parameter.YARD_CAPACITY);

    private static final int SCENARIOS = 64;
    private static final double[] STEPS = {0.06, 0.03};
    private static final int MOST_STEPS_IN_A_ROW = 4;

    /** The expected scenario with the best margins found. */
    public record Found(Outlook outlook, boolean cutShortByClock) implements Serializable {
        public String origin() {
            return outlook.margins().isEmpty()
                    ? "No safety margin was found to pay, so it is made for the expected future."
                    : outlook.margins().entrySet().stream()
                            .map(margin -> Words.wholePercent(Math.abs(margin.getValue() - 1))
                                    + (margin.getValue() < 1 ? " less " : " more ")
                                    + Words.phrase(margin.getKey()))
                            .collect(Collectors.joining(
                                    ", ", "It has safety margins: it is planned as if there were ", "."))
                            .replaceFirst(", (?=[^,]*$)", " and ");
        }
    }

    private final ForestCase forest;
    private final Set<Outlook> tried = new HashSet<>();
    private final List<Target> visits;
    private final VolumePlanner volumes;
    private final List<Conditions> scenarios;
    private Outlook best = Outlook.EXPECTED;
    private double bestProfit;

    private MarginSearch(ForestCase forest, long seed, List<Target> visits, Solver solver) {
        this.forest = forest;
        this.visits = visits;
        volumes = new VolumePlanner(solver);
        scenarios = new ScenarioGenerator(forest, seed).latinHypercube(SCENARIOS);
    }

    public static Found run(ForestCase forest, long seed, List<Target> visits, Solver solver, Deadline deadline) {
        Set<Parameter> uncertain = forest.settings().uncertainty().stream()
                .map(Uncertainty::parameter)
                .collect(Collectors.toSet());
        if (uncertain.isEmpty()) {
            return new Found(Outlook.EXPECTED, false);
        }
        MarginSearch search = new MarginSearch(forest, seed, visits, solver);
        search.bestProfit = search.meanProfit(search.best);
        for (double step : STEPS) {
            for (Parameter limit : Stream.concat(
                            THROUGHPUT.stream(), LIMITS.stream().filter(uncertain::contains))
                    .toList()) {
                if (deadline.hasPassed()) {
                    return new Found(search.best, true);
                }
                // Feedback would take back any hours beyond the expected ones.
                if (!search.walk(limit, -step) && limit != Parameter.MACHINE_HOURS && limit != Parameter.PRODUCTIVITY) {
                    search.walk(limit, step);
                }
            }
        }
        return new Found(search.best, false);
    }

    /** Steps on while that gains. True if the first step did. */
    private boolean walk(Parameter limit, double step) {
        for (int taken = 0; taken < MOST_STEPS_IN_A_ROW; taken++) {
            Outlook next = best.withMargin(limit, Math.round(100 * (best.margin(limit) + step)) / 100.0);
            double profit = tried.add(next) ? meanProfit(next) : Double.NEGATIVE_INFINITY;
            if (profit <= bestProfit + 2e-4 * Math.abs(bestProfit)) {
                return taken > 0;
            }
            best = next;
            bestProfit = profit;
        }
        return true;
    }

    private double meanProfit(Outlook outlook) {
        Simulator simulator = new Simulator(
                forest, volumes.resize(outlook.conditions(forest), visits, null).plan());
        return scenarios.stream()
                .mapToDouble(conditions -> simulator.replay(conditions).profit())
                .average()
                .orElseThrow();
    }
}
