package dev.forecut.tactical.model;

import dev.forecut.core.model.Target;
import dev.forecut.core.rules.Contracts;
import dev.forecut.core.rules.Cutting;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Sensitivity;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.SolverException;
import dev.forecut.solver.Status;
import dev.forecut.solver.Sum;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * What changing one limit of a plan by a little would bring, with the volumes and flows planned again on the same routes or visits.
 *
 * @param gain in profit, without any penalty
 * @param sparedM3 how much less of the rules that force work it would miss
 */
public record LimitWorth(RuleKey key, double gain, double sparedM3) {
    private static final Set<String> PENALTIES = Set.of(Misses.MISSING, Elastic.BREACH, Crews.SHORT_OF_SHARE);

    /** Less is rounding. */
    private static final double LEAST_GAIN = 0.005;

    private static final double LEAST_DUAL = 1e-6;

    /**
     * Those limits of a model that bind, in its order. Empty if the model has no solution.
     *
     * @param change by how much to change each limit; 0 for one that is not to be tried
     */
    public static Optional<List<LimitWorth>> of(LinearModel model, ToDoubleFunction<RuleKey> change, Solver solver) {
        Sum penalties = new Sum();
        Sum missingM3 = new Sum();
        for (int index = 0; index < model.variables().size(); index++) {
            LinearModel.Variable variable = model.variables().get(index);
            penalties.plus(PENALTIES.contains(variable.kind()) ? -variable.objective() : 0, index);
            missingM3.plus(variable.kind().equals(Misses.MISSING) ? 1 : 0, index);
        }
        try (Sensitivity program = new Sensitivity(solver, model)) {
            Solution before = program.optimum();
            if (before.status() != Status.OPTIMAL) {
                return Optional.empty();
            }
            List<LimitWorth> worths = new ArrayList<>();
            model.duals(before, RuleKey.class).forEach((key, dual) -> {
                double amount = Math.abs(dual) > LEAST_DUAL ? change.applyAsDouble(key) : 0;
                Solution after = amount == 0 ? before : program.withMore(Set.of(key), amount);
                if (after.status() == Status.OPTIMAL) {
                    double gain =
                            after.objective() - before.objective() + after.value(penalties) - before.value(penalties);
                    worths.add(new LimitWorth(
                            key, rounded(gain), rounded(before.value(missingM3) - after.value(missingM3))));
                }
            });
            return Optional.of(worths.stream()
                    .filter(worth -> Math.abs(worth.gain) >= LEAST_GAIN || worth.sparedM3 > RuleUse.KEPT_WITHIN_M3)
                    .toList());
        }
    }

    /** The model of a plan without routes, in which the volumes may change and the visits may not. */
    public static LinearModel onVisits(Conditions expected, List<Target> targets) {
        TacticalModel model = new TacticalModel(Contracts.signedFor(expected, targets), Opening.of(targets));
        LinearModel linear = model.linear().relaxation();
        model.visits().forEach(visit -> linear.fix(visit.variable(), 1));
        return linear;
    }

    /** The model in which only the flows may change. */
    public static LinearModel onVolumes(Conditions expected, List<Target> targets) {
        return TacticalModel.cutting(expected, Cutting.asFarAsTheWoodGoes(expected, targets))
                .linear();
    }

    /** The failure of a model whose harvest is held. Wood can always be written off, so only numbers too extreme to solve cause it. */
    public static SolverException noFlows() {
        return new SolverException("No flows were found for the plan's harvest. Look for extreme numbers in the case.");
    }

    /** The difference of two large objectives has noise in its last digits. */
    static double rounded(double difference) {
        return Math.round(1e4 * difference) / 1e4;
    }
}
