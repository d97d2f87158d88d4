package dev.forecut.planning.feedback;

import dev.forecut.anticipation.annealing.Itinerary;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.model.Stake;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The most profitable plan found whose targets the machines can cut in 80% of the futures. It is planned with the pace, hours and lowbed of
 * a poor period in every period. How poor is found by bisection on routes for the poorest periods, and the routes are then chosen
 * again for those conditions. That is about a dozen linear programs and a few {@link Turns}.
 */
public final class Roomy {
    public static final String ORIGIN =
            "It leaves the machines hours enough to cut its targets in at least 80% of the futures.";

    /** Above 80%, since the share in other futures than these will differ. */
    private static final double FITTING_SHARE = 0.86;

    private static final int SCENARIOS = 400;
    private static final int TURNS = 4;
    /** As a share of the stake: what a plan that fails too often must gain for its routes to be tried with more room. */
    private static final double WORTH_A_BISECTION = 0.03;

    private static final Set<Parameter> TIME =
            Set.of(Parameter.PRODUCTIVITY, Parameter.MACHINE_HOURS, Parameter.LOWBED_HOURS);

    private final Conditions expected;
    private final TacticalResult solved;
    private final Feedback feedback;
    private final double calm;
    private final List<Conditions> futures;

    private Roomy(ForestCase forest, long seed, TacticalResult solved, Solver solver, Limits limits) {
        this.solved = solved;
        expected = ScenarioGenerator.expected(forest);
        feedback = new Feedback(solver, expected, limits);
        calm = feedback.calmPerMove(solved);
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
        Turns turns = feedback.turns(solved, poor(0));
        Fitted last = turns.hot(usual.schedule(), calm).orElseGet(turns::cuttingNothing);
        Fitted best = fitsOftenEnough(last) ? last : turns.cuttingNothing();
        int quantile = (int) Math.ceil((1 - FITTING_SHARE) * SCENARIOS);
        Bold bold = boldest(last, new Bold(0, best), quantile + 1);
        if (bold.rank() == quantile) {
            // Several factors are seldom all poor at once, so each may be nearer its median.
            bold = boldest(last, bold, SCENARIOS / 2);
        }
        turns = feedback.turns(solved, poor(bold.rank()));
        best = bold.best();
        double leastGain = WORTH_A_BISECTION * Stake.of(expected, solved.plan()).amount(solved.profit());
        for (int turn = 0; turn < TURNS && !feedback.isOutOfTime(); turn++) {
            Fitted found = (turn == 0 ? turns.fit(itinerary(last, bold.rank()), Limits.NONE) : turns.warm(last, calm))
                    .orElse(last);
            last = better(last, found);
            if (fitsOftenEnough(found)) {
                best = better(best, found);
            } else if (found.beats(best, calm, leastGain)) {
                // These routes need more room than those that the rank was found for.
                bold = boldest(found, new Bold(0, best), bold.rank());
                best = bold.best();
                last = best;
                turns = feedback.turns(solved, poor(bold.rank()));
            }
        }
        Fitted finished = turns.withoutSlivers(best);
        Fitted onTime = turns.onTime()
                .best(fitsOftenEnough(finished) ? finished : best, calm, this::fitsOftenEnough)
                .orElseGet(turns::cuttingNothing);
        return start.replacedBy(onTime, feedback, turns);
    }

    /** A rank for {@link #poor}, and the best plan met that fits often enough. */
    private record Bold(int rank, Fitted best) {}

    /** The least poor conditions, below a rank that is too bold, for which volumes on these routes do not fail too often. */
    private Bold boldest(Fitted plan, Bold known, int tooBold) {
        Bold bold = known;
        int fails = tooBold;
        while (fails - bold.rank() > 1 && !feedback.isOutOfTime()) {
            int rank = (bold.rank() + fails) / 2;
            // Without any volumes the conditions are too poor for the least visits, so the answer is bolder.
            Fitted found = feedback.turns(solved, poor(rank))
                    .fit(itinerary(plan, rank), Limits.NONE)
                    .orElse(bold.best());
            if (fitsOftenEnough(found)) {
                bold = new Bold(rank, better(bold.best(), found));
            } else {
                fails = rank;
            }
        }
        return bold;
    }

    private Fitted better(Fitted known, Fitted rival) {
        return Objects.requireNonNull(Feedback.better(known, rival, calm));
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
