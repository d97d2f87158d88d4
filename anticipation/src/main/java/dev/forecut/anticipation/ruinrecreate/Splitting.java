package dev.forecut.anticipation.ruinrecreate;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Stops;
import dev.forecut.anticipation.problem.Worksites;
import dev.forecut.anticipation.work.WorkSharing;
import dev.forecut.core.model.Tolerance;
import java.util.Arrays;

/**
 * Sends machines to share jobs, where some lack the hours for theirs or fall below their quotas. Each step shares the period's work
 * exactly, and adds the one stop that promises most.
 */
final class Splitting {
    private final Draft draft;
    private final Sequencing problem;
    private final Violations violations;
    private final CheapestDetour detour;
    /** By job: the m³ more that would be cut if another machine came to it. */
    private double[] reliefM3 = new double[0];

    private final boolean[] isOverloaded;
    private final int[] overloaded;

    private double bestGain;
    private int bestMachine;
    private int bestBlock;
    private int bestPlace;

    Splitting(Draft draft, CheapestDetour detour) {
        this.draft = draft;
        this.detour = detour;
        problem = draft.problem;
        violations = draft.violations;
        isOverloaded = new boolean[problem.machines()];
        overloaded = new int[problem.machines()];
    }

    /**
     * Adds stops until the period's work fits. It gives up once the trial is sure to add {@code allowance} to the
     * objective.
     */
    void split(int period, int system, double allowance) {
        int[] fleet = problem.fleet(system);
        int mostSplits = draft.tuning.trialMix().splitsPerHelper() * (fleet.length - 1);
        for (int step = 0; step < mostSplits && draft.leastDelta(system) < allowance; step++) {
            WorkSharing sharing = draft.share(period, system);
            if (sharing.fits()) {
                return;
            }
            findRelief(period, system, sharing);
            bestGain = 0;
            for (int machine : fleet) {
                if (draft.hasRoundToSpare(machine, period)
                        && sharing.spareStandardHours(machine) > Tolerance.FIT_HOURS) {
                    weigh(machine, period, sharing);
                }
            }
            if (bestGain == 0) {
                return;
            }
            draft.set(bestMachine, period, Stops.insert(draft.stops(bestMachine, period), bestPlace, bestBlock));
        }
    }

    /**
     * Works out how much more would be cut if another machine came to each job. Help counts on a job that is partly
     * uncut, and on any other job of a machine that it would free for the uncut one.
     */
    private void findRelief(int period, int system, WorkSharing sharing) {
        Worksites sites = problem.sites(period, system);
        reliefM3 = reliefM3.length < sites.jobs().length ? new double[sites.jobs().length] : reliefM3;
        Arrays.fill(isOverloaded, false);
        int found = 0;
        for (Job job : sites.jobs()) {
            reliefM3[job.index()] = sharing.isVisited(job) ? sharing.uncutStandardHours(job) * job.m3PerHour() : 0;
            found = reliefM3[job.index()] > 1e-6 ? addVisitors(job, found) : found;
        }
        for (int index = 0; index < found; index++) {
            for (int block : draft.stops(overloaded[index], period)) {
                Job job = sites.jobAt(block);
                if (job != null && sharing.cutM3(overloaded[index], job) > 1e-6) {
                    reliefM3[job.index()] =
                            Math.min(sharing.uncutM3(), reliefM3[job.index()] + sharing.cutM3(overloaded[index], job));
                    found = addVisitors(job, found);
                }
            }
        }
    }

    private int addVisitors(Job job, int known) {
        int found = known;
        for (int machine : problem.fleet(job.system())) {
            if (!isOverloaded[machine] && Stops.indexOf(draft.stops(machine, job.period()), job.block()) >= 0) {
                isOverloaded[machine] = true;
                overloaded[found++] = machine;
            }
        }
        return found;
    }

    private void weigh(int machine, int period, WorkSharing sharing) {
        double lacksM3 = problem.quotaM3(machine, period) - sharing.cutM3(machine);
        double lowbedLeft = problem.lowbedHours(period) - draft.lowbedHours(period);
        for (Job job : problem.jobs(period, problem.systemOf(machine))) {
            if ((reliefM3[job.index()] > 1e-6 || lacksM3 > Tolerance.FIT_M3)
                    && Stops.indexOf(draft.stops(machine, period), job.block()) < 0
                    && draft.permits.mayStop(machine, period, job.block())) {
                detour.find(machine, period, job.block());
                double roomM3 = Math.min(
                        job.m3(),
                        (sharing.spareStandardHours(machine) - problem.pace(machine, period) * detour.hours)
                                * job.m3PerHour());
                double mended = violations.ofUncut(Math.min(roomM3, reliefM3[job.index()]))
                        + violations.ofQuota(Math.max(0, Math.min(roomM3, lacksM3)));
                double gain =
                        draft.weight[period] * (mended - detour.violation(machine, period, lowbedLeft)) - detour.cost;
                if (gain > bestGain) {
                    bestGain = gain;
                    bestMachine = machine;
                    bestBlock = job.block();
                    bestPlace = detour.place;
                }
            }
        }
    }
}
