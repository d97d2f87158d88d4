package dev.forecut.planning.feedback;

import dev.forecut.anticipation.problem.Budget;
import java.util.SplittableRandom;

/**
 * A single-threaded search that stays near a good plan. Apart from its linear programs, it takes a second or two
 * whatever the size of the case.
 */
record ShortSearch(Brief brief, SearchEffort effort, Budget budget) {
    /**
     * Returns a finished plan that is better than {@code known}, or {@code known} if none is found. Each round
     * continues from the best plan so far.
     */
    Fitted improve(Fitted known, Fitted start, double work, double heat) {
        SplittableRandom random = new SplittableRandom(effort.seed());
        double share = Math.min(1, work / SearchTuning.DEFAULT.workFor(brief.scale()));
        Fitted best = known;
        for (int round = 0; round < effort.rounds() && (round == 0 || !budget.isOutOfTime()); round++) {
            best = new Chain(brief, budget.solver(), random.split(), false)
                    .run(best, best.equals(known) ? start : best, share, heat, budget);
        }
        return best;
    }
}
