package dev.forecut.planning.feedback;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.plan.Loss;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.model.Stake;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds out why a workable plan is far below its tactical bound, or misses more of the rules than the tactical plan. It lifts each limit
 * that the tactical model does not know of, one at a time, and blames those without which a short search wins much of the loss back.
 */
record Losses(Feedback feedback, Brief brief) {
    /** A loss is large from this share of the stake. */
    private static final double LARGE_SHARE_OF_STAKE = 0.05;

    /** A limit is blamed for winning back at least this share of the loss. */
    private static final double MATERIAL_SHARE = 0.2;

    /** The work of each search, as a share of a usual one's. */
    private static final double SHARE_OF_WORK = 0.05;

    /** The dearest first. */
    List<Loss> of(Fitted plan, TacticalResult solved) {
        double lostM3 = plan.missedM3() - brief.unavoidableM3();
        double lost = (Double.isFinite(solved.bound()) ? solved.bound() : solved.profit()) - plan.netProfit();
        boolean missesMore = plan.missesMoreThan(brief.unavoidableM3());
        if (!missesMore
                && lost
                        <= LARGE_SHARE_OF_STAKE
                                * Stake.of(brief.plannedFor(), solved.plan()).amount(solved.profit())) {
            return List.of();
        }
        return Stream.of(Loss.Limit.values())
                .filter(limit -> !feedback.budget().isOutOfTime())
                .flatMap(limit -> without(limit, plan).stream())
                .filter(loss -> missesMore
                        ? loss.missedM3() >= MATERIAL_SHARE * lostM3
                        : loss.netProfit() >= MATERIAL_SHARE * lost)
                .sorted(Comparator.comparingDouble(Loss::missedM3)
                        .thenComparingDouble(Loss::netProfit)
                        .reversed())
                .toList();
    }

    private Optional<Loss> without(Loss.Limit limit, Fitted plan) {
        ForestCase eased = limit.liftedFrom(brief.plannedFor().forest());
        if (eased.equals(brief.plannedFor().forest())) {
            return Optional.empty();
        }
        Brief freer = brief.of(eased);
        Fitter fitter = freer.fitter(feedback.budget().solver());
        Fitted found = feedback.search(freer)
                .improve(
                        fitter.keepingStops(plan.tours()),
                        fitter.keeping(plan.tours(), List.of()),
                        1,
                        SHARE_OF_WORK,
                        1);
        double sparedM3 = plan.missesMoreThan(found.missedM3()) ? plan.missedM3() - found.missedM3() : 0;
        return Optional.of(new Loss(limit, found.netProfit() - plan.netProfit(), sparedM3));
    }
}
