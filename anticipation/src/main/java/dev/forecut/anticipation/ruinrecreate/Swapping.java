package dev.forecut.anticipation.ruinrecreate;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Stops;
import dev.forecut.anticipation.problem.Worksites;
import dev.forecut.anticipation.work.WorkSharing;
import dev.forecut.core.model.Tolerance;

/**
 * Relieves a machine that lacks hours by swapping one of its jobs for a smaller one of a machine that has some to spare. Each takes the
 * other's job at its cheapest place, as in Vidal's SWAP* (2022). Inserting jobs one by one seldom fills the hours exactly, and this looks
 * at every pair.
 */
final class Swapping {

    private final Draft draft;
    private final Sequencing problem;
    private final CheapestDetour detour;

    private double bestGain;
    private int bestGiver;
    private int bestTaker;
    private int[] giverStops = Routes.NO_STOPS;
    private int[] takerStops = Routes.NO_STOPS;
    /** What the last call of {@link #replace} adds to the objective, and to the standard hours. */
    private double addedCost;

    private double addedHours;

    Swapping(Draft draft, CheapestDetour detour) {
        this.draft = draft;
        this.detour = detour;
        problem = draft.problem;
    }

    /**
     * Makes the best swaps in a period, one after another. It gives up once the trial is sure to add {@code allowance}
     * to the objective.
     */
    void swap(int period, int system, double allowance) {
        int[] fleet = problem.fleet(system);
        int mostSwaps = draft.tuning.trialMix().mostSwaps();
        for (int step = 0; step < mostSwaps && fleet.length > 1 && draft.leastDelta(system) < allowance; step++) {
            WorkSharing sharing = draft.share(period, system);
            bestGain = 0;
            for (int giver : sharing.uncutM3() > 0 ? fleet : new int[0]) {
                double lacksHours = sharing.spareStandardHours(giver) > Tolerance.FIT_HOURS
                        ? 0
                        : uncutHours(giver, period, sharing);
                for (int taker : lacksHours > Tolerance.FIT_HOURS ? fleet : new int[0]) {
                    if (sharing.spareStandardHours(taker) > Tolerance.FIT_HOURS) {
                        weigh(period, giver, lacksHours, taker, sharing.spareStandardHours(taker));
                    }
                }
            }
            if (bestGain == 0) {
                return;
            }
            draft.set(bestGiver, period, giverStops);
            draft.set(bestTaker, period, takerStops);
        }
    }

    private double uncutHours(int machine, int period, WorkSharing sharing) {
        double hours = 0;
        for (int block : draft.stops(machine, period)) {
            Job job = problem.jobAt(period, problem.systemOf(machine), block);
            hours += job == null ? 0 : sharing.uncutStandardHours(job);
        }
        return hours;
    }

    private void weigh(int period, int giver, double lacksHours, int taker, double spareHours) {
        Worksites sites = problem.sites(period, problem.systemOf(giver));
        int[] mine = draft.stops(giver, period);
        int[] theirs = draft.stops(taker, period);
        double weight = draft.weight[period];
        for (int given = 0; given < mine.length; given++) {
            Job larger = sites.jobAt(mine[given]);
            for (int taken = 0; larger != null && taken < theirs.length; taken++) {
                Job smaller = sites.jobAt(theirs[taken]);
                double shifted = smaller == null ? 0 : larger.standardHours() - smaller.standardHours();
                if (weight * mended(lacksHours, shifted, spareHours, shifted) > bestGain
                        && Stops.indexOf(mine, theirs[taken]) < 0
                        && Stops.indexOf(theirs, mine[given]) < 0
                        && draft.permits.mayStop(giver, period, theirs[taken])
                        && draft.permits.mayStop(taker, period, mine[given])) {
                    int[] myNew = replace(giver, period, given, theirs[taken]);
                    double cost = addedCost;
                    double relief = shifted - addedHours;
                    int[] theirNew = replace(taker, period, taken, mine[given]);
                    double gain =
                            weight * mended(lacksHours, relief, spareHours, shifted + addedHours) - cost - addedCost;
                    if (gain > bestGain) {
                        bestGain = gain;
                        bestGiver = giver;
                        bestTaker = taker;
                        giverStops = myNew;
                        takerStops = theirNew;
                    }
                }
            }
        }
    }

    private static double mended(double lacksHours, double relief, double spareHours, double burden) {
        return Math.min(lacksHours, relief) - Math.max(0, burden - spareHours);
    }

    /** The machine's route without one stop, and with another block at its cheapest place. */
    private int[] replace(int machine, int period, int index, int block) {
        int[] stops = draft.stops(machine, period);
        int[] others = Stops.remove(stops, index);
        detour.measure(machine, period, others, index, stops[index]);
        addedCost = -detour.cost;
        addedHours = -detour.hours;
        detour.find(machine, period, others, block);
        addedCost += detour.cost;
        addedHours = problem.pace(machine, period) * (addedHours + detour.hours);
        return Stops.insert(others, detour.place, block);
    }
}
