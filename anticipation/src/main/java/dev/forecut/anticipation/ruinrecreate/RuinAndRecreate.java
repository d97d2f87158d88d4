package dev.forecut.anticipation.ruinrecreate;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Tolerance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for routes by ruin and recreate under simulated annealing. It heats and cools a few periods at a time, with violations priced,
 * and keeps the outcome only if it is better, so it can be stopped and taken up again at any time. The work is a count of trials from a
 * fixed seed, so the result is the same on every run unless the clock stops it. A trial takes time about linear in a period's jobs.
 */
public final class RuinAndRecreate {
    private static final int STAGES = 30;
    /** Until the routes are feasible, one stage in so many tries changes everywhere, and the others where there is a violation. */
    private static final int BROAD_STAGE_EVERY = 3;

    /** The first sweep makes so many trials for each job, and each later one so many times more, up to a limit. */
    private static final int FIRST_TRIALS_PER_JOB = 30;

    private static final double GROWTH = 1.25;
    private static final int MOST_TRIALS_PER_JOB = 2_000;
    private static final int TRIALS_BETWEEN_CLOCKS = 256;
    private static final int[] STRETCH_PERIODS = {5, 3, 4, 2, 6, 3};
    /** The first temperature lies between these shares of the cost of a move, and the last is this share of it. */
    private static final double LEAST_HEAT = 0.03;

    private static final double MOST_HEAT = 0.3;
    private static final double COOLING = 0.05;
    /** After each stage, a period's weight of violation is multiplied by the first if it has one, and else by the second. */
    private static final double WEIGHT_RISE = 1.3;

    private static final double WEIGHT_FALL = 0.85;
    /** At first, the hours of a mean job cost between one move and so many. */
    private static final double MOST_FIRST_WEIGHT = 15;
    /** For the last stages, every weight is multiplied by this. */
    private static final double LAST_RISE = 100;

    private static final int LAST_STAGES = 2;
    private static final double PROHIBITIVE = 1e5;

    private final Sequencing problem;
    private final Violations violations;
    private final Neighbours neighbours;
    private final int first;
    private final int end;
    private final int[] starts;
    private final SplittableRandom random = new SplittableRandom(1);
    private Standing best;
    private int sweeps;
    private long trialsMade;
    private long trialsAtGain;

    private record Stretch(int from, int to) {}

    private record Standing(Routes routes, double violation, double cost) {
        boolean isWorseThan(double otherViolation, double otherCost) {
            boolean onlyOneIsFeasible = (violation == 0) != (otherViolation == 0);
            return (onlyOneIsFeasible || Math.abs(violation - otherViolation) > 1e-7)
                    ? otherViolation < violation
                    : otherCost < cost * (1 - 1e-10);
        }
    }

    /** The routes to start from may break any rule, or be empty. */
    public RuinAndRecreate(Sequencing problem, Aim aim, Routes start) {
        this(problem, aim, start, 0, problem.periods(), problem.startBlocks());
    }

    /** For the periods from {@code first} up to {@code end} alone. */
    public RuinAndRecreate(Sequencing problem, Aim aim, Routes start, int first, int end, int[] starts) {
        this.problem = problem;
        this.first = first;
        this.end = end;
        this.starts = starts.clone();
        violations = new Violations(problem, aim);
        neighbours = new Neighbours(problem);
        Draft draft = draft(
                aim == Aim.LEAST_UNCUT
                        ? start.within(problem)
                        : start.within(problem).keeping(problem.holds()));
        best = new Standing(draft.routes.copy(), draft.violation(), draft.cost());
        serveAll(draft);
    }

    /** Period by period: first the jobs that a machine stands on, and then the largest. */
    private void serveAll(Draft draft) {
        Arrays.fill(draft.weight, PROHIBITIVE);
        Trials trials = new Trials(draft, neighbours, 0, random);
        for (int period = first; period < end; period++) {
            List<Job> jobs = jobs(period, period + 1, problem.allSystems()).stream()
                    .sorted(Comparator.comparing((Job job) -> IntStream.of(problem.fleet(job.system()))
                                    .noneMatch(machine -> draft.start(machine, job.period()) == job.block()))
                            .thenComparingDouble(job -> -job.m3()))
                    .toList();
            for (Job job : jobs) {
                if (draft.violation(period, job.system()) > 0) {
                    trials.serve(job);
                }
            }
        }
        keepIfBest(draft);
    }

    /** The best so far: those with the least violation, and then the cheapest. */
    public Routes routes() {
        return best.routes().copy();
    }

    /** Made so far. */
    public long trials() {
        return trialsMade;
    }

    public boolean isFeasible() {
        return best.violation() == 0;
    }

    /** Goes on from these routes if they are better. */
    public void offer(Routes routes) {
        keepIfBest(draft(routes.within(problem)));
    }

    /** Sweeps until the patience is spent. */
    public Routes improve(Patience patience, Budget budget) {
        while (hasPatience(patience) && !budget.isOutOfTime()) {
            sweep(problem.allSystems(), false, budget);
        }
        return routes();
    }

    /** The same, or until the routes are feasible. */
    public Routes makeFeasible(Patience patience, Budget budget) {
        while (!isFeasible() && hasPatience(patience) && !budget.isOutOfTime()) {
            sweep(problem.allSystems(), true, budget);
        }
        return routes();
    }

    /** Whether there is still something to gain, and the trials so far leave patience for it. */
    public boolean hasPatience(Patience patience) {
        int jobs = jobs(first, end, problem.allSystems()).size();
        return jobs > 0
                && !(isFeasible() && best.cost() == 0)
                && !patience.isSpent(jobs, trialsMade, trialsMade - trialsAtGain);
    }

    /** Anneals some systems' routes once in each period. If it aims at feasibility and lacks it, only around the violations. */
    public void sweep(int[] systems, Budget budget) {
        sweep(systems, false, budget);
    }

    private void sweep(int[] systems, boolean feasibleIsEnough, Budget budget) {
        double trialsPerJob = Math.min(MOST_TRIALS_PER_JOB, FIRST_TRIALS_PER_JOB * StrictMath.pow(GROWTH, sweeps));
        long trialsBefore = trialsMade;
        int length = STRETCH_PERIODS[sweeps++ % STRETCH_PERIODS.length];
        for (int from = end - first <= length ? first : first - random.nextInt(length); from < end; from += length) {
            if ((isFeasible() && feasibleIsEnough) || budget.isOutOfTime()) {
                break;
            }
            Draft draft = draft(best.routes());
            Stretch stretch = new Stretch(Math.max(first, from), Math.min(end, from + length));
            List<Job> jobs = jobs(stretch.from(), stretch.to(), systems);
            if (violations.aim != Aim.FEASIBILITY
                    || isFeasible()
                    || IntStream.range(stretch.from(), stretch.to()).anyMatch(draft::isViolated)) {
                anneal(draft, stretch, jobs, (long) (trialsPerJob * jobs.size()), budget);
            }
        }
        if (trialsMade == trialsBefore) {
            // Patience must run out even if no violation is near these systems' jobs.
            trialsMade += (long) trialsPerJob;
        }
    }

    private void anneal(Draft draft, Stretch stretch, List<Job> jobs, long allTrials, Budget budget) {
        if (jobs.isEmpty()) {
            return;
        }
        double moveCost = moveCost(draft);
        double jobHours = Math.max(
                Tolerance.FIT_HOURS,
                jobs.stream().mapToDouble(Job::standardHours).average().orElseThrow());
        double heat = moveCost * LEAST_HEAT * StrictMath.pow(MOST_HEAT / LEAST_HEAT, random.nextDouble());
        double weight = moveCost / jobHours * StrictMath.pow(MOST_FIRST_WEIGHT, random.nextDouble());
        Arrays.fill(draft.weight, PROHIBITIVE * weight);
        int from = Math.max(first, stretch.from() - 1);
        int to = Math.min(end, stretch.to() + 1);
        Arrays.fill(draft.weight, from, to, weight);
        Trials trials = new Trials(draft, neighbours, moveCost, random);
        List<Job> troubled = violations.aim == Aim.FEASIBILITY
                ? jobs.stream().filter(job -> draft.isViolated(job.period())).toList()
                : List.of();
        long stageTrials = allTrials / STAGES + 1;
        for (int stage = 0; stage < STAGES; stage++) {
            double temperature = heat * StrictMath.pow(COOLING, stage / (STAGES - 1.0));
            List<Job> seeds = stage % BROAD_STAGE_EVERY == 0 || troubled.isEmpty() ? jobs : troubled;
            for (long trial = 0; trial < stageTrials; trial++) {
                if (trial % TRIALS_BETWEEN_CLOCKS == 0 && budget.isOutOfTime()) {
                    return;
                }
                trialsMade++;
                if (trials.tryAround(
                        seeds.get(random.nextInt(seeds.size())),
                        1e-12 - temperature * StrictMath.log(1 - random.nextDouble()))) {
                    keepIfBest(draft);
                }
            }
            for (int period = from; period < to; period++) {
                draft.weight[period] *= stage + 1 == STAGES - LAST_STAGES
                        ? LAST_RISE
                        : draft.isViolated(period) ? WEIGHT_RISE : WEIGHT_FALL;
            }
        }
    }

    /** The mean of the draft's lowbed moves. */
    private double moveCost(Draft draft) {
        int lowbedMoves = 0;
        double lowbedHours = 0;
        for (int period = first; period < end; period++) {
            lowbedHours += draft.lowbedHours(period);
            for (int machine = 0; machine < problem.machines(); machine++) {
                int from = draft.start(machine, period);
                for (int block : draft.stops(machine, period)) {
                    lowbedMoves += draft.operations.rideHours(from, block) > 0 ? 1 : 0;
                    from = block;
                }
            }
        }
        return lowbedHours > 0 ? lowbedHours / lowbedMoves : 1;
    }

    /** By period. */
    private List<Job> jobs(int from, int to, int[] systems) {
        return IntStream.range(from, to)
                .boxed()
                .flatMap(period ->
                        IntStream.of(systems).boxed().flatMap(system -> Stream.of(problem.jobs(period, system))))
                .toList();
    }

    private Draft draft(Routes routes) {
        return new Draft(violations, problem, routes, first, end, starts);
    }

    private void keepIfBest(Draft draft) {
        double violation = draft.violation();
        if (violation <= best.violation() + 1e-7 && best.isWorseThan(violation, draft.cost())) {
            best = new Standing(draft.routes.copy(), violation, draft.cost());
            trialsAtGain = trialsMade;
        }
    }
}
