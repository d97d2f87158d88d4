package dev.forecut.core.read;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.Target;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Lists the journeys whose distance a job needs. The case may still have faults, so indexes may be -1. */
final class NeededLegs {
    private NeededLegs() {}

    /** From each roadside to the mills that take its logs, if distance has a price. */
    static void forHauls(ForestCase forest, BiConsumer<Site, Site> need) {
        if (forest.settings().costs().haulPerM3Km() == 0) {
            return;
        }
        Map<Integer, List<Site>> takers = new HashMap<>();
        BiConsumer<Site, Integer> haul = (roadside, product) -> takers
                .computeIfAbsent(
                        product,
                        key -> IntStream.range(0, forest.mills().size())
                                .filter(mill -> forest.takes(mill, product))
                                .mapToObj(Site::yard)
                                .toList())
                .stream()
                .filter(yard -> isEverOpen(forest, roadside.index()))
                .forEach(yard -> need.accept(roadside, yard));
        for (int block = 0; block < forest.blocks().size(); block++) {
            for (Block.Volume volume : forest.block(block).volumes()) {
                if (volume.m3() > 0 && !forest.block(block).harvesting().isEmpty()) {
                    haul.accept(Site.roadside(block), volume.product());
                }
            }
        }
        forest.stocks().stream()
                .filter(stock -> !stock.site().isYard())
                .forEach(stock -> haul.accept(stock.site(), stock.product()));
    }

    private static boolean isEverOpen(ForestCase forest, int block) {
        return forest.block(block).closedPeriods().size() < forest.periods().size();
    }

    /** Every move that some plan could call for. */
    static void forAnyPlan(ForestCase forest, BiConsumer<Site, Site> need) {
        forMoves(
                forest,
                system -> IntStream.range(0, forest.blocks().size())
                        .filter(block -> forest.block(block).canBeCutBy(system)
                                && forest.block(block).standingM3() > 0
                                && isEverOpen(forest, block)),
                need);
    }

    static void forTargets(ForestCase forest, List<Target> targets, BiConsumer<Site, Site> need) {
        forMoves(
                forest,
                system -> targets.stream()
                        .filter(target -> target.system() == system)
                        .mapToInt(Target::block)
                        .distinct(),
                (from, to) -> {
                    if (!forest.roads().knows(from, to) && canTravel(forest, targets, from.index(), to.index())) {
                        need.accept(from, to);
                    }
                });
    }

    /** A machine reaches a block at most one period before its target there, and may leave it at any later time. */
    private static boolean canTravel(ForestCase forest, List<Target> targets, int from, int to) {
        return targets.stream()
                .filter(goal -> goal.block() == to)
                .anyMatch(goal -> forest.machines().stream()
                                .anyMatch(machine -> machine.system() == goal.system() && machine.startBlock() == from)
                        || targets.stream()
                                .anyMatch(origin -> origin.block() == from
                                        && origin.system() == goal.system()
                                        && origin.period() <= goal.period() + 1));
    }

    private static void forMoves(
            ForestCase forest, IntFunction<IntStream> blocksOfSystem, BiConsumer<Site, Site> need) {
        for (int system = 0; system < forest.systems().size(); system++) {
            int[] starts = forest.machinesOf(system).stream()
                    .mapToInt(machine -> forest.machine(machine).startBlock())
                    .filter(block -> block >= 0)
                    .toArray();
            int[] ends =
                    starts.length == 0 ? starts : blocksOfSystem.apply(system).toArray();
            IntStream.concat(IntStream.of(starts), IntStream.of(ends))
                    .distinct()
                    .forEach(from ->
                            IntStream.of(ends).forEach(to -> need.accept(Site.roadside(from), Site.roadside(to))));
        }
    }
}
