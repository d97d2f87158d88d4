package dev.forecut.tactical.model;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.MoveLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Move;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/**
 * What it may take a crew to come to a target's block, before any route is known. It comes from where it starts, or from another target of
 * the same period or the one before. The crew's hours are standard ones, as those of the work are.
 *
 * @param leastLowbedHours targets of one period that a machine can drive between need one ride in all, so each has an equal part of it
 */
record LikelyMove(double leastStandardHours, double mostStandardHours, double leastLowbedHours, double meanCost) {
    private static final LikelyMove NONE = new LikelyMove(0, 0, 0, 0);

    /** Takes the target with the crew's system, which must have a machine, and all the targets. */
    static LikelyMove to(Target target, Conditions conditions, List<Target> all) {
        ForestCase forest = conditions.forest();
        List<Integer> crew = forest.machinesOf(target.system());
        List<Integer> starts =
                crew.stream().map(conditions.start().machineBlocks()::get).toList();
        if (starts.contains(target.block()) && all.stream().noneMatch(other -> other.period() < target.period())) {
            return NONE;
        }
        Mover mover = new Mover(conditions, crew.get(0), target.period());
        List<Integer> before = Stream.concat(starts.stream(), otherBlocks(target, target.period() - 1, forest, all))
                .toList();
        List<Integer> beside = otherBlocks(target, target.period(), forest, all).toList();
        List<Move> moves = mover.moves(Stream.concat(before.stream(), beside.stream()), target.block())
                .toList();
        DoubleSummaryStatistics hours = moves.stream()
                .mapToDouble(move -> move.hours() * conditions.pace(mover.machine, target.period()))
                .summaryStatistics();
        return moves.isEmpty()
                ? NONE
                : new LikelyMove(
                        hours.getMin(),
                        hours.getMax(),
                        mover.leastLowbedHours(target.block(), before, beside),
                        moves.stream().mapToDouble(Move::cost).sum() / moves.size());
    }

    /** The blocks of a period's other targets on which the crew may work. */
    private static Stream<Integer> otherBlocks(Target target, int period, ForestCase forest, List<Target> all) {
        List<Integer> crew = forest.machinesOf(target.system());
        return all.stream()
                .filter(other -> other.period() == period)
                .map(Target::block)
                .distinct()
                .filter(block -> block != target.block() && forest.block(block).canBeCutBy(target.system()))
                .filter(block -> crew.stream().anyMatch(each -> forest.rules().mayWork(each, block)));
    }

    /** One machine's moves in one period. */
    private record Mover(Conditions conditions, int machine, int period) {
        /** Those whose distance the case knows. */
        Stream<Move> moves(Stream<Integer> from, int to) {
            return from.distinct()
                    .filter(block -> conditions.forest().roads().knows(Site.roadside(block), Site.roadside(to)))
                    .map(block -> new MoveLimits(conditions).move(machine, period, block, to));
        }

        /** Takes where the machine may be when the period begins, and the blocks of the period's other targets. */
        double leastLowbedHours(int block, List<Integer> before, List<Integer> beside) {
            List<Integer> near = new ArrayList<>(List.of(block));
            List<Integer> far = new ArrayList<>(beside);
            for (int index = 0; index < near.size(); index++) {
                int to = near.get(index);
                List<Integer> driven = far.stream()
                        .filter(from -> moves(Stream.of(from), to).anyMatch(move -> move.kind() == Move.Kind.DRIVE))
                        .toList();
                near.addAll(driven);
                far.removeAll(driven);
            }
            return near.stream()
                            .flatMap(to -> moves(Stream.concat(before.stream(), far.stream()), to))
                            .mapToDouble(Move::lowbedHours)
                            .min()
                            .orElse(0)
                    / near.size();
        }
    }
}
