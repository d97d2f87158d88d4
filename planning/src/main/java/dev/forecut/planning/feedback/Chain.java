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
 * One thread's part of a {@link Search}. Most cases get one long {@link Cooling}. One that is small enough to be polished is soon frozen in a local optimum, so it
 * gets many short ones at different temperatures. The best of every few is then polished, with the volumes solved for after each edit.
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

    /** Null for a case that is too large to be polished, or that has locks or fixed machines. */
    private final @Nullable WarmRoutes warm;

    /** The routes that have been finished once, which need not be again. */
    private final List<Tours> finished = new ArrayList<>();

    private int solves;

    Chain(Brief brief, Solver solver, SplittableRandom random) {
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
     * Gives a finished plan that beats the known one, or else that one.
     *
     * @param start where the first cooling begins, which may break rules
     * @param heat from 0 to 1: how far from there it goes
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
                    TUNING.isInHaste(share, brief.scale())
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

    /** A short cooling may end before the prices of broken rules have risen far enough. The next one goes on at those prices. */
    private boolean isWanted(int turn, int coolings, double share) {
        return turn <= coolings || (!cooling.hasSucceeded() && turn <= TUNING.coolingsToSucceed(share));
    }

    /** The better plan to search on from. A miss has only a price here, or else the search could never trade it for anything. */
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

    /** Takes the share of the usual work. */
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
