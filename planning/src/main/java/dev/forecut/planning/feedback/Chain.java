package dev.forecut.planning.feedback;

import dev.forecut.anticipation.annealing.Annealer;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.scoring.Tours;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.model.RouteModel;
import dev.forecut.tactical.model.WarmRoutes;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One thread's part of a {@link Search}: a series of annealing runs, each a {@link Cooling}. Most cases get one long
 * run. A small case soon gets stuck in a local optimum, so it gets many short runs from different temperatures. The
 * best result of every few runs is then improved by {@link Annealer#polish}, which solves for the volumes after each
 * edit.
 */
final class Chain {
    private static final SearchTuning TUNING = SearchTuning.DEFAULT;

    private final Brief brief;
    private final Fitter fitter;
    private final Annealer annealer;
    private final SplittableRandom random;
    private final Cooling cooling;
    private final Finisher finisher;
    private final double missPerM3;
    private final boolean isSmall;
    private final boolean isInHaste;

    /** Null for a case that is too large to be polished, or that has locks or fixed machines. */
    private final @Nullable WarmRoutes warm;

    /** The routes that have already been through the {@link Finisher}, so that none goes through it twice. */
    private final List<Tours> finished = new ArrayList<>();

    private int solves;

    Chain(Brief brief, Solver solver, SplittableRandom random, boolean isInHaste) {
        this.isInHaste = isInHaste;
        this.brief = brief;
        this.random = random;
        fitter = brief.fitter(solver);
        annealer = brief.annealer(fitter.operations, random);
        cooling = new Cooling(brief, annealer, fitter);
        finisher = new Finisher(brief, fitter, random);
        missPerM3 = RouteModel.missPerM3(brief.plannedFor().forest());
        isSmall = TUNING.isSmall(fitter.operations);
        warm = isSmall && brief.locks().isEmpty() && brief.fixedMachines().isEmpty()
                ? new WarmRoutes(fitter.operations)
                : null;
    }

    int solves() {
        return solves + cooling.solves() + finisher.solves();
    }

    /**
     * Returns a finished plan that is better than {@code known}, or {@code known} if none is found.
     *
     * @param start the plan that the first cooling starts from, which may break rules
     * @param heat how far the search may stray from that plan, from 0 to 1
     */
    Fitted run(Fitted known, Fitted start, double share, double heat, Budget budget) {
        long work = (long) (share * TUNING.workFor(brief.scale()));
        int coolings = isSmall ? (int) Math.max(1, work / TUNING.workOfCooling(brief.scale())) : 1;
        Fitted best = known;
        Fitted home = start;
        Fitted leader = known;
        Fitted bestOfFew = null;
        for (int turn = 1; isWanted(turn, coolings, share) && (turn == 1 || !budget.isOutOfTime()); turn++) {
            double hot = coolings == 1
                    ? TUNING.firstOfLongCooling(brief.scale(), heat)
                    : TUNING.hot()
                            * StrictMath.pow(annealer.urgency() * TUNING.hottest() / TUNING.hot(), random.nextDouble());

            Fitted found = cooling.from(
                    home,
                    hot,
                    work / coolings,
                    isInHaste
                            ? TUNING.fitsInHaste()
                            : TUNING.fits(work / coolings, home.routed().variables()),
                    budget.part(Math.max(
                            TUNING.leastCoolingShareOfTime(),
                            TUNING.searchShareOfTime() / Math.max(1, coolings - turn + 1))));
            best = offer(best, found, budget);
            bestOfFew = bestOfFew == null ? found : leading(bestOfFew, found);
            if (warm != null && (turn % TUNING.coolingsPerPolish() == 0 || turn == coolings)) {
                found = polish(warm, bestOfFew.breaches() == 0 ? bestOfFew : leader, share, budget);
                best = offer(best, found, budget);
                bestOfFew = null;
            }
            leader = leading(leader, found);
            home = leader.equals(known) ? found : leader;
        }
        return best;
    }

    /**
     * Whether to run another cooling. Extra ones are run while none has succeeded, because a short cooling may end
     * before the penalties have risen far enough, and the next one continues with those penalties.
     */
    private boolean isWanted(int turn, int coolings, double share) {
        return turn <= coolings || (!cooling.hasSucceeded() && turn <= TUNING.coolingsToSucceed(share));
    }

    /**
     * Chooses the plan to continue from. Unlike {@link Brief#better}, this puts a price on missed volume instead of
     * ranking it above profit, since the search could otherwise never trade one for the other.
     */
    private Fitted leading(Fitted one, Fitted other) {
        return Math.abs(one.breaches() - other.breaches()) > RuleUse.KEPT_WITHIN_M3
                ? (other.breaches() < one.breaches() ? other : one)
                : (pricedWorth(other) > pricedWorth(one) ? other : one);
    }

    private double pricedWorth(Fitted plan) {
        return plan.worth(brief.calm()) - missPerM3 * plan.missedM3();
    }

    private Fitted offer(Fitted best, Fitted found, Budget budget) {
        if (brief.better(best, found).equals(best) || finished.stream().anyMatch(found.tours()::hasRoutesOf)) {
            return best;
        }
        finished.add(found.tours());
        return finisher.finish(found, budget)
                .map(plan -> brief.better(best, plan))
                .orElse(best);
    }

    /** Polishes a plan. {@code share} is the search's work as a share of the usual amount. */
    private Fitted polish(WarmRoutes volumes, Fitted from, double share, Budget budget) {
        annealer.goOnFrom(from.tours());
        Tours polished = annealer.polish(
                volumes,
                (int) (Math.min(1, Math.sqrt(share))
                        * TUNING.polishSolvesPerStop()
                        * brief.scale().stops()),
                budget);
        solves++;
        return fitter.loosely(polished, Limits.NONE).orElse(from);
    }
}
