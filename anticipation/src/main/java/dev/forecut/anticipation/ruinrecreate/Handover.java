package dev.forecut.anticipation.ruinrecreate;

import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Stops;
import java.util.SplittableRandom;

/** Two machines of a system trade the rest of their routes, from some stop on and for some periods. */
final class Handover {
    private final Draft draft;
    private final Sequencing problem;
    private final IdleStops idleStops;
    private final SplittableRandom random;

    Handover(Draft draft, IdleStops idleStops, SplittableRandom random) {
        this.draft = draft;
        this.idleStops = idleStops;
        this.random = random;
        problem = draft.problem;
    }

    /**
     * Trades routes from a random stop of each machine in the period. The trade runs to the end of the horizon, or to a
     * random stop in a period soon after. It ends sooner where a ban or a hold forbids it.
     */
    void atRandom(int machine, int other, int period) {
        RuinRecreateTuning.TrialMix mix = draft.tuning.trialMix();
        // Long trades take longer to price, so they are drawn less often. Each length gets about the same time.
        int last = random.nextBoolean()
                ? draft.end
                : Math.min(
                        draft.end,
                        period - 1 + (int) (mix.handoverScale() / (mix.handoverCeiling() - random.nextDouble())));
        for (int each : new int[] {machine, other}) {
            idleStops.strip(each, period);
            if (last < draft.end) {
                idleStops.strip(each, last);
            }
        }
        for (int now = period; now <= last && now < draft.end; now++) {
            int[] mine = draft.stops(machine, now);
            int[] theirs = draft.stops(other, now);
            int myFrom = now == period ? random.nextInt(mine.length + 1) : 0;
            int theirFrom = now == period ? random.nextInt(theirs.length + 1) : 0;
            int myTo = now == last ? random.nextInt(myFrom, mine.length + 1) : mine.length;
            int theirTo = now == last ? random.nextInt(theirFrom, theirs.length + 1) : theirs.length;
            int growth = (theirTo - theirFrom) - (myTo - myFrom);
            if (Math.max(mine.length + growth, theirs.length - growth) <= problem.rounds(now)) {
                int[] myNew = Stops.splice(mine, myFrom, myTo, theirs, theirFrom, theirTo);
                int[] theirNew = Stops.splice(theirs, theirFrom, theirTo, mine, myFrom, myTo);
                if (!draft.permits.mayTake(machine, now, myNew) || !draft.permits.mayTake(other, now, theirNew)) {
                    return;
                }
                draft.set(machine, now, myNew);
                draft.set(other, now, theirNew);
            }
        }
    }

    /**
     * Lets two machines trade all their stops from a period on. It takes the pair that saves most on the moves into
     * that period, of which the trial must have changed at least one. The trade is made only if the trial then adds
     * less than {@code allowance} to the objective.
     */
    void relink(int period, int system, double allowance) {
        double most = Math.max(1e-9, draft.leastDelta(system) - allowance);
        int one = -1;
        int another = -1;
        for (int machine : problem.fleet(system)) {
            if (idleStops.isStripped(machine, period)
                    || (period > draft.first && idleStops.isStripped(machine, period - 1))) {
                for (int other : problem.fleet(system)) {
                    double saved = link(machine, machine, period)
                            + link(other, other, period)
                            - link(machine, other, period)
                            - link(other, machine, period);
                    if (saved > most && draft.permits.mayTrade(machine, other, period)) {
                        most = saved;
                        one = machine;
                        another = other;
                    }
                }
            }
        }
        for (int now = draft.end - 1; one >= 0 && now >= period; now--) {
            int[] mine = draft.stops(one, now);
            draft.set(one, now, draft.stops(another, now));
            draft.set(another, now, mine);
        }
    }

    /** What it costs a machine to go from where it starts the period to another's next stop. */
    private double link(int machine, int owner, int period) {
        int busy = draft.nextBusy(owner, period);
        return busy == draft.end
                ? 0
                : problem.moveFactor(machine, busy)
                        * draft.operations.rideHours(draft.start(machine, period), draft.stops(owner, busy)[0]);
    }
}
