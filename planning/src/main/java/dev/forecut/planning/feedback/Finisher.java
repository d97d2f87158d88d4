package dev.forecut.planning.feedback;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.solver.Limits;
import java.util.Optional;
import java.util.SplittableRandom;

/** Makes a plan that a search has found fit to hand out. It belongs to one thread. */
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
        Fitted repaired = repairer.from(
                plan,
                TUNING.cold(),
                (long) TUNING.repairWorkPerStop() * brief.scale().stops(),
                budget);
        solves += repairer.solves();
        return brief.better(plan, repaired);
    }
}
