package dev.forecut.planning.feedback;

import dev.forecut.anticipation.annealing.Annealer;
import dev.forecut.anticipation.annealing.AnnealingTuning;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.scoring.Measure;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.model.RouteModel;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * One thread's part of a {@link Search}. It anneals in cycles, each from the best plan that it knows. At intervals a linear program gives
 * the present routes their best volumes and true profit, and the annealer fresh values of the wood. Only such solved plans are compared.
 */
final class Chain {
    private final SearchTuning tuning = SearchTuning.DEFAULT;
    private final Brief brief;
    private final Fitter fitter;
    private final Annealer annealer;
    private final SplittableRandom random;
    private int solves;
    static final boolean LOG = Boolean.getBoolean("log");
    long lpNanos, saNanos;

    Chain(Brief brief, Solver solver, SplittableRandom random) {
        this.brief = brief;
        this.random = random;
        fitter = brief.fitter(solver);
        annealer = brief.annealer(fitter.operations, random);
    }

    int solves() {
        return solves;
    }

    /**
     * Gives a finished plan that beats the known one, or else that one.
     *
     * @param start where the first cycle begins, which may break rules
     * @param heat from 0 to 1: how far from there it goes
     */
    Fitted run(Fitted known, Fitted start, long work, double heat, Budget budget) {
        long cycleWork = (long) (tuning.cycleWorkPerTarget()
                * Math.pow(Math.max(10, brief.scale().stops()), 3));
        int cycles = (int) Math.max(1, work / cycleWork);
        Fitted best = known;
        Fitted home = start;
        for (int cycle = 0; cycle < cycles && (cycle == 0 || !budget.isOutOfTime()); cycle++) {
            double hot = cycles == 1
                    ? tuning.cold() * StrictMath.pow(tuning.hot() / tuning.cold(), heat)
                    : tuning.hot()
                            * StrictMath.pow(annealer.urgency() * tuning.hottest() / tuning.hot(), random.nextDouble());
            Fitted found = cool(
                    annealer, fitter, home, hot, work / cycles, budget.part(0.8 / Math.max(0.8 * (cycles - cycle), 1)));
            if (LOG)
                System.err.printf(
                        "cycle %d hot %.4f found %.0f worth %.0f missed %.0f breach %.1f wait %.0f best %.0f trials %d sa %.1f lp %.1f solves %d vars %d%n",
                        cycle,
                        hot,
                        found.netProfit(),
                        found.worth(brief.calm()),
                        found.missedM3(),
                        found.breaches(),
                        found.total(Measure.WAITING_M3),
                        best.netProfit(),
                        annealer.trials,
                        saNanos / 1e9,
                        lpNanos / 1e9,
                        solves,
                        found.routed().variables());
            if (found.beats(best, brief.calm(), brief.calm().perMove() / 100)) {
                long t0 = System.nanoTime();
                best = best.orBetter(finish(found, budget), brief.calm());
                if (LOG)
                    System.err.printf("  finished %.0f in %.1f%n", best.netProfit(), (System.nanoTime() - t0) / 1e9);
            }
            home = best.equals(known) && !best.beats(found, brief.calm(), 0) ? found : best;
            home = found.breaches() == 0 && random.nextDouble() < SearchTuning.p("walk", 0.5) ? found : home;
        }
        return best;
    }

    /** One cycle. Gives the best solved plan that it meets, or the start if it meets none. */
    private Fitted cool(Annealer search, Fitter solver, Fitted start, double hot, long work, Budget budget) {
        int fits = (int) Math.max(
                tuning.leastFits(),
                work / (tuning.fitWork() * Math.pow(start.routed().variables(), 1.1)));
        int steps = (tuning.temperatures() + fits - 1) / fits;
        Fitted best = null;
        Fitted last = start;
        learn(search, start);
        for (int fit = 0; fit < fits; fit++) {
            long t0 = System.nanoTime();
            for (int step = 0; step < steps; step++) {
                double progress = (fit * steps + step) / (fits * steps - 1.0);
                search.setStrictness(StrictMath.pow(tuning.lastStrictness(), progress));
                search.anneal(
                        hot * StrictMath.pow(tuning.cold() / hot, progress),
                        work / (fits * steps),
                        budget.part(0.5 / ((fits - fit) * steps - step)));
            }
            long t1 = System.nanoTime();
            saNanos += t1 - t0;
            double before = search.estimate();
            String was = LOG ? search.toString() : "";
            if (search.tours().hasRoutesOf(last.tours())) {
                search.goOnFrom(last.tours());
            } else {
                solves++;
                Optional<Fitted> solved = solver.loosely(search.tours(), budget.limitsLeft());
                if (solved.isEmpty()) {
                    budget.isOutOfTime();
                    break;
                }
                last = solved.get();
                learn(search, last);
            }
            search.adaptPenalties(brief.unavoidableM3());
            lpNanos += System.nanoTime() - t1;
            if (Boolean.getBoolean("log2"))
                System.err.printf(
                        "   fit %d est %.0f -> %.0f net %.0f km %.0f missed %.0f breach %.1f %s%n",
                        fit,
                        before,
                        search.estimate(),
                        last.netProfit(),
                        last.schedule().moveKm(brief.plannedFor().forest()),
                        last.missedM3(),
                        last.breaches(),
                        was);
            best = best == null || last.beats(best, brief.calm(), waitingCost(last) - waitingCost(best)) ? last : best;
        }
        return best == null ? start : best;
    }

    private double waitingCost(Fitted plan) {
        return AnnealingTuning.DEFAULT.waitingPrice() * brief.scale().salesPerM3() * plan.total(Measure.WAITING_M3);
    }

    private void learn(Annealer search, Fitted plan) {
        double income = plan.planned().profit()
                + plan.total(Measure.CUTTING_COST)
                + plan.total(Measure.VISIT_COST)
                + plan.total(Measure.ROAD_COST)
                - RouteModel.missPerM3(brief.plannedFor().forest())
                        * plan.routed().missedStockM3();
        search.learn(plan.tours(), income, plan.routed().values().get());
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

    /** Where the lost hours break a rule that other volumes cannot mend, a short cold cycle changes the routes. */
    private Fitted repair(Fitted plan, Fitter fewerHours, Budget budget) {
        Annealer repairer = brief.annealer(fewerHours.operations, random);
        return plan.orBetter(
                Optional.of(cool(
                        repairer,
                        fewerHours,
                        plan,
                        tuning.cold(),
                        2000L * brief.scale().stops(),
                        budget)),
                brief.calm());
    }
}
