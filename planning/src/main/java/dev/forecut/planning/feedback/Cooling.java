package dev.forecut.planning.feedback;

import dev.forecut.anticipation.annealing.Annealer;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.scoring.Measure;
import dev.forecut.scoring.Rule;
import dev.forecut.solver.Limits;
import dev.forecut.tactical.model.RouteModel;
import java.util.Optional;

/**
 * Runs an {@link Annealer} from a high temperature to a low one. At intervals, a linear program finds the best volumes
 * and the true profit of the current routes, and gives the annealer new marginal values for the wood. Only these
 * solved plans are candidates for the result.
 */
final class Cooling {
    private static final SearchTuning TUNING = SearchTuning.DEFAULT;

    private final Brief brief;
    private final Annealer annealer;
    private final Fitter fitter;
    private int solves;
    private boolean hasSucceeded;

    Cooling(Brief brief, Annealer annealer, Fitter fitter) {
        this.brief = brief;
        this.annealer = annealer;
        this.fitter = fitter;
    }

    int solves() {
        return solves;
    }

    /** Whether any run so far has produced a plan that keeps the rules without giving up much of its harvest. */
    boolean hasSucceeded() {
        return hasSucceeded;
    }

    /** Runs one cooling and returns its best solved plan, which breaks a rule only if {@link #mend} also fails. */
    Fitted from(Fitted start, double hot, long work, Budget budget) {
        return from(start, hot, work, TUNING.fits(work, start.routed().variables()), budget);
    }

    /** Runs one cooling that solves {@code fits} linear programs, and returns its best solved plan. */
    Fitted from(Fitted start, double hot, long work, int fits, Budget budget) {
        double coolness = TUNING.coolness(work, brief.scale());
        int steps = (TUNING.temperatures() + fits - 1) / fits;
        Fitted best = null;
        Fitted last = start;
        learn(start);
        for (int fit = 0; fit < fits; fit++) {
            for (int step = fit * steps; step < (fit + 1) * steps; step++) {
                double progress = step / (fits * steps - 1.0);
                annealer.anneal(
                        coolness * TUNING.temperature(hot, progress),
                        work / fits / steps,
                        budget.part(TUNING.annealingShareOfTime() / (fits * steps - step)));
                budget.watch().advance((double) work / fits / steps);
            }
            // A strict workload rule would make the linear program stop a whole fleet because one crew is idle, so it
            // may break that rule at the annealer's penalty.
            Optional<Fitted> solved = solve(last, annealer.pricePerM3(Rule.WORKLOAD_TOLERANCE), budget.limitsLeft());
            if (solved.isEmpty()) {
                // Only the time limit can stop a solve. This call records in the budget that the limit was reached.
                budget.isOutOfTime();
                break;
            }
            last = solved.get();
            learn(last);
            annealer.adaptPenalties(brief.unavoidableM3());
            best = best == null ? last : brief.better(best, last);
        }
        Fitted mended = best != null && last.breaches() == 0 ? last : mend(last);
        Fitted found = best == null ? mended : brief.better(best, mended);
        hasSucceeded |= last.breaches() == 0
                || (found.breaches() == 0 && harvestM3(found) >= TUNING.leastShareKept() * harvestM3(last));
        return found;
    }

    private static double harvestM3(Fitted plan) {
        return plan.planned().plan().harvestM3();
    }

    /**
     * Raises the penalties until the annealer keeps the rules, even if it must cut less. This takes a small part of a
     * cooling's time, and it ignores the time limit because a plan that breaks rules is of no use.
     */
    private Fitted mend(Fitted last) {
        annealer.mend(TUNING.temperature(TUNING.cold(), 1));
        return solve(last, Double.POSITIVE_INFINITY, Limits.NONE).orElse(last);
    }

    private Optional<Fitted> solve(Fitted last, double workloadPrice, Limits limits) {
        if (last.breaches() == 0 && annealer.tours().hasRoutesOf(last.tours())) {
            return Optional.of(last);
        }
        solves++;
        return fitter.loosely(annealer.tours(), workloadPrice, limits);
    }

    private void learn(Fitted plan) {
        double income = plan.planned().profit()
                + plan.total(Measure.CUTTING_COST)
                + plan.total(Measure.VISIT_COST)
                + plan.total(Measure.ROAD_COST)
                + plan.total(Measure.HIRE_COST)
                - RouteModel.missPerM3(brief.plannedFor().forest())
                        * plan.routed().missedStockM3();
        annealer.learn(plan.tours(), income, plan.routed().values().get());
    }
}
