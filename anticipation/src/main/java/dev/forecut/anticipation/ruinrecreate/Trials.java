package dev.forecut.anticipation.ruinrecreate;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Stops;
import java.util.SplittableRandom;

/** Tries changes to a draft. Each trial ruins some routes and recreates them, and the draft's one evaluator decides whether it stays. */
final class Trials {
    /** Where targets may be left, half the trials insert fewer waiting jobs than this, so that one that fits nowhere blocks no others. */
    private static final int FEW_JOBS = 14;
    /** The shares of trials that ruin two periods, that trade routes between machines, and that change one route at random. */
    private static final double TWO_PERIOD_SHARE = 0.2;

    private static final double HANDOVER_SHARE = 0.15;
    private static final double NUDGE_SHARE = 0.1;
    private static final double OPEN_ENDED_SHARE = 0.3;

    /** In the search for the least uncut, the share of trials in which held machines may give up their blocks. */
    private static final double WAIVER_SHARE = 0.3;
    /** The shares of trials that try swaps, and that insert jobs in the hope of help from another machine. */
    private static final double SWAP_SHARE = 0.7;

    private static final double HELP_SHARE = 0.5;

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

    /** Takes about what one move adds to the objective. */
    Trials(Draft draft, Neighbours neighbours, double moveCost, SplittableRandom random) {
        this.draft = draft;
        this.random = random;
        this.moveCost = moveCost;
        problem = draft.problem;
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
                && random.nextDouble() < WAIVER_SHARE;
        double kind = random.nextDouble();
        if (kind < NUDGE_SHARE) {
            nudge(
                    fleet[random.nextInt(fleet.length)],
                    period > draft.first && random.nextInt(4) == 0 ? period - 1 : period);
            return draft.keepIfBelow(system, allowance);
        } else if (kind < NUDGE_SHARE + HANDOVER_SHARE && fleet.length > 1) {
            int member = random.nextInt(fleet.length);
            handover.atRandom(
                    fleet[member], fleet[(member + 1 + random.nextInt(fleet.length - 1)) % fleet.length], period);
        } else {
            from = kind > 1 - TWO_PERIOD_SHARE / 2 ? Math.max(draft.first, period - 1) : period;
            to = kind > 1 - TWO_PERIOD_SHARE && from == period ? Math.min(draft.end - 1, period + 1) : period;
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
            if (random.nextDouble() < SWAP_SHARE) {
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
        detour.isOpenEnded = random.nextDouble() < OPEN_ENDED_SHARE;
        reinsertion.helpCost = draft.violations.aim == Aim.FEASIBILITY && random.nextDouble() < HELP_SHARE
                ? moveCost * random.nextDouble(0.2, 2)
                : Double.POSITIVE_INFINITY;
        boolean backwards = random.nextBoolean();
        for (int step = 0; step <= to - from; step++) {
            int most = draft.violations.aim == Aim.FEASIBILITY || random.nextBoolean()
                    ? Integer.MAX_VALUE
                    : random.nextInt(FEW_JOBS);
            reinsertion.insertAll(backwards ? to - step : from + step, system, seedBlock, most);
        }
    }

    /** Reverses some stops, or drops one, or adds any that is allowed, which may be what gets a machine out of a crowd. */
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
