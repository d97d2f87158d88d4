package dev.forecut.anticipation.anneal;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Improves routes by simulated annealing. It heats and cools a few periods at a time, with violations priced, and keeps the outcome only
 * if it is better. The work is a count of trials from a fixed seed, so the result is the same on every run unless the clock stops it. A stretch takes 300 × (targets + machines) trials, and a trial shares the work of the periods that it changes.
 */
public final class Annealer {
    private static final int STAGES = 20;
    private static final int MOST_SWEEPS = 5;
    private static final long MOST_TRIALS = 700_000;
    private static final int TRIALS_PER_JOB = 300;
    private static final int TRIALS_BETWEEN_CLOCKS = 256;
    private static final int[] STRETCH_PERIODS = {5, 6, 3, 4};
    /** A stretch starts at this temperature, in hours of moving, and ends at this share of it. */
    private static final double HEAT_HOURS = 0.6;

    private static final double COOLING = 0.05;
    /** An hour of violation starts at this share of the cost of an hour of moving, and ends so many times dearer. */
    private static final double FIRST_PRICE = 0.2;

    private static final double PRICE_RISE = 20;
    /** Heat and price vary by up to this factor from one stretch to the next. */
    private static final double SPREAD = 3;

    private final Sequencing problem;
    private final Aim aim;
    private final Violations violations;
    private final int first;
    private final int end;
    private final int[] starts;
    /** What an hour of moving costs. It sets the scale of temperatures and prices. */
    private final double moneyPerHour;

    public Annealer(Sequencing problem, Aim aim) {
        this(problem, aim, 0, problem.periods(), problem.startBlocks());
    }

    /** For the periods from {@code first} up to {@code end} alone. */
    public Annealer(Sequencing problem, Aim aim, int first, int end, int[] starts) {
        this.problem = problem;
        this.aim = aim;
        this.first = first;
        this.end = end;
        this.starts = starts.clone();
        violations = new Violations(problem, aim);
        double costPerHour = problem.forest().settings().moves().lowbedCostPerHour();
        moneyPerHour = costPerHour > 0 ? costPerHour : 1;
    }

    /** Adds stops to the given systems' routes, period by period, while any gains. Even with no time it goes over the targets once. */
    public Routes build(Routes routes, int[] systems, Budget budget) {
        Draft draft = new Draft(problem, violations, routes, first, end, starts);
        Arrays.fill(draft.weight, 1000 * moneyPerHour);
        for (int period = first; period < end; period++) {
            for (int system : systems) {
                Construction construction = new Construction(draft, period, system);
                boolean gained = construction.addStops();
                while (gained && !budget.isOutOfTime()) {
                    gained = construction.addStops();
                }
            }
        }
        return draft.routes;
    }

    /**
     * The best routes met, which are no worse than those given. Only the given systems are changed. It stops
     * after {@code patience} sweeps of the horizon in a row that gain nothing, or on feasible routes that cost at most {@code goodEnough}.
     */
    public Routes improve(Routes routes, int[] systems, int patience, double goodEnough, Budget budget) {
        SplittableRandom random = new SplittableRandom(1);
        Standing best = Standing.of(new Draft(problem, violations, routes, first, end, starts));
        long trialsLeft = MOST_TRIALS * patience;
        int[] machines = IntStream.of(systems)
                .flatMap(system -> IntStream.of(problem.fleet(system)))
                .toArray();
        int sweepsWithoutGain = 0;
        for (int sweep = 0;
                sweep < MOST_SWEEPS * patience && sweepsWithoutGain < patience && machines.length > 0;
                sweep++) {
            Standing before = best;
            int length = STRETCH_PERIODS[sweep % STRETCH_PERIODS.length];
            for (int from = end - first <= length ? first : first - random.nextInt(length);
                    from < end;
                    from += length) {
                if ((best.violation() == 0 && best.cost() <= goodEnough) || trialsLeft < 0 || budget.isOutOfTime()) {
                    return best.routes();
                }
                Draft draft = new Draft(problem, violations, best.routes(), first, end, starts);
                Stretch stretch = new Stretch(Math.max(first, from), Math.min(end, from + length), machines);
                // Until the routes are feasible, the effort goes where they are not.
                if (aim == Aim.LEAST_UNCUT
                        || best.violation() == 0
                        || IntStream.range(stretch.from, Math.min(end, stretch.to + 1))
                                .anyMatch(period -> draft.violation(period) > 0)) {
                    trialsLeft -= stretch.trials();
                    best = stretch.anneal(draft, best, random, budget);
                }
            }
            sweepsWithoutGain = best.isBetterThan(before) ? 0 : sweepsWithoutGain + 1;
        }
        return best.routes();
    }

    private record Standing(Routes routes, double violation, double cost) {
        static Standing of(Draft draft) {
            return new Standing(draft.routes, draft.violation(), draft.cost());
        }

        boolean isBetterThan(Standing other) {
            return Math.abs(violation - other.violation) > 1e-7
                    ? violation < other.violation
                    : cost < other.cost - 1e-7;
        }
    }

    /** A few periods that are heated and cooled together. */
    private final class Stretch {
        final int from;
        final int to;
        private final int[] machines;

        Stretch(int from, int to, int[] machines) {
            this.from = from;
            this.to = to;
            this.machines = machines;
        }

        long trials() {
            int[] systems =
                    IntStream.of(machines).map(problem::systemOf).distinct().toArray();
            return TRIALS_PER_JOB
                    * (machines.length
                            + IntStream.range(from, to)
                                    .mapToLong(period -> IntStream.of(systems)
                                            .map(system -> problem.jobs(period, system).length)
                                            .sum())
                                    .sum());
        }

        Standing anneal(Draft draft, Standing incumbent, SplittableRandom random, Budget budget) {
            Standing best = incumbent;
            Neighbourhood neighbourhood = new Neighbourhood(draft, random);
            double heat = HEAT_HOURS * StrictMath.pow(SPREAD, random.nextDouble(-1, 1));
            double price =
                    (aim == Aim.FEASIBILITY ? FIRST_PRICE : 1) * StrictMath.pow(SPREAD, random.nextDouble(-1, 1));
            long trials = trials() / STAGES;
            for (int stage = 0; stage < STAGES; stage++) {
                double progress = stage / (STAGES - 1.0);
                double temperature = stage >= STAGES - 2 ? 0 : moneyPerHour * heat * StrictMath.pow(COOLING, progress);
                Arrays.fill(
                        draft.weight,
                        moneyPerHour * (stage >= STAGES - 2 ? 1e5 : price * StrictMath.pow(PRICE_RISE, progress)));
                for (long trial = 0;
                        trial < trials && (trial % TRIALS_BETWEEN_CLOCKS > 0 || !budget.isOutOfTime());
                        trial++) {
                    int machine = machines[random.nextInt(machines.length)];
                    if (neighbourhood.propose(machine, random.nextInt(from, to))) {
                        draft.keepIfBelow(
                                problem.systemOf(machine),
                                1e-9 - temperature * StrictMath.log(1 - random.nextDouble()));
                    } else {
                        draft.undo();
                    }
                }
                Standing now = Standing.of(draft);
                best = now.isBetterThan(best) ? new Standing(draft.routes.copy(), now.violation(), now.cost()) : best;
            }
            return best;
        }
    }
}
