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

    private final RuinRecreateTuning tuning;
    private final RuinRecreateTuning.Annealing annealing;
    private final Sequencing problem;
    private final Violations violations;
    private final Neighbours neighbours;
    private final int first;
    private final int end;
    private final int[] starts;
    private final SplittableRandom random;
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

    /**
     * Searches only the periods from {@code first} up to {@code end}, with the machines on the given blocks at first.
     */
    public RuinAndRecreate(Sequencing problem, Aim aim, Routes start, int first, int end, int[] starts) {
        this(problem, aim, start, first, end, starts, RuinRecreateTuning.DEFAULT);
    }

    RuinAndRecreate(
            Sequencing problem, Aim aim, Routes start, int first, int end, int[] starts, RuinRecreateTuning tuning) {
        this.tuning = tuning;
        annealing = tuning.annealing();
        random = new SplittableRandom(tuning.seed());
        this.problem = problem;
        this.first = first;
        this.end = end;
        this.starts = starts.clone();
        violations = new Violations(problem, aim, tuning);
        neighbours = new Neighbours(problem);
        Draft draft = draft(
                aim == Aim.LEAST_UNCUT
                        ? start.within(problem)
                        : start.within(problem).keeping(problem.holds()));
        best = new Standing(draft.routes.copy(), draft.violation(), draft.cost());
        serveAll(draft);
    }

    /**
     * Builds the first routes period by period. Jobs on which a machine already stands come first, then the largest.
     */
    private void serveAll(Draft draft) {
        Arrays.fill(draft.weight, annealing.prohibitiveWeight());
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

    /** Gives the best routes so far, which have the least violation and, among those, the lowest cost. */
    public Routes routes() {
        return best.routes().copy();
    }

    /** Gives the number of trials made so far. */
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

    /** Sweeps until the routes are feasible or the patience is spent. */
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
                && !patience.isSpent(tuning.sweeps(), jobs, trialsMade, trialsMade - trialsAtGain);
    }

    /**
     * Anneals some systems' routes once in each period. A search that has yet to reach its aim of feasibility skips the
     * stretches without a violation.
     */
    public void sweep(int[] systems, Budget budget) {
        sweep(systems, false, budget);
    }

    private void sweep(int[] systems, boolean feasibleIsEnough, Budget budget) {
        double trialsPerJob = Math.min(
                tuning.sweeps().mostTrialsPerJob(),
                tuning.sweeps().firstTrialsPerJob()
                        * StrictMath.pow(tuning.sweeps().growth(), sweeps));
        long trialsBefore = trialsMade;
        int length = tuning.sweeps()
                .stretchPeriods()
                .get(sweeps++ % tuning.sweeps().stretchPeriods().size());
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
        double heat = moveCost
                * annealing.leastHeat()
                * StrictMath.pow(annealing.mostHeat() / annealing.leastHeat(), random.nextDouble());
        double weight = moveCost / jobHours * StrictMath.pow(annealing.mostFirstWeight(), random.nextDouble());
        Arrays.fill(draft.weight, annealing.prohibitiveWeight() * weight);
        int from = Math.max(first, stretch.from() - 1);
        int to = Math.min(end, stretch.to() + 1);
        Arrays.fill(draft.weight, from, to, weight);
        Trials trials = new Trials(draft, neighbours, moveCost, random);
        List<Job> troubled = violations.aim == Aim.FEASIBILITY
                ? jobs.stream().filter(job -> draft.isViolated(job.period())).toList()
                : List.of();
        long stageTrials = allTrials / annealing.stages() + 1;
        for (int stage = 0; stage < annealing.stages(); stage++) {
            double temperature = heat * StrictMath.pow(annealing.cooling(), stage / (annealing.stages() - 1.0));
            List<Job> seeds = stage % annealing.broadStageEvery() == 0 || troubled.isEmpty() ? jobs : troubled;
            for (long trial = 0; trial < stageTrials; trial++) {
                if (trial % tuning.sweeps().trialsBetweenClocks() == 0 && budget.isOutOfTime()) {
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
                draft.weight[period] *= stage + 1 == annealing.stages() - annealing.lastStages()
                        ? annealing.lastRise()
                        : draft.isViolated(period) ? annealing.weightRise() : annealing.weightFall();
            }
        }
    }

    /** Gives the mean hours of the draft's lowbed moves, or 1 if it has none. */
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

    /** Lists some systems' jobs in order of period. */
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
