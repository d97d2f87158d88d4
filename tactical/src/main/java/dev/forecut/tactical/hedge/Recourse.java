package dev.forecut.tactical.hedge;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.Cutting;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.LoadedModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.SolverException;
import dev.forecut.solver.Status;
import dev.forecut.solver.Sum;
import dev.forecut.tactical.model.Crews;
import dev.forecut.tactical.model.Cut;
import dev.forecut.tactical.model.TacticalModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one scenario makes of shared targets. It cuts them as far as its standing volume and hours allow, and its flows and sales are
 * then the best for that wood. The model stays in the solver, so each new set of volumes takes a few simplex steps.
 */
final class Recourse implements AutoCloseable {
    /** The profit at some volumes, and what one more m³ of each target would add. */
    static final class Slope {
        final double profit;
        final double[] perM3;

        Slope(double profit, double[] perM3) {
            this.profit = profit;
            this.perM3 = perM3;
        }
    }

    /** The step of the finite difference that gives each slope. */
    private static final double STEP_M3 = 1e-2;

    private final Conditions conditions;
    private final Cutting cutting;
    private final int[] variables;
    private final double[] objective;
    private final Sum[] columns;

    /** By period and pool. */
    private final double[][] standardHours;

    private final LoadedModel model;
    private LoadedModel.Algorithm algorithm;

    Recourse(Solver solver, Conditions conditions, List<Target> targets) {
        this.conditions = conditions;

        ForestCase forest = conditions.forest();
        TacticalModel flows = TacticalModel.cutting(conditions, targets);
        LinearModel linear = flows.linear();
        flows.misses().soften(linear);
        variables = flows.cuts().stream().mapToInt(Cut::variable).toArray();
        objective = IntStream.of(variables)
                .mapToDouble(variable -> linear.variables().get(variable).objective())
                .toArray();
        columns = linear.columns(variables);
        cutting = new Cutting(forest, targets);
        standardHours = new double[forest.periods().size()][cutting.pools().count()];
        model = solver.load(linear);
        algorithm = LoadedModel.Algorithm.forFirstSolveOf(linear);
    }

    /** Sets the hours for cutting: all but those that the shifts' moves take. */
    void loseHoursTo(@Nullable Crews crews) {
        double[][] moveHours = crews == null
                ? new double[standardHours.length]
                        [conditions.forest().machines().size()]
                : crews.moveHours();

        for (int period = 0; period < moveHours.length; period++) {
            int now = period;
            standardHours[period] =
                    cutting.pools().standardHours(conditions, period, machine -> moveHours[now][machine]);
        }
    }

    Slope at(double[] targetM3) {
        double[] standingM3 = IntStream.range(0, conditions.forest().blocks().size())
                .mapToDouble(conditions::standingM3)
                .toArray();
        double[] cutM3 = cutM3(targetM3, standingM3.clone());
        for (int index = 0; index < cutM3.length; index++) {
            model.setBounds(variables[index], cutM3[index], cutM3[index]);
        }
        Solution solution = model.solve(Limits.NONE, algorithm);
        algorithm = LoadedModel.Algorithm.DUAL_SIMPLEX;
        if (solution.status() != Status.OPTIMAL) {
            throw new SolverException(
                    "The solver found no flows for a scenario of the hedging model. Look for extreme numbers in the case.");
        }
        double[] valuePerM3 = new double[cutM3.length];
        Arrays.setAll(valuePerM3, index -> objective[index] - solution.dual(columns[index]));
        double[] perM3 = new double[cutM3.length];
        double[] raised = targetM3.clone();
        for (int index = 0; index < perM3.length; index++) {
            raised[index] += STEP_M3;
            double[] thenM3 = cutM3(raised, standingM3.clone());
            raised[index] = targetM3[index];
            for (int other = 0; other < thenM3.length; other++) {
                perM3[index] += valuePerM3[other] * (thenM3[other] - cutM3[other]) / STEP_M3;
            }
        }
        return new Slope(solution.objective(), perM3);
    }

    /**
     * Gives what the scenario cuts of each target. What a period lacks the hours or the wood for is not caught up
     * later.
     */
    private double[] cutM3(double[] targetM3, double[] standingM3) {
        double[] cutM3 = targetM3.clone();
        for (int period = 0; period < standardHours.length; period++) {
            double[] hours = standardHours[period].clone();
            for (int system = 0; system < conditions.forest().systems().size(); system++) {
                cutting.cut(period, system, hours, cutM3, standingM3);
            }
        }
        return cutM3;
    }

    @Override
    public void close() {
        model.close();
    }
}
