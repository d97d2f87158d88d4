package dev.forecut.planning.feedback;

import dev.forecut.anticipation.shortfall.Glance;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.scoring.Tours;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.model.Stake;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The most profitable plan found whose targets the machines can cut in 80% of the futures. It is planned with the pace, hours and lowbed of
 * a poor period in every period. How poor is found by bisection on routes for the poorest periods, and the routes are then chosen
 * again for those conditions. That is about a dozen linear programs and a few short searches.
 */
public final class Roomy {
    public static final String ORIGIN =
            "It leaves the crews spare hours, so that they stay on schedule in at least 80% of the futures.";

    /** Above 80%, since the share in other futures than these will differ. */
    private static final double FITTING_SHARE = 0.86;

    private static final int SCENARIOS = 400;
    private static final int SEARCHES = 2;

    /** The work of each search, as a share of a usual one's. */
    private static final double SHARE_OF_WORK = 0.04;

    /** How far the searches after the first go from their start. */
    private static final double WARM = 0.6;
    /** As a share of the stake: what a plan that fails too often must gain for its routes to be tried with more room. */
    private static final double WORTH_A_BISECTION = 0.03;

    private static final Set<Parameter> TIME =
            Set.of(Parameter.PRODUCTIVITY, Parameter.MACHINE_HOURS, Parameter.LOWBED_HOURS);

    private final Conditions expected;
    private final TacticalResult solved;
    private final Feedback feedback;
    private final Brief brief;
    private int solves;
    private final List<Conditions> futures;

    private Roomy(ForestCase forest, long seed, TacticalResult solved, Solver solver, Limits limits) {
        this.solved = solved;
        expected = ScenarioGenerator.expected(forest);
        feedback = new Feedback(solver, expected, limits, new SearchEffort(1, seed));
        brief = feedback.brief(solved);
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
        if (fitsOftenEnough(start.plan().targets(), start.anticipation().schedule())) {
            return start;
        }
        Fitted nothing = fitter(0).cuttingNothing();
        Fitted last = search(start.tours(fitter(0)), 0, 1);
        int quantile = (int) Math.ceil((1 - FITTING_SHARE) * SCENARIOS);
        Bold bold = boldest(last, new Bold(0, fitsOftenEnough(last) ? last : nothing), quantile + 1);
        if (bold.rank() == quantile) {
            // Several factors are seldom all poor at once, so each may be nearer its median.
            bold = boldest(last, bold, SCENARIOS / 2);
        }
        double leastGain = WORTH_A_BISECTION * Stake.of(expected, solved.plan()).amount(solved.profit());
        int searches = SearchTuning.DEFAULT.needsHaste(brief.scale()) ? 1 : SEARCHES;
        for (int turn = 0; turn < searches && !feedback.budget().isOutOfTime(); turn++) {
            last = search(last.tours(), bold.rank(), WARM);
            if (fitsOftenEnough(last)) {
                bold = new Bold(bold.rank(), bold.best().orBetter(Optional.of(last), brief.calm()));
            } else if (last.beats(bold.best(), brief.calm(), leastGain)) {
                // These routes need more room than those that the rank was found for.
                bold = boldest(last, new Bold(0, bold.best()), bold.rank());
            }
        }
        return start.replacedBy(bold.best(), feedback, solves);
    }

    private Fitter fitter(int rank) {
        return brief.in(poor(rank)).fitter(feedback.budget().solver());
    }

    /** A finished plan for some poor conditions. */
    private Fitted search(Tours start, int rank, double heat) {
        Fitter fitter = fitter(rank);
        Search search = feedback.quickSearch(brief.in(poor(rank)));
        Fitted found = search.improve(fitter.cuttingNothing(), fitter.keeping(start, List.of()), SHARE_OF_WORK, heat);
        solves += search.solves();
        return found;
    }

    /** A rank for {@link #poor}, and the best plan met that fits often enough. */
    private record Bold(int rank, Fitted best) {}

    /** The least poor conditions, below a rank that is too bold, for which volumes on these routes do not fail too often. */
    private Bold boldest(Fitted plan, Bold known, int tooBold) {
        Bold bold = known;
        Optional<Fitted> boldestFit = Optional.empty();
        int fails = tooBold;
        while (fails - bold.rank() > 1 && !feedback.budget().isOutOfTime()) {
            int rank = (bold.rank() + fails) / 2;
            // Without any volumes the conditions are too poor for the least visits, so the answer is bolder.
            Optional<Fitted> found =
                    fitter(rank).exactly(plan.tours(), Fitter::tokenM3).filter(each -> each.breaches() == 0);
            solves++;
            if (found.map(this::fitsOftenEnough).orElse(true)) {
                bold = new Bold(rank, bold.best());
                boldestFit = found.isPresent() ? found : boldestFit;
            } else {
                fails = rank;
            }
        }
        Search finisher = feedback.search(brief.in(poor(bold.rank())));
        return new Bold(
                bold.rank(),
                bold.best().orBetter(boldestFit.flatMap(finisher::finish).filter(this::fitsOftenEnough), brief.calm()));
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

    private boolean fitsOftenEnough(Fitted plan) {
        return fitsOftenEnough(plan.targets(), plan.schedule());
    }

    /** On its own routes. Sequencing it again could only raise the share. */
    private boolean fitsOftenEnough(List<Target> targets, Schedule routes) {
        return futures.stream()
                        .filter(future -> Glance.fits(future, targets, routes))
                        .count()
                >= FITTING_SHARE * SCENARIOS;
    }
}
