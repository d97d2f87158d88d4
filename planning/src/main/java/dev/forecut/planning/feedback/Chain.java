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
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One thread's part of a {@link Search}. A large case gets one long {@link Cooling}. A small one is soon frozen in a local optimum, so it
 * gets many short ones at different temperatures. The best of every few is then polished, with the volumes solved for after each edit.
 */
final class Chain {
    private static final SearchTuning TUNING = SearchTuning.DEFAULT;
    static final boolean LOG = Boolean.getBoolean("log"); // DEBUG

    private final Brief brief;
    private final Fitter fitter;
    private final Annealer annealer;
    private final SplittableRandom random;
    private final Cooling cooling;
    private final double missPerM3;

    /** Null for a case that is too large to be polished, or that has locks. */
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
        missPerM3 = RouteModel.missPerM3(brief.plannedFor().forest());
        warm = brief.locks().isEmpty() && WarmRoutes.size(fitter.operations) <= TUNING.mostPolishedSize()
                ? new WarmRoutes(fitter.operations)
                : null;
    }

    int solves() {
        return solves + cooling.solves();
    }

    /**
     * Gives a finished plan that beats the known one, or else that one.
     *
     * @param start where the first cooling begins, which may break rules
     * @param heat from 0 to 1: how far from there it goes
     */
    Fitted run(Fitted known, Fitted start, long work, double heat, Budget budget) {
        double stops = Math.max(TUNING.leastStops(), brief.scale().stops());
        int coolings = (int) Math.max(1, work / (TUNING.coolingWork() * stops * stops * stops));
        Fitted best = known;
        Fitted home = start;
        Fitted leader = known;
        Fitted bestOfFew = null;
        for (int turn = 1; turn <= coolings && (turn == 1 || !budget.isOutOfTime()); turn++) {
            double hot = coolings == 1
                    ? TUNING.cold() * StrictMath.pow(TUNING.hot() / TUNING.cold(), heat)
                    : TUNING.hot() * StrictMath.pow(annealer.urgency() * TUNING.hottest() / TUNING.hot(), random.nextDouble());
            Fitted found = cooling.from(home, hot, work / coolings, budget.part(TUNING.searchShareOfTime() / (coolings - turn + 1)));
            best = offer(best, found, budget);
            bestOfFew = bestOfFew == null ? found : leading(bestOfFew, found);
            if (LOG) System.err.printf("cycle %d hot %.4f found %.0f worth %.0f missed %.0f breach %.1f best %.0f solves %d vars %d%n", turn, hot, found.netProfit(), found.worth(brief.calm()), found.missedM3(), found.breaches(), best.netProfit(), solves(), found.routed().variables()); // DEBUG
            if (warm != null && (turn % TUNING.coolingsPerPolish() == 0 || turn == coolings)) {
                double share = Math.min(1, work / (TUNING.workPerPlace() * brief.scale().stops() * brief.scale().blocks()));
                found = polish(warm, bestOfFew.breaches() == 0 ? bestOfFew : leader, 1, share, budget);
                best = offer(best, found, budget);
                if (found.missesMoreThan(brief.unavoidableM3())) {
                    best = offer(best, polish(warm, leading(found, leader), TUNING.polishUrgency(), share, budget), budget);
                }
                bestOfFew = null;
                if (LOG) System.err.printf("polish found %.0f worth %.0f missed %.0f breach %.1f best %.0f%n", found.netProfit(), found.worth(brief.calm()), found.missedM3(), found.breaches(), best.netProfit()); // DEBUG
            }
            leader = leading(leader, found);
            home = leader.equals(known) || random.nextDouble() < TUNING.wanderShare() ? found : leader;
        }
        return best;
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
        if (best.orBetter(Optional.of(found), brief.calm()).equals(best) || finished.stream().anyMatch(found.tours()::hasRoutesOf)) {
            return best;
        }
        finished.add(found.tours());
        return best.orBetter(finish(found, budget), brief.calm());
    }

    /** Takes what multiplies the price of a miss, and the share of the usual work. */
    private Fitted polish(WarmRoutes volumes, Fitted from, double urgency, double share, Budget budget) {
        annealer.goOnFrom(from.tours());
        volumes.setUrgency(urgency);
        Tours polished = annealer.annealExactly(volumes, urgency * missPerM3,
                (int) (share * TUNING.polishSolvesPerStop() * brief.scale().stops()), budget);
        solves++;
        return fitter.loosely(polished, Limits.NONE).orElse(from);
    }

    /** Tidies a plan and makes it hold by the clock. Empty if that fails. */
    Optional<Fitted> finish(Fitted plan, Budget budget) {
        Tidying tidying = new Tidying(brief.calm(), brief.leavesNoSliver(), budget);
        return ByTheClock.mend(tidying.of(plan, fitter), fitter, (late, fewerHours) -> {
            solves++;
            return fewerHours
                    .loosely(late.tours(), Limits.NONE)
                    .map(fitted -> fitted.compareRules(plan) > 0 ? repair(fitted, fewerHours, budget) : fitted)
                    .filter(fitted -> fitted.breaches() <= plan.breaches() + RuleUse.KEPT_WITHIN_M3)
                    .map(fitted -> tidying.of(fitted, fewerHours));
        });
    }

    /** Where the lost hours break a rule that other volumes cannot mend, a short, cold search changes the routes. */
    private Fitted repair(Fitted plan, Fitter fewerHours, Budget budget) {
        Cooling repairer = new Cooling(brief, brief.annealer(fewerHours.operations, random), fewerHours);
        Fitted repaired = repairer.from(plan, TUNING.cold(), (long) TUNING.repairWorkPerStop() * brief.scale().stops(), budget);
        solves += repairer.solves();
        return plan.orBetter(Optional.of(repaired), brief.calm());
    }
}
