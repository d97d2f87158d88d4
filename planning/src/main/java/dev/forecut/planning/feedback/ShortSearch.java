package dev.forecut.planning.feedback;

import dev.forecut.anticipation.problem.Budget;
import java.util.SplittableRandom;

/** A search on one thread that stays near a good plan. It takes a second or two whatever the size of the case, beside its linear programs. */
record ShortSearch(Brief brief, SearchEffort effort, Budget budget) {
    /** Gives a finished plan that beats the known one, or else that one. Each round of effort goes on from the best so far. */
    Fitted improve(Fitted known, Fitted start, double work, double heat) {
        SplittableRandom random = new SplittableRandom(effort.seed());
        double share = Math.min(1, work / SearchTuning.DEFAULT.workFor(brief.scale()));
        Fitted best = known;
        for (int round = 0; round < effort.rounds() && (round == 0 || !budget.isOutOfTime()); round++) {
            best = new Chain(brief, budget.solver(), random.split())
                    .run(best, best.equals(known) ? start : best, share, heat, budget);
        }
        return best;
    }
}
