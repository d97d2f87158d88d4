package dev.forecut.planning.feedback;

import dev.forecut.core.model.CutScope;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.HarvestLimit;
import dev.forecut.core.model.Target;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.rules.VisitLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A block's capacity, or "room": the volume that the machines allowed on it at once can cut in a period. The tactical
 * model ignores {@code max_machines}, so it may give one block the work of a whole fleet. Solving it again with these
 * capacities as harvest limits gives the search a far better start.
 */
record BlockRoom(Operations operations) {
    /** The share of the targets' volume that exceeds the capacity of their blocks. */
    double shareBeyond(List<Target> targets) {
        double beyondM3 = targets.stream()
                .mapToDouble(
                        target -> Math.max(0, target.m3() - roomM3(target.block(), target.period(), target.system())))
                .sum();
        return beyondM3
                / Math.max(
                        Target.TOKEN_M3,
                        targets.stream().mapToDouble(Target::m3).sum());
    }

    /**
     * The case with each block's capacity added as harvest limits, both for each period and for the rest of the year.
     */
    ForestCase asLimits() {
        List<HarvestLimit> limits = new ArrayList<>();
        VisitLimits visits = new VisitLimits(operations.conditions());
        int first = operations.conditions().start().period();
        for (int block = 0; block < operations.blocks(); block++) {
            double[] mostM3 = new double[operations.periods()];
            for (int period = first; period < mostM3.length; period++) {
                for (int system = 0; system < operations.systems(); system++) {
                    mostM3[period] = Math.max(mostM3[period], roomM3(block, period, system));
                }
                add(
                        limits,
                        new CutScope(Set.of(block), CutScope.ANY, CutScope.ANY, period, period, Set.of()),
                        mostM3[period]);
                for (int system = 0; system < operations.systems(); system++) {
                    if (roomM3(block, period, system) < mostM3[period]) {
                        add(
                                limits,
                                new CutScope(Set.of(block), CutScope.ANY, system, period, period, Set.of()),
                                roomM3(block, period, system));
                    }
                }
            }
            add(
                    limits,
                    new CutScope(Set.of(block), CutScope.ANY, CutScope.ANY, first, mostM3.length - 1, Set.of()),
                    DoubleStream.of(mostM3)
                            .sorted()
                            .skip(Math.max(0, mostM3.length - visits.mostVisitsTo(block)))
                            .sum());
        }
        return operations.forest().withRules(operations.forest().rules().withMore(limits));
    }

    private void add(List<HarvestLimit> limits, CutScope scope, double m3) {
        if (m3 > 0 && m3 < operations.standingM3(scope.blocks().iterator().next())) {
            limits.add(new HarvestLimit(0, "", scope, 0, m3));
        }
    }

    /** The capacity of a block in a period, assuming average machines of the system. */
    private double roomM3(int block, int period, int system) {
        double[] m3 = IntStream.of(operations.fleet(system))
                .filter(machine -> operations.canCut(machine, block, period))
                .mapToDouble(machine -> operations.workHours(machine, period, 0) * operations.m3PerHour(machine, block))
                .toArray();
        return Math.min(m3.length, operations.maxMachines(block))
                * DoubleStream.of(m3).average().orElse(0);
    }
}
