package dev.forecut.planning.feedback;

import dev.forecut.anticipation.route.Itinerary;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The most profitable plan found whose targets the machines can cut in 80% of the futures. It is planned with the pace, hours and lowbed of
 * a poor period in every period. How poor is found by bisection on the routes of the expected-value plan, and the routes are then chosen
 * again for those conditions. That is about a dozen linear programs and a few {@link Turns}.
 */
public final class Roomy {
    public static final String ORIGIN =
            "It leaves the machines hours enough to cut its targets in at least 80% of the futures.";

    /** Above 80%, since the share in other futures than these will differ. */
    private static final double FITTING_SHARE = 0.86;

    private static final int SCENARIOS = 400;
    private static final int HALVINGS = 6;
    private static final int TURNS = 4;
    private static final Set<Parameter> TIME =
            Set.of(Parameter.PRODUCTIVITY, Parameter.MACHINE_HOURS, Parameter.LOWBED_HOURS);

    private final Conditions expected;
    private final TacticalResult solved;
    private final Feedback feedback;
    private final List<Conditions> futures;

    private Roomy(ForestCase forest, long seed, TacticalResult solved, Solver solver, Limits limits) {
        this.solved = solved;
        expected = ScenarioGenerator.expected(forest);
        feedback = new Feedback(solver, expected, limits);
        ScenarioGenerator generator = new ScenarioGenerator(forest, seed);
        futures = IntStream.rangeClosed(1, SCENARIOS)
                .mapToObj(number -> generator.sample(Purpose.PLANNING, number))
                .toList();
    }

    /** Takes the expected-value plan before feedback and after. It is that plan itself if that fits often enough. */
    public static WorkablePlan plan(
            ForestCase forest, long seed, TacticalResult solved, WorkablePlan start, Solver solver, Limits limits) {
        return new Roomy(forest, seed, solved, solver, limits).from(start);
    }

    private WorkablePlan from(WorkablePlan start) {
        Fitted usual = start.fitted(expected);
        if (fitsOftenEnough(usual)) {
            return start;
        }
        double calm = feedback.calmPerMove(solved);
        Turns turns = feedback.turns(solved, poor(0));
        Fitted best = turns.hot(usual.schedule(), calm).orElseGet(turns::cuttingNothing);
        int rank = boldestRank(best);
        turns = feedback.turns(solved, poor(rank));
        Fitted last = best;
        for (int turn = 0; turn < TURNS && !feedback.isOutOfTime(); turn++) {
            Fitted found =
                    (turn == 0 ? turns.fit(itinerary(last, rank), Limits.NONE) : turns.warm(last, calm)).orElse(last);
            last = Objects.requireNonNull(Feedback.better(last, found, calm));
            best = fitsOftenEnough(found) ? Objects.requireNonNull(Feedback.better(best, found, calm)) : best;
        }
        Fitted finished = turns.withoutSlivers(best);
        return start.replacedBy(fitsOftenEnough(finished) ? finished : best, feedback, turns);
    }

    /** The least poor conditions for which volumes on these routes fit often enough. */
    private int boldestRank(Fitted plan) {
        int fits = 0;
        int fails = (int) Math.ceil((1 - FITTING_SHARE) * SCENARIOS) + 1;
        for (int step = 0; step < HALVINGS && fails - fits > 1 && !feedback.isOutOfTime(); step++) {
            int rank = (fits + fails) / 2;
            boolean isEnough = feedback.turns(solved, poor(rank))
                    .fit(itinerary(plan, rank), Limits.NONE)
                    .filter(this::fitsOftenEnough)
                    .isPresent();
            fits = isEnough ? rank : fits;
            fails = isEnough ? fails : rank;
        }
        return fits;
    }

    private Itinerary itinerary(Fitted plan, int rank) {
        return Itinerary.of(poor(rank), plan.targets(), plan.schedule());
    }

    /** Each factor on the machines' time is the lowest but so many of the futures, and no more than expected. */
    private Conditions poor(int rank) {
        return expected.in(Scenario.of(expected.forest(), (parameter, series, period) -> {
            double usual = expected.scenario().factor(parameter, series, period);
            return TIME.contains(parameter)
                    ? Math.min(
                            usual,
                            futures.stream()
                                    .mapToDouble(future -> future.scenario().factor(parameter, series, period))
                                    .sorted()
                                    .skip(rank)
                                    .findFirst()
                                    .orElseThrow())
                    : usual;
        }));
    }

    /** On its own routes. Sequencing it again could only raise the share. */
    private boolean fitsOftenEnough(Fitted plan) {
        Itinerary itinerary = Itinerary.of(expected, plan.targets(), plan.schedule());
        return futures.stream().filter(itinerary::fitsIn).count() >= FITTING_SHARE * SCENARIOS;
    }
}
