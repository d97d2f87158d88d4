package dev.forecut.planning.feedback;

import dev.forecut.core.model.Target;
import dev.forecut.core.rules.Clearing;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Status;
import dev.forecut.solver.Sum;
import dev.forecut.tactical.model.Crews;
import dev.forecut.tactical.model.HarvestModel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Fits hedged volumes to fewer hours by changing them least, since planning them again for one scenario would undo the hedge. No block
 * is cut further than before, and one that was taken whole still is.
 */
record NearestVolumes(Conditions expected, Solver solver) implements ByTheClock.Refit {
    @Override
    public Optional<Fitted> of(Fitted plan, Fitter fewerHours) {
        List<Target> targets = plan.targets();
        HarvestModel model = HarvestModel.of(expected, targets);
        LinearModel linear = model.linear();
        new Crews(fewerHours.operations, plan.tours()).limit(linear, model.cuts());
        Map<Integer, Sum> cutM3 = new TreeMap<>();
        Map<Integer, Double> beforeM3 = new TreeMap<>();
        for (int index = 0; index < targets.size(); index++) {
            Target target = targets.get(index);
            int cut = model.cuts().get(index).variable();
            Sum unchanged = Sum.of(cut);
            unchanged.plus(linear.continuous("less", Math.max(0, target.m3() - Target.TOKEN_M3), -1));
            unchanged.minus(linear.continuous("more", LinearModel.INFINITY, -1));
            linear.equal("change", unchanged, target.m3());
            cutM3.computeIfAbsent(target.block(), block -> new Sum()).plus(cut);
            beforeM3.merge(target.block(), target.m3(), Double::sum);
        }
        Clearing clearing = new Clearing(expected, targets);
        cutM3.forEach((block, sum) -> {
            if (clearing.takesWhole(block)) {
                linear.equal("whole", sum, beforeM3.getOrDefault(block, 0.0));
            } else {
                linear.atMost("no_further", sum, beforeM3.getOrDefault(block, 0.0));
            }
        });
        Solution solution = solver.solve(linear, Limits.NONE);
        if (solution.status() != Status.OPTIMAL) {
            return Optional.empty();
        }
        return Optional.of(fewerHours.keepingTargets(
                plan.tours(),
                IntStream.range(0, targets.size())
                        .mapToObj(index -> targets.get(index)
                                .withM3(solution.value(model.cuts().get(index).variable())))
                        .toList()));
    }
}
