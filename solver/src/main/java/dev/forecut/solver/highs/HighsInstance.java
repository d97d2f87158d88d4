package dev.forecut.solver.highs;

import com.sun.jna.Pointer;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.SolverException;
import dev.forecut.solver.Status;
import dev.forecut.solver.Sum;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One native HiGHS object with a model in it. It is used and closed on the thread that made it. */
final class HighsInstance implements AutoCloseable {
    private static final int ERROR = -1;
    private static final int ROW_WISE = 2;
    private static final int FEASIBLE_SOLUTION = 2;
    private static final int UNBOUNDED_OR_INFEASIBLE = 9;

    private final Pointer highs;
    private final LinearModel model;

    HighsInstance(LinearModel model) {
        HighsLibrary.load();
        this.model = model;
        highs = HighsLibrary.create();
    }

    void passModel() {
        check(HighsLibrary.setBoolOptionValue(highs, "output_flag", 0), "silence its log");
        List<LinearModel.Variable> columns = model.variables();
        List<LinearModel.Constraint> rows = model.constraints();
        int nonZeros = rows.stream().mapToInt(row -> row.sum().size()).sum();
        int[] start = new int[rows.size() + 1];
        int[] index = new int[nonZeros];
        double[] value = new double[nonZeros];
        for (int row = 0; row < rows.size(); row++) {
            Sum sum = rows.get(row).sum();
            for (int term = 0; term < sum.size(); term++) {
                index[start[row] + term] = sum.variable(term);
                value[start[row] + term] = sum.coefficient(term);
            }
            start[row + 1] = start[row] + sum.size();
        }
        check(
                HighsLibrary.passMip(
                        highs,
                        columns.size(),
                        rows.size(),
                        nonZeros,
                        ROW_WISE,
                        model.goal() == LinearModel.Goal.MAXIMISE ? -1 : 1,
                        model.constant(),
                        each(columns, LinearModel.Variable::objective),
                        each(columns, LinearModel.Variable::lower),
                        each(columns, LinearModel.Variable::upper),
                        each(
                                rows,
                                row -> row.relation() == LinearModel.Relation.AT_MOST
                                        ? -LinearModel.INFINITY
                                        : row.limit()),
                        each(
                                rows,
                                row -> row.relation() == LinearModel.Relation.AT_LEAST
                                        ? LinearModel.INFINITY
                                        : row.limit()),
                        start,
                        index,
                        value,
                        model.hasIntegers()
                                ? columns.stream()
                                        .mapToInt(column -> column.isInteger() ? 1 : 0)
                                        .toArray()
                                : null),
                "take the model");
    }

    Solution solve(Limits limits, double @Nullable [] start) {
        check(HighsLibrary.setIntOptionValue(highs, "threads", limits.threads()), "set its threads");
        check(HighsLibrary.setDoubleOptionValue(highs, "mip_rel_gap", limits.gap()), "set its gap");
        check(HighsLibrary.setIntOptionValue(highs, "mip_max_nodes", limits.nodes()), "set its node limit");
        check(
                HighsLibrary.setIntOptionValue(highs, "simplex_iteration_limit", limits.iterations()),
                "set its iteration limit");
        check(HighsLibrary.setDoubleOptionValue(highs, "time_limit", limits.seconds()), "set its time limit");
        if (start != null) {
            check(HighsLibrary.setSolution(highs, start, null, null, null), "take the start solution");
        }
        check(HighsLibrary.run(highs), "solve the model");
        Status status = status();
        double objective = HighsLibrary.getObjectiveValue(highs);
        double bound = status == Status.OPTIMAL ? objective : model.noBound();
        if (model.hasIntegers() && status != Status.INFEASIBLE && status != Status.UNBOUNDED) {
            double[] dualBound = {bound};
            bound = HighsLibrary.getDoubleInfoValue(highs, "mip_dual_bound", dualBound) == 0 ? dualBound[0] : bound;
        }
        return new Solution(status, status == Status.UNBOUNDED ? null : incumbent(), objective, bound);
    }

    private Status status() {
        int code = HighsLibrary.getModelStatus(highs);
        return switch (code) {
            case 7 -> Status.OPTIMAL;
            case 8 -> Status.INFEASIBLE;
            case UNBOUNDED_OR_INFEASIBLE -> infeasibleOrUnbounded();
            case 10 -> Status.UNBOUNDED;
            case 13 -> Status.TIME_LIMIT;
            case 14 -> Status.ITERATION_LIMIT;
            case 16 -> Status.NODE_LIMIT;
            default ->
                throw new SolverException(
                        "HiGHS ended with model status " + code + ". Look for extreme numbers in the case.");
        };
    }

    /** Without an objective a model cannot be unbounded, so solving it again tells the two apart. */
    private Status infeasibleOrUnbounded() {
        if (model.variables().stream().allMatch(column -> column.objective() == 0)) {
            return Status.INFEASIBLE;
        }
        LinearModel aimless = model.copy();
        aimless.setObjective(new Sum());
        try (HighsInstance again = new HighsInstance(aimless)) {
            again.passModel();
            return again.solve(Limits.NONE, null).hasIncumbent() ? Status.UNBOUNDED : Status.INFEASIBLE;
        }
    }

    private double @Nullable [] incumbent() {
        int[] primalStatus = {0};
        if (HighsLibrary.getIntInfoValue(highs, "primal_solution_status", primalStatus) != 0
                || primalStatus[0] != FEASIBLE_SOLUTION) {
            return null;
        }
        double[] values = new double[model.variables().size()];
        check(HighsLibrary.getSolution(highs, values, null, null, null), "give its solution");
        return values;
    }

    void writeMps(Path file) {
        for (int column = 0; column < model.variables().size(); column++) {
            check(HighsLibrary.passColName(highs, column, model.variableName(column)), "name a column");
        }
        for (int row = 0; row < model.constraints().size(); row++) {
            check(HighsLibrary.passRowName(highs, row, model.constraintName(row)), "name a row");
        }
        check(HighsLibrary.writeModel(highs, file.toString()), "write " + file);
    }

    /** HiGHS keeps a pool of workers for each calling thread, and refuses another thread count while that pool lives. */
    @Override
    public void close() {
        HighsLibrary.destroy(highs);
        HighsLibrary.resetGlobalScheduler(1);
    }

    private static <T> double[] each(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    private static void check(int status, String action) {
        if (status == ERROR) {
            throw new SolverException("HiGHS failed to " + action + ".");
        }
    }
}
