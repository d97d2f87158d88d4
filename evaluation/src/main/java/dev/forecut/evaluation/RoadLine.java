package dev.forecut.evaluation;

import dev.forecut.core.model.AccessRoad;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.PlannerRules;
import dev.forecut.core.rules.RoadCosts;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An access road against a plan.
 *
 * @param ready the first period in which it, and each road before it, can be used
 * @param firstNeeded the period of the first cut that needs it; empty if it is not built
 * @param cost of building it, which is paid only if it is built; 0 if it was built before now
 * @param served the blocks that need it and are cut
 * @param uncut those that need it and are not
 * @param wasBuilt before now
 */
public record RoadLine(
        String name,
        BindingRules.State state,
        String ready,
        String firstNeeded,
        double cost,
        List<String> served,
        List<String> uncut,
        boolean wasBuilt) {
    static RoadLine of(BindingRules binding, int road) {
        ForestCase forest = binding.conditions().forest();
        PlannerRules rules = forest.rules();
        Map<Boolean, List<String>> byCut = rules.roadOfBlock().keySet().stream()
                .filter(block -> rules.roadsTo(block).contains(road))
                .collect(Collectors.partitioningBy(
                        block -> binding.lastCut(block).isPresent(),
                        Collectors.mapping(block -> forest.block(block).name(), Collectors.toList())));
        OptionalInt first = binding.firstNeeded(road);
        return new RoadLine(
                rules.roads().get(road).name(),
                binding.ofRoad(road),
                forest.period(readyPeriod(rules, road)).name(),
                first.isPresent() ? forest.period(first.getAsInt()).name() : "",
                new RoadCosts(binding.conditions()).of(road),
                byCut.getOrDefault(true, List.of()),
                byCut.getOrDefault(false, List.of()),
                first.isPresent() && binding.conditions().isPast(first.getAsInt()));
    }

    /** The latest of the road's own and those of the roads before it; 0 for {@link AccessRoad#NONE}. */
    public static int readyPeriod(PlannerRules rules, int road) {
        return IntStream.iterate(
                        road,
                        each -> each != AccessRoad.NONE,
                        each -> rules.roads().get(each).after())
                .map(each -> rules.roads().get(each).ready())
                .max()
                .orElse(0);
    }

    public boolean isBuilt() {
        return !served.isEmpty();
    }
}
