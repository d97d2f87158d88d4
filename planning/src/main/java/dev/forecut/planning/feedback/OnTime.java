package dev.forecut.planning.feedback;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.core.rules.Clearing;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.tactical.VolumePlanner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Has the last word on what some {@link Turns} chose. They search by rounds, so their plan may not hold by the clock. It is then mended,
 * and so is each other plan of theirs that could still beat the result.
 */
final class OnTime {
    /** Each from a new seed, if no plan so far could be mended. */
    private static final int MOST_EXTRA_TURNS = 4;

    private final Turns turns;
    private final ByTheClock clock;
    private final Budget budget;
    private final List<Fitted> met = new ArrayList<>();

    OnTime(Turns turns, ByTheClock clock, Budget budget) {
        this.turns = turns;
        this.clock = clock;
        this.budget = budget;
    }

    void remember(Fitted plan) {
        met.add(plan);
    }

    /** The chosen plan if it holds, and otherwise the best that does and is acceptable. Once one is found, the time limit ends the search. */
    Optional<Fitted> best(Fitted chosen, double calmPerMove, Predicate<Fitted> isAcceptable) {
        if (ByTheClock.holds(clock.expected(), chosen.schedule())) {
            return Optional.of(chosen);
        }
        boolean avoidsSlivers = !leavesSliver(chosen);
        Fitted best = mend(chosen, avoidsSlivers).filter(isAcceptable).orElse(null);
        List<Fitted> others = met.stream()
                .filter(plan -> !plan.schedule().equals(chosen.schedule()))
                .distinct()
                .sorted(Comparator.comparingDouble(plan -> -plan.worth(calmPerMove)))
                .toList();
        for (Fitted other : others) {
            if (couldBeat(other, best, calmPerMove) && isAcceptable.test(other)) {
                best = Feedback.better(
                        best, mend(other, avoidsSlivers).filter(isAcceptable).orElse(null), calmPerMove);
            }
        }
        for (int turn = 0; best == null && turn < MOST_EXTRA_TURNS && !budget.isOutOfTime(); turn++) {
            best = turns.hot(chosen.schedule(), calmPerMove)
                    .flatMap(plan -> mend(plan, avoidsSlivers))
                    .filter(isAcceptable)
                    .orElse(null);
        }
        return Optional.ofNullable(best);
    }

    /** A gain of less than the calm price of a move is not worth the fits. */
    private boolean couldBeat(Fitted plan, @Nullable Fitted best, double calmPerMove) {
        return best == null || (!budget.isOutOfTime() && plan.beats(best, calmPerMove, calmPerMove));
    }

    private Optional<Fitted> mend(Fitted plan, boolean avoidsSlivers) {
        VolumePlanner volumes = new VolumePlanner(budget.solver());
        return clock.mend(
                avoidsSlivers ? turns.withoutSlivers(plan) : plan,
                (targets, crews) -> avoidsSlivers
                        ? volumes.resizeWithoutSlivers(
                                clock.own(), targets, crews, new Deadline(Double.POSITIVE_INFINITY))
                        : volumes.resize(clock.own(), targets, crews, Limits.NONE)
                                .map(VolumePlanner.Valued::planned));
    }

    private boolean leavesSliver(Fitted plan) {
        return new Clearing(clock.own(), plan.targets()).leavesAnySliver();
    }
}
