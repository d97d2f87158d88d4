package dev.forecut.io.read;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.PreviousPlan;
import dev.forecut.core.model.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Targets as a table gives them.
 *
 * @param open the targets whose machine is yet to be chosen. Until then, each has the system that the case names.
 */
public record GivenTargets(List<Target> targets, Set<CutKey> open) {
    public GivenTargets {
        targets = List.copyOf(targets);
        open = Set.copyOf(open);
    }

    /**
     * Whether a target without a machine leaves one to be chosen. In a plan that names its machines it is meant for those without terms of
     * their own, as long as one of those may still cut it.
     */
    public static boolean isOpen(ForestCase forest, CutKey target, boolean planNamesMachines) {
        return !forest.ownSystemsOf(target.system()).isEmpty()
                && !(planNamesMachines
                        && forest.machinesOf(target.system()).stream()
                                .anyMatch(machine -> forest.rules().mayWork(machine, target.block())));
    }

    /**
     * Gives each target that names no machine to those that cut it in the plan's schedule, in their shares. So a plan that was made before
     * its crews had terms of their own keeps its crews.
     */
    public GivenTargets sharedAs(List<PreviousPlan.Assignment> stops, ForestCase forest) {
        if (!forest.hasOwnSystems()) {
            return this;
        }
        Set<CutKey> named = targets.stream()
                .map(Target::key)
                .filter(key -> forest.ownerOf(key.system()) >= 0)
                .collect(Collectors.toSet());
        Map<CutKey, Map<CutKey, Double>> cutBy = new HashMap<>();
        for (PreviousPlan.Assignment stop : stops) {
            Machine machine = forest.machine(stop.machine());
            CutKey own = new CutKey(stop.block(), stop.period(), machine.system());
            if (stop.m3() > 0 && !named.contains(own)) {
                cutBy.computeIfAbsent(
                                new CutKey(stop.block(), stop.period(), machine.statedSystem()),
                                key -> new LinkedHashMap<>())
                        .merge(own, stop.m3(), Double::sum);
            }
        }
        List<Target> shared = new ArrayList<>();
        for (Target target : targets) {
            Map<CutKey, Double> parts = cutBy.getOrDefault(target.key(), Map.of(target.key(), 1.0));
            double whole =
                    parts.values().stream().mapToDouble(Double::doubleValue).sum();
            parts.forEach((key, m3) -> shared.add(key.withM3(target.m3() * (m3 / whole))));
        }
        return new GivenTargets(
                shared, open.stream().filter(key -> !cutBy.containsKey(key)).collect(Collectors.toSet()));
    }

    /** With each open target once for every system that may come to cut it. */
    List<Target> possible(ForestCase forest) {
        return Stream.concat(
                        targets.stream(),
                        targets.stream()
                                .filter(target -> open.contains(target.key()))
                                .flatMap(target -> forest.ownSystemsOf(target.system()).stream()
                                        .filter(system ->
                                                forest.rules().mayWork(forest.ownerOf(system), target.block()))
                                        .map(system ->
                                                new Target(target.block(), target.period(), system, target.m3()))))
                .toList();
    }
}
