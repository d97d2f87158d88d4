package dev.forecut.planning.feedback;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.scoring.Tours;
import dev.forecut.simulator.Simulator;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.VolumePlanner;
import dev.forecut.tactical.hedge.Hedger;
import dev.forecut.tactical.model.Crews;
import dev.forecut.tactical.model.Stake;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The candidates whose targets are optimised over several scenarios of the planning stream. */
public enum Hedge {
    /** For the mean profit. */
    HEDGED("Its volumes are chosen to do well in many futures, and not only in the expected one."),
    /** Half for the mean, and half for the mean of the worst tenth. */
    CAUTIOUS("Its volumes are chosen to do well in many futures, and above all in the bad ones.");

    private static final int HYPERCUBE_SCENARIOS = 16;
    private static final int RANKED_SCENARIOS = 100;

    public final String origin;

    Hedge(String origin) {
        this.origin = origin;
    }

    /** Takes the visits and routes of the expected-value plan after feedback. Without feedback, the same visits are hedged with no routes. */
    public WorkablePlan plan(ForestCase forest, long seed, WorkablePlan start, Solver solver, Limits limits) {
        Deadline deadline = new Deadline(limits.seconds());
        Conditions expected = ScenarioGenerator.expected(forest);
        List<Target> targets = start.plan().targets();
        VolumePlanner volumes = new VolumePlanner(solver);
        double stake = Stake.of(expected, start.plan()).amount(start.profit());
        try (Hedger hedger = new Hedger(solver, expected, targets, stake, scenarios(forest, seed, start.plan()))) {
            Feedback feedback = new Feedback(solver, expected, limits, new SearchEffort(1, seed));
            Fitter fitter = Fitter.of(solver, expected, expected, List.of());
            Tours routes = start.tours(fitter);
            VolumePlanner.Planned before = volumes.follow(expected, hedger.hedge(null, deadline));
            Fitted after = fitter.keepingTargets(routes, hedger.hedge(new Crews(fitter.operations, routes), deadline));
            // The volumes keep the rules on cutting, but may leave a yard short.
            return ByTheClock.mend(after, fitter, new NearestVolumes(expected, solver))
                    .filter(hedged -> hedged.breaches() == 0
                            && !start.missesLessThan(hedged.planned().plan(), expected))
                    .map(hedged -> feedback.onRoutes(before, hedged))
                    .orElse(start)
                    .withClock(deadline.hasPassed() || feedback.wasCutShort());
        }
    }

    private List<Hedger.Weighted> scenarios(ForestCase forest, long seed, Plan start) {
        ScenarioGenerator generator = new ScenarioGenerator(forest, seed);
        if (this == HEDGED) {
            return weigh(generator.latinHypercube(HYPERCUBE_SCENARIOS), 1).toList();
        }
        // Prices and demand decide which futures are worst far more than a change of volumes does, so they are ranked
        // once.
        Simulator simulator = new Simulator(forest, start);
        List<Conditions> worst = IntStream.rangeClosed(1, RANKED_SCENARIOS)
                .mapToObj(number -> generator.sample(Purpose.PLANNING, number))
                .map(conditions ->
                        Map.entry(conditions, simulator.replay(conditions).profit()))
                .sorted(Map.Entry.comparingByValue())
                .limit(RANKED_SCENARIOS / 10)
                .map(Map.Entry::getKey)
                .toList();
        return Stream.concat(weigh(generator.latinHypercube(HYPERCUBE_SCENARIOS / 2), 0.5), weigh(worst, 0.5))
                .toList();
    }

    private static Stream<Hedger.Weighted> weigh(List<Conditions> scenarios, double share) {
        return scenarios.stream().map(conditions -> new Hedger.Weighted(conditions, share / scenarios.size()));
    }
}
