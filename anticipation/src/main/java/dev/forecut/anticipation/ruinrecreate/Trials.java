package dev.forecut.anticipation.ruinrecreate;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Stops;
import java.util.SplittableRandom;

/** Tries changes to a draft. Each trial ruins some routes and recreates them, and the draft's one evaluator decides whether it stays. */
final class Trials {

    private final RuinRecreateTuning.TrialMix mix;
    private final RuinRecreateTuning.Recreate recreate;
    private final Draft draft;
    private final Sequencing problem;
    private final SplittableRandom random;
    private final IdleStops idleStops;
    private final CheapestDetour detour;
    private final StringRemoval removal;
    private final Reinsertion reinsertion;
    private final Swapping swapping;
    private final Splitting splitting;
    private final Handover handover;
    private final double moveCost;

    /** The move cost is about what one move adds to the objective. */
    Trials(Draft draft, Neighbours neighbours, double moveCost, SplittableRandom random) {
        this.draft = draft;
        this.random = random;
        this.moveCost = moveCost;
        problem = draft.problem;
        mix = draft.tuning.trialMix();
        recreate = draft.tuning.recreate();
        idleStops = new IdleStops(draft, neighbours, random);
        detour = new CheapestDetour(draft, random);
        removal = new StringRemoval(draft, idleStops, neighbours, random);
        reinsertion = new Reinsertion(draft, idleStops, detour, random);
        swapping = new Swapping(draft, detour);
        splitting = new Splitting(draft, detour);
        handover = new Handover(draft, idleStops, random);
    }

    /** Gives a job a machine if it has none, and helpers if that one lacks the hours. */
    void serve(Job job) {
        idleStops.beginTrial();
        reinsertion.insertOne(job);
        splitting.split(job.period(), job.system(), Double.POSITIVE_INFINITY);
        draft.keepIfBelow(job.system(), 0);
    }

    /** Tries one change around a job, and keeps it if it adds less than {@code allowance} to the objective. */
    boolean tryAround(Job job, double allowance) {
        int period = job.period();
        int system = job.system();
        int[] fleet = problem.fleet(system);
        int from = period;
        int to = period;
        idleStops.beginTrial();
        draft.permits.waivesHolds = draft.violations.aim == Aim.LEAST_UNCUT
                && problem.holds().bindIn(period)
                && random.nextDouble() < mix.waiverShare();
        double kind = random.nextDouble();
        if (kind < mix.nudgeShare()) {
            nudge(
                    fleet[random.nextInt(fleet.length)],
                    period > draft.first && random.nextInt(mix.nudgesPerEarlier()) == 0 ? period - 1 : period);
            return draft.keepIfBelow(system, allowance);
        } else if (kind < mix.nudgeShare() + mix.handoverShare() && fleet.length > 1) {
            int member = random.nextInt(fleet.length);
            handover.atRandom(
                    fleet[member], fleet[(member + 1 + random.nextInt(fleet.length - 1)) % fleet.length], period);
        } else {
            from = kind > 1 - mix.twoPeriodShare() / 2 ? Math.max(draft.first, period - 1) : period;
            to = kind > 1 - mix.twoPeriodShare() && from == period ? Math.min(draft.end - 1, period + 1) : period;
            ruinAndRecreate(from, to, system, job.block());
            for (int boundary = from; boundary <= Math.min(to + 1, draft.end - 1); boundary++) {
                handover.relink(boundary, system, allowance + idleStops.saved());
            }
        }
        if (draft.leastDelta(system) >= allowance + idleStops.saved() + moveCost) {
            draft.undo();
            return false;
        }
        idleStops.restore();
        detour.isOpenEnded = false;
        for (int now = from; now <= to; now++) {
            if (random.nextDouble() < mix.swapShare()) {
                swapping.swap(now, system, allowance);
            }
            splitting.split(now, system, allowance);
        }
        return draft.keepIfBelow(system, allowance);
    }

    private void ruinAndRecreate(int from, int to, int system, int seedBlock) {
        for (int period = from; period <= to; period++) {
            removal.remove(period, system, seedBlock, 1.0 / (to - from + 1));
        }
        detour.isOpenEnded = random.nextDouble() < recreate.openEndedShare();
        reinsertion.helpCost = draft.violations.aim == Aim.FEASIBILITY && random.nextDouble() < recreate.helpShare()
                ? moveCost * random.nextDouble(recreate.leastHelpMoves(), recreate.mostHelpMoves())
                : Double.POSITIVE_INFINITY;
        boolean backwards = random.nextBoolean();
        for (int step = 0; step <= to - from; step++) {
            int most = draft.violations.aim == Aim.FEASIBILITY || random.nextBoolean()
                    ? Integer.MAX_VALUE
                    : random.nextInt(recreate.fewJobs());
            reinsertion.insertAll(backwards ? to - step : from + step, system, seedBlock, most);
        }
    }

    /**
     * Changes one route at random: it reverses some stops, or drops, adds or replaces one. That can get a machine off a
     * crowded block.
     */
    private void nudge(int machine, int period) {
        int[] stops = draft.stops(machine, period);
        int[] destinations = problem.destinations(period, problem.systemOf(machine));
        int kind = random.nextInt(4);
        if (kind == 0 && stops.length > 1) {
            int from = random.nextInt(stops.length - 1);
            draft.set(machine, period, Stops.reverse(stops, from, random.nextInt(from + 2, stops.length + 1)));
            return;
        }
        if (kind <= 2 && stops.length > 0) {
            stops = Stops.remove(stops, random.nextInt(stops.length));
        }
        if (kind >= 2 && destinations.length > 0 && stops.length < problem.rounds(period)) {
            stops = Stops.insert(
                    stops, random.nextInt(stops.length + 1), destinations[random.nextInt(destinations.length)]);
        }
        if (draft.permits.mayTake(machine, period, stops)) {
            draft.set(machine, period, stops);
        }
    }
}
