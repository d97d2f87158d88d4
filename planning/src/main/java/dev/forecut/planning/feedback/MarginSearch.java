package dev.forecut.planning.feedback;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Response;
import dev.forecut.core.model.Uncertainty;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.Tokens;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.Gain;
import dev.forecut.evaluation.Words;
import dev.forecut.planning.judge.Contender;
import dev.forecut.planning.judge.Judge;
import dev.forecut.scoring.Tours;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.VolumePlanner;
import dev.forecut.tactical.model.Stake;
import dev.forecut.tactical.scenarios.Outlook;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the safety margins under which a plan does best in the simulator: factors on whole parameters, such as a little less mill capacity,
 * that its volumes are planned with. This is a coordinate search over scenarios of the planning stream, with the visits and routes held, so
 * it finds a local optimum. Each trial takes a few linear solves and up to 64 replays.
 */
public final class MarginSearch {
    /** These set how much wood a plan moves, so they get a margin whatever is uncertain. */
    private static final List<Parameter> THROUGHPUT = List.of(Parameter.MILL_CAPACITY, Parameter.DEMAND);

    /** These get one if they are uncertain themselves. One on the standing volume would only leave slivers. */
    private static final List<Parameter> LIMITS =
            List.of(Parameter.HAUL_CAPACITY, Parameter.PRODUCTIVITY, Parameter.MACHINE_HOURS, Parameter.YARD_CAPACITY);

    private static final int SCENARIOS = 64;

    /** After each run of so many replays, a trial that is clearly behind is given up. */
    private static final int SCENARIOS_BETWEEN_LOOKS = 8;

    /** The search ends once the trials since its last gain have held so many targets in all. A small case thus tries every margin, and a large one gives up early. */
    private static final int FRUITLESS_TARGETS = 1100;

    private static final double[] STEPS = {0.06, 0.03};
    private static final int MOST_STEPS_IN_A_ROW = 4;

    /** A step must gain this share of the stake. */
    private static final double LEAST_GAIN = 2e-4;

    /** The best margins found, and the plan that has them. */
    public record Found(Outlook outlook, WorkablePlan plan) implements Serializable {
        public String origin() {
            return outlook.margins().isEmpty()
                    ? "It is the same as the plan named expected, because no safety margin was found to pay."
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
    private final Response response;
    private final Solver solver;
    private final WorkablePlan start;
    private final Tours routes;
    private final double leastGain;
    private final List<Conditions> scenarios;
    private final Set<Outlook> tried = new HashSet<>();
    private Outlook best = Outlook.EXPECTED;
    private int fruitlessTargets;
    private @Nullable Fitted bestPlan;
    private Years bestYears;

    private MarginSearch(ForestCase forest, long seed, Response response, WorkablePlan start, Solver solver) {
        this.forest = forest;
        this.response = response;
        this.start = start;
        this.solver = solver;
        routes = start.tours(fitter(Outlook.EXPECTED));
        leastGain = LEAST_GAIN
                * Stake.of(ScenarioGenerator.expected(forest), start.plan()).amount(start.profit());
        scenarios = new ScenarioGenerator(forest, seed).latinHypercube(SCENARIOS);
        bestYears = new Years(start.plan(), start.anticipation().schedule());
    }

    private Fitter fitter(Outlook outlook) {
        return Fitter.of(solver, outlook.conditions(forest), ScenarioGenerator.expected(forest), List.of());
    }

    /** No stop shrinks to a token, and no sliver is left. */
    private Optional<Fitted> fit(Tours tours, Fitter fitter, Deadline deadline) {
        return fitter.withoutSlivers(
                        tours,
                        stop -> Tokens.leastResizedM3(
                                forest, stop.key(fitter.operations).withM3(stop.m3())),
                        deadline)
                .filter(found -> found.breaches() == 0
                        && !start.missesLessThan(found.planned().plan(), ScenarioGenerator.expected(forest)));
    }

    /** Takes the expected-value plan after feedback. */
    public static Found run(
            ForestCase forest, long seed, Response response, WorkablePlan start, Solver solver, Limits limits) {
        Deadline deadline = new Deadline(limits.seconds());
        Feedback feedback = new Feedback(solver, ScenarioGenerator.expected(forest), limits, new SearchEffort(1, seed));
        MarginSearch search = new MarginSearch(forest, seed, response, start, solver);
        boolean isCutShort = !forest.settings().uncertainty().isEmpty() && !search.search(deadline);
        Fitted found = search.bestPlan;
        if (found == null) {
            return new Found(search.best, start.withClock(isCutShort));
        }
        VolumePlanner.Planned before = new VolumePlanner(solver)
                .resizeWithoutSlivers(
                        search.best.conditions(forest), start.plan().targets(), deadline)
                .orElse(found.planned());
        return ByTheClock.mend(
                        found,
                        search.fitter(search.best),
                        (late, fewerHours) ->
                                search.fit(late.tours(), fewerHours, new Deadline(Double.POSITIVE_INFINITY)))
                .map(plan ->
                        new Found(search.best, feedback.onRoutes(before, plan).withClock(isCutShort)))
                .orElseGet(() -> new Found(Outlook.EXPECTED, start.withClock(isCutShort)));
    }

    /** False if the time ran out. */
    private boolean search(Deadline deadline) {
        Set<Parameter> uncertain = forest.settings().uncertainty().stream()
                .map(Uncertainty::parameter)
                .collect(Collectors.toSet());

        for (double step : STEPS) {
            for (Parameter limit : Stream.concat(
                            THROUGHPUT.stream(), LIMITS.stream().filter(uncertain::contains))
                    .toList()) {
                // The crews have no hours beyond the expected ones.
                if (!walk(limit, -step, deadline)
                        && limit != Parameter.MACHINE_HOURS
                        && limit != Parameter.PRODUCTIVITY) {
                    walk(limit, step, deadline);
                }
            }
        }
        return !deadline.hasPassed();
    }

    /** Steps on while that gains. True if the first step did. */
    private boolean walk(Parameter limit, double step, Deadline deadline) {
        for (int taken = 0; taken < MOST_STEPS_IN_A_ROW; taken++) {
            Outlook next = best.withMargin(limit, Math.round(100 * (best.margin(limit) + step)) / 100.0);
            if (deadline.hasPassed()
                    || fruitlessTargets >= FRUITLESS_TARGETS
                    || !tried.add(next)
                    || !keepIfBetter(next, deadline)) {
                return taken > 0;
            }
        }
        return true;
    }

    private boolean keepIfBetter(Outlook outlook, Deadline deadline) {
        Fitted planned = fit(routes, fitter(outlook), deadline).orElse(null);
        Years years = planned == null ? null : new Years(planned.planned().plan(), planned.schedule());
        if (years == null || !gains(years, deadline)) {
            fruitlessTargets += start.plan().targets().size();
            return false;
        }
        fruitlessTargets = 0;
        best = outlook;
        bestPlan = planned;
        bestYears = years;
        return true;
    }

    private boolean gains(Years trial, Deadline deadline) {
        for (int count = SCENARIOS_BETWEEN_LOOKS; !deadline.hasPassed(); count += SCENARIOS_BETWEEN_LOOKS) {
            Gain gain = Gain.of(trial.first(count), bestYears.first(count));
            if (count >= SCENARIOS || gain.high() <= leastGain) {
                return gain.mean() > leastGain;
            }
        }
        return false;
    }

    /** A plan's net profits in the scenarios, each replayed when it is first asked for. */
    private final class Years {
        private final Contender contender;
        private final List<Double> profits = new ArrayList<>();
        private @Nullable Judge judge;

        Years(Plan plan, Schedule schedule) {
            contender = new Contender(forest, plan, schedule, response);
        }

        List<Double> first(int count) {
            judge = judge == null ? contender.judge() : judge;
            while (profits.size() < count) {
                Conditions year = scenarios.get(profits.size());
                profits.add(judge.netProfit(year, judge.replay(year)));
            }
            return List.copyOf(profits.subList(0, count));
        }
    }
}
