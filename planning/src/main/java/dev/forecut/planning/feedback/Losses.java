package dev.forecut.planning.feedback;

import dev.forecut.anticipation.annealing.FirstTours;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.plan.Loss;
import dev.forecut.core.plan.Loss.Limit;
import dev.forecut.scoring.Tours;
import dev.forecut.tactical.TacticalResult;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds out why a workable plan is far below its tactical bound, or misses more of the rules than the tactical plan.
 * It relaxes the limits that the bound ignores, and blames a limit if a short search without it recovers much of the
 * loss. That search may just be lucky, so its routes are also tried with every limit in place, and only the gain
 * beyond that result counts.
 */
record Losses(Feedback feedback, Brief brief) {
    /** A loss of money is investigated only if it exceeds this share of the stake. */
    private static final double LARGE_SHARE_OF_STAKE = 0.05;

    /** Limits are blamed for winning back at least this share of the loss. */
    private static final double MATERIAL_SHARE = 0.2;

    /** The inquiry ends once one cause explains this share of the loss. */
    private static final double ENOUGH_SHARE = 0.5;

    /** The work of each search, as a share of a usual one's. */
    private static final double SHARE_OF_WORK = 0.05;

    /** Returns the causes of the plan's loss, the largest first. */
    List<Loss> of(Fitted plan, TacticalResult solved) {
        double bound = Double.isFinite(solved.bound()) ? solved.bound() : solved.profit();
        if (!brief.fallsShort(plan, bound, LARGE_SHARE_OF_STAKE)) {
            return List.of();
        }
        return plan.missesMoreThan(brief.unavoidableM3())
                ? new Inquiry(plan, solved, true, plan.missedM3() - brief.unavoidableM3()).losses()
                : new Inquiry(plan, solved, false, bound - plan.netProfit()).losses();
    }

    /** The best of a workable plan and of what a short search finds from other routes, which may break the limits. */
    private Fitted search(Brief limits, Fitted workable, Tours from) {
        Fitter fitter = limits.fitter(feedback.budget().solver());
        Search search = feedback.search(limits);
        Fitted start = fitter.keeping(from.withinRounds(fitter.operations), List.of());
        Fitted known = fitter.keepingStops(workable.tours())
                .orBetter(search.finish(fitter.keeping(workable.tours(), List.of())), limits.calm())
                .orBetter(search.finish(start), limits.calm());
        return search.improve(known, start, SHARE_OF_WORK, 1);
    }

    /** The searches for the causes of one loss. */
    private final class Inquiry {
        private final Fitted plan;
        private final TacticalResult solved;
        private final boolean isInM3;
        private final double lost;
        private final Map<List<Limit>, Fitted> foundWithout = new HashMap<>();
        private final Set<List<Limit>> suspects = new LinkedHashSet<>();

        /** The best plan so far that keeps every limit. */
        private Fitted best;

        /** The loss is either the m³ that the plan misses of the rules, or money. */
        Inquiry(Fitted plan, TacticalResult solved, boolean isInM3, double lost) {
            this.plan = plan;
            this.solved = solved;
            this.isInM3 = isInM3;
            this.lost = lost;
            best = plan;
        }

        /**
         * First relaxes each limit alone. If much of the loss is still unexplained, it tries moves that take no time,
         * which relaxes several limits at once. Last, it looks for limits that are costly only in combination.
         */
        List<Loss> losses() {
            ForestCase forest = brief.plannedFor().forest();
            List<Limit> stated = Stream.of(Limit.values())
                    .filter(limit -> !limit.liftedFrom(forest).equals(forest))
                    .toList();
            stated.stream().filter(limit -> limit != Limit.MOVE_HOURS).forEach(limit -> suspect(List.of(limit)));
            if (explained() < ENOUGH_SHARE * lost) {
                suspect(List.of(Limit.MOVE_HOURS));
            }
            if (explained() < ENOUGH_SHARE * lost && winsBack(stated, explained() + MATERIAL_SHARE * lost)) {
                suspect(fewestOf(stated));
            }
            return found();
        }

        private void suspect(List<Limit> limits) {
            if (winsBack(limits, MATERIAL_SHARE * lost) && suspects.add(limits)) {
                best = brief.better(best, search(brief, best, without(limits).tours()));
            }
        }

        private List<Loss> found() {
            return Stream.concat(suspects.stream().map(this::lossTo), Stream.of(gain(List.of(), plan, best)))
                    .filter(loss -> size(loss) >= MATERIAL_SHARE * lost)
                    .sorted(Comparator.comparingDouble(this::size).reversed())
                    .toList();
        }

        /**
         * How much of the loss is explained. The costs of different limits may overlap, so only the largest counts.
         */
        private double explained() {
            return found().stream().mapToDouble(this::size).max().orElse(0);
        }

        /** Reduces a set of relaxed limits by dropping each one that is not needed to recover nearly as much. */
        private List<Limit> fewestOf(List<Limit> limits) {
            double nearlyAll = (1 - MATERIAL_SHARE) * size(lossTo(limits));
            List<Limit> needed = limits;
            for (Limit limit : limits) {
                List<Limit> others =
                        needed.stream().filter(other -> other != limit).toList();
                needed = !others.isEmpty() && winsBack(others, nearlyAll) ? others : needed;
            }
            return needed;
        }

        private boolean winsBack(List<Limit> limits, double least) {
            return (foundWithout.containsKey(limits) || !feedback.budget().isOutOfTime())
                    && size(lossTo(limits)) >= least;
        }

        private Loss lossTo(List<Limit> limits) {
            return gain(limits, best, without(limits));
        }

        private Fitted without(List<Limit> limits) {
            return foundWithout.computeIfAbsent(limits, lifted -> {
                ForestCase eased = brief.plannedFor().forest();
                for (Limit limit : lifted) {
                    eased = limit.liftedFrom(eased);
                }
                Brief freer = brief.of(eased);
                Operations operations = freer.fitter(feedback.budget().solver()).operations;
                return search(
                        freer, best, FirstTours.of(operations, solved.plan().targets()));
            });
        }

        private Loss gain(List<Limit> limits, Fitted from, Fitted to) {
            double sparedM3 = isInM3 && from.missesMoreThan(to.missedM3()) ? from.missedM3() - to.missedM3() : 0;
            return new Loss(limits, to.netProfit() - from.netProfit(), sparedM3);
        }

        private double size(Loss loss) {
            return isInM3 ? loss.missedM3() : loss.netProfit();
        }
    }
}
