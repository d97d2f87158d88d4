package dev.forecut.planning.feedback;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.solver.Limits;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Prepares a search's plan for the planner, by applying {@link Tidying} and then {@link ByTheClock}. The class is not
 * thread-safe.
 */
final class Finisher {
    private static final SearchTuning TUNING = SearchTuning.DEFAULT;

    private final Brief brief;
    private final Fitter fitter;
    private final SplittableRandom random;
    private int solves;

    Finisher(Brief brief, Fitter fitter, SplittableRandom random) {
        this.brief = brief;
        this.fitter = fitter;
        this.random = random;
    }

    int solves() {
        return solves;
    }

    /** Tidies a plan and adjusts it so that no work is late in the calendar. Returns empty if that fails. */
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

    /**
     * Changes the routes with a short search at a low temperature. This is needed when the hours lost to waiting break
     * a rule that no change of volumes can satisfy.
     */
    private Fitted repair(Fitted plan, Fitter fewerHours, Budget budget) {
        Cooling repairer = new Cooling(brief, brief.annealer(fewerHours.operations, random), fewerHours);
        Fitted repaired = repairer.from(
                plan,
                TUNING.cold(),
                (long) TUNING.repairWorkPerStop() * brief.scale().stops(),
                budget);
        solves += repairer.solves();
        return brief.better(plan, repaired);
    }
}
