package dev.forecut.tactical;

import dev.forecut.core.model.Target;
import dev.forecut.core.rules.Clearing;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.LoadedModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Sum;
import dev.forecut.tactical.model.Cut;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Rids a plan of slivers one block at a time: the block is finished or left worth a return, whichever earns more. It is greedy. */
final class Slivers {
    private Slivers() {}

    /** Takes a model without integers, and two or three warm solves for each sliver. One stays only if neither way is feasible, or the time runs out. */
    static Solution avoid(Conditions conditions, LinearModel linear, List<Cut> cuts, Solver solver, Deadline deadline) {
        Map<Integer, Sum> byBlock = new TreeMap<>();
        cuts.forEach(
                cut -> byBlock.computeIfAbsent(cut.block(), block -> new Sum()).plus(cut.variable()));
        Map<Integer, Integer> undecided = new TreeMap<>();
        byBlock.forEach((block, cutM3) -> {
            int leftM3 = linear.continuous("left", LinearModel.INFINITY, 0);
            linear.equal("left", cutM3.plus(leftM3), conditions.standingM3(block));
            undecided.put(block, leftM3);
        });
        try (LoadedModel model = solver.load(linear)) {
            Solution best = model.solve(Limits.NONE, LoadedModel.Algorithm.forFirstSolveOf(linear));
            while (best.hasIncumbent() && !deadline.hasPassed()) {
                Clearing clearing = clearing(conditions, cuts, best);
                Integer block = undecided.keySet().stream()
                        .filter(clearing::leavesSliver)
                        .findFirst()
                        .orElse(null);
                if (block == null) {
                    break;
                }
                best = decide(model, Objects.requireNonNull(undecided.remove(block)), clearing.leastLeftM3(block));
            }
            return best;
        }
    }

    private static Solution decide(LoadedModel model, int leftM3, double leastLeftM3) {
        model.setBounds(leftM3, leastLeftM3, LinearModel.INFINITY);
        Solution left = solve(model);
        model.setBounds(leftM3, 0, 0);
        Solution finished = solve(model);
        if (finished.hasIncumbent() && (!left.hasIncumbent() || finished.objective() >= left.objective())) {
            return finished;
        }
        model.setBounds(leftM3, left.hasIncumbent() ? leastLeftM3 : 0, LinearModel.INFINITY);
        return left.hasIncumbent() ? left : solve(model);
    }

    private static Clearing clearing(Conditions conditions, List<Cut> cuts, Solution solution) {
        return new Clearing(
                conditions,
                cuts.stream()
                        .map(cut -> new Target(cut.block(), cut.period(), cut.system(), solution.value(cut.variable())))
                        .toList());
    }

    private static Solution solve(LoadedModel model) {
        return model.solve(Limits.NONE, LoadedModel.Algorithm.DUAL_SIMPLEX);
    }
}
