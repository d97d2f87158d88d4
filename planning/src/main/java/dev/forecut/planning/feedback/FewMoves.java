package dev.forecut.planning.feedback;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.model.Stake;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The plan with the fewest moves that is found within 1% of the net profit of another. It raises the calm price of a move while that much
 * is kept, and lowers it again when it is not. Each step is two {@link Turns}.
 */
public final class FewMoves {
    public static final String ORIGIN =
            "It has the fewest moves that were found for at most 1% of the expected-value plan's net profit.";

    private static final double MOST_LOSS = 0.01;
    private static final int STEPS = 5;
    /** The price is first multiplied by this. A step that loses too much takes the square root of it from then on. */
    private static final double FIRST_RISE = 6;

    private FewMoves() {}

    /** Takes the expected-value plan before feedback and after. */
    public static WorkablePlan plan(
            ForestCase forest, TacticalResult solved, WorkablePlan start, Solver solver, Limits limits) {
        Conditions expected = ScenarioGenerator.expected(forest);
        Feedback feedback = new Feedback(solver, expected, limits.withGap(MOST_LOSS));
        Fitted best = start.fitted(expected);
        double leastNetProfit = best.netProfit()
                - MOST_LOSS
                        * Math.min(
                                Math.abs(best.netProfit()),
                                Stake.of(expected, start.plan()).amount(best.netProfit()));
        double brokenM3 = best.brokenM3();
        Turns turns = feedback.turns(solved, expected);
        double price = feedback.calmPerMove(solved);
        double rise = FIRST_RISE;
        for (int step = 0; step < STEPS && best.schedule().moves() > 0 && !feedback.isOutOfTime(); step++) {
            double tried = price * rise;
            Optional<Fitted> hot = turns.hot(best.schedule(), tried);
            Optional<Fitted> warm = turns.warm(hot.orElse(best), tried);
            List<Fitted> affordable = Stream.concat(hot.stream(), warm.stream())
                    .filter(plan -> plan.netProfit() >= leastNetProfit && !plan.missesMoreThan(brokenM3))
                    .toList();
            price = affordable.isEmpty() ? price : tried;
            rise = affordable.isEmpty() ? Math.sqrt(rise) : rise;
            best = Stream.concat(Stream.of(best), affordable.stream())
                    .min(Comparator.comparingLong(
                                    (Fitted plan) -> plan.schedule().moves())
                            .thenComparingDouble(plan -> -plan.netProfit()))
                    .orElseThrow();
        }
        Fitted finished = turns.withoutSlivers(best);
        long moves = start.anticipation().schedule().moves();
        return turns.onTime()
                .best(
                        finished.netProfit() >= leastNetProfit ? finished : best,
                        price,
                        plan -> plan.netProfit() >= leastNetProfit
                                && !plan.missesMoreThan(brokenM3)
                                && plan.schedule().moves() <= moves)
                .map(plan -> start.replacedBy(plan, feedback, turns))
                .orElse(start);
    }
}
