package dev.forecut.anticipation.ruinrecreate;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Stops;
import dev.forecut.anticipation.work.WorkSharing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** Gives each job that no machine stops on to the one whose detour and lack of hours cost least. It takes jobs × stops steps. */
final class Reinsertion {
    private final Draft draft;
    private final Sequencing problem;
    private final Violations violations;
    private final IdleStops idleStops;
    private final CheapestDetour detour;
    private final SplittableRandom random;
    /** By machine, as estimated: the standard hours that it has left, and the m³ that it lacks of its quota. */
    private final double[] spareHours;

    private final double[] lacksM3;
    private final List<Job> waiting = new ArrayList<>();
    private double lowbedLeft;

    /** Work that a machine has no hours for adds at most this to the objective, since another could come to help. */
    double helpCost = Double.POSITIVE_INFINITY;

    Reinsertion(Draft draft, IdleStops idleStops, CheapestDetour detour, SplittableRandom random) {
        this.draft = draft;
        this.idleStops = idleStops;
        this.detour = detour;
        this.random = random;
        problem = draft.problem;
        violations = draft.violations;
        spareHours = new double[problem.machines()];
        lacksM3 = new double[problem.machines()];
    }

    /**
     * Inserts up to {@code most} of the jobs that no machine visits. Their order is random, or by size, or by distance
     * from the seed block.
     */
    void insertAll(int period, int system, int seedBlock, int most) {
        WorkSharing sharing = takeStock(period, system);
        waiting.clear();
        for (Job job : problem.jobs(period, system)) {
            if (!sharing.isVisited(job) && !draft.permits.isGivenUp(job)) {
                waiting.add(job);
                Collections.swap(waiting, waiting.size() - 1, random.nextInt(waiting.size()));
            }
        }
        waiting.subList(Math.min(most, waiting.size()), waiting.size()).clear();
        RuinRecreateTuning.Recreate tuning = draft.tuning.recreate();
        int largestUntil = tuning.randomOrders() + tuning.largestFirstOrders();
        int furthestUntil = largestUntil + tuning.furthestFirstOrders();
        int order = random.nextInt(furthestUntil + tuning.nearestFirstOrders());
        if (order >= tuning.randomOrders()) {
            sortWaiting(
                    order < largestUntil
                            ? job -> -job.standardHours()
                            : job -> (order < furthestUntil ? -1 : 1)
                                    * draft.operations.rideHours(seedBlock, job.block()));
        }
        for (Job job : waiting) {
            insert(job);
        }
    }

    /** Uses an insertion sort, since few jobs wait. */
    private void sortWaiting(ToDoubleFunction<Job> key) {
        for (int sorted = 1; sorted < waiting.size(); sorted++) {
            Job job = waiting.get(sorted);
            double value = key.applyAsDouble(job);
            int place = sorted;
            for (; place > 0 && key.applyAsDouble(waiting.get(place - 1)) > value; place--) {
                waiting.set(place, waiting.get(place - 1));
            }
            waiting.set(place, job);
        }
    }

    void insertOne(Job job) {
        if (!takeStock(job.period(), job.system()).isVisited(job)) {
            insert(job);
        }
    }

    private WorkSharing takeStock(int period, int system) {
        WorkSharing sharing = draft.shareRoughly(period, system);
        for (int machine : problem.fleet(system)) {
            spareHours[machine] = sharing.spareStandardHours(machine);
            lacksM3[machine] = problem.quotaM3(machine, period) - sharing.cutM3(machine);
        }
        lowbedLeft = problem.lowbedHours(period) - draft.lowbedHours(period);
        return sharing;
    }

    private void insert(Job job) {
        int period = job.period();
        double weight = draft.weight[period];
        double least = violations.aim == Aim.FEASIBILITY
                ? Double.POSITIVE_INFINITY
                : weight * (violations.ofUncut(job.m3()) + violations.ofSkippedJobs(1));
        int best = -1;
        int bestPlace = 0;
        for (int machine : problem.fleet(job.system())) {
            if (problem.canCut(machine, period)
                    && draft.hasRoundToSpare(machine, period)
                    && draft.permits.mayStop(machine, period, job.block())) {
                detour.find(machine, period, job.block());
                double cost = detour.cost + shortageCost(machine, job, weight);
                cost += cost < least ? weight * detour.violation(machine, period, lowbedLeft) : 0;
                if (cost < least) {
                    least = cost;
                    best = machine;
                    bestPlace = detour.place;
                }
            }
        }
        if (best >= 0) {
            spareHours[best] += problem.pace(best, period) * draft.moveHours(best, period);
            draft.set(best, period, Stops.insert(draft.stops(best, period), bestPlace, job.block()));
            idleStops.strip(best, period);
            spareHours[best] = Math.max(
                    0,
                    spareHours[best]
                            - problem.pace(best, period) * draft.moveHours(best, period)
                            - job.standardHours());
            lacksM3[best] -= job.m3();
            lowbedLeft = problem.lowbedHours(period) - draft.lowbedHours(period);
        }
    }

    /**
     * Prices what the machine would leave uncut after the last detour found, less what the job gives towards its quota.
     */
    private double shortageCost(int machine, Job job, double weight) {
        double room = spareHours[machine] - problem.pace(machine, job.period()) * detour.hours;
        double uncutM3 = Math.max(0, job.m3() - room * job.m3PerHour());
        double cost =
                uncutM3 > 0 ? Math.min(weight * violations.ofUncut(uncutM3), helpCost * (1 + uncutM3 / job.m3())) : 0;
        return lacksM3[machine] > 0
                ? cost - Math.min(helpCost, weight * violations.ofQuota(Math.min(lacksM3[machine], job.m3())))
                : cost;
    }
}
