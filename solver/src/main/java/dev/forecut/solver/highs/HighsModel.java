package dev.forecut.solver.highs;

import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.LoadedModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.SolverException;
import dev.forecut.solver.Status;
import dev.forecut.solver.Sum;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One native HiGHS object with a model in it. */
final class HighsModel implements LoadedModel {
    private static final int ERROR = -1;
    private static final int ROW_WISE = 2;
    private static final int FEASIBLE_SOLUTION = 2;
    private static final int UNKNOWN = 15;
    private static final int ITERATION_LIMIT = 14;

    /** The interior point method needs some tens of steps. On a model with next to no room it can go on for ever, so simplex takes over. */
    private static final int MOST_INTERIOR_STEPS = 300;

    private static final int DEVEX = 1;
    private static final int DUAL = 1;
    private static final int RETRIES = 3;
    private static final double USUAL_TOLERANCE = 1e-7;
    private static final int PRIMAL = 4;
    private static final int MIP_INTERRUPT = 6;

    /** Sums in compressed sparse form. */
    private static final class Matrix {
        final int[] start;
        final int[] index;
        final double[] value;

        Matrix(List<Sum> sums) {
            start = new int[sums.size() + 1];
            index = new int[sums.stream().mapToInt(Sum::size).sum()];
            value = new double[index.length];
            for (int line = 0; line < sums.size(); line++) {
                Sum sum = sums.get(line);
                for (int term = 0; term < sum.size(); term++) {
                    index[start[line] + term] = sum.variable(term);
                    value[start[line] + term] = sum.coefficient(term);
                }
                start[line + 1] = start[line] + sum.size();
            }
        }
    }

    private final Pointer highs = HighsLibrary.create();
    private final LinearModel model;
    private final boolean hasIntegers;
    private int columnCount;

    /** A field, because HiGHS's pointer to it does not keep it alive. */
    private final HighsLibrary.Listener interrupter;

    private HighsModel(LinearModel model) {
        this.model = model;
        hasIntegers = model.hasIntegers();
        columnCount = model.variables().size();
        Thread owner = Thread.currentThread();
        interrupter = (type, message, report, reply, data) -> {
            if (reply != null) {
                reply.setInt(0, owner.isInterrupted() ? 1 : 0);
            }
        };
    }

    static HighsModel load(LinearModel model) {
        HighsLibrary.load();
        HighsModel loaded = new HighsModel(model.copy());
        try {
            loaded.pass();
            return loaded;
        } catch (RuntimeException | Error failure) {
            loaded.close();
            throw failure;
        }
    }

    private void pass() {
        check(HighsLibrary.setBoolOptionValue(highs, "output_flag", 0), "silence its log");
        List<LinearModel.Variable> columns = model.variables();
        List<LinearModel.Constraint> rows = model.constraints();
        Matrix matrix =
                new Matrix(rows.stream().map(LinearModel.Constraint::sum).toList());
        check(
                HighsLibrary.passMip(
                        highs,
                        columns.size(),
                        rows.size(),
                        matrix.index.length,
                        ROW_WISE,
                        model.goal() == LinearModel.Goal.MAXIMISE ? -1 : 1,
                        model.constant(),
                        each(columns, LinearModel.Variable::objective),
                        each(columns, LinearModel.Variable::lower),
                        each(columns, LinearModel.Variable::upper),
                        each(rows, LinearModel.Constraint::lower),
                        each(rows, LinearModel.Constraint::upper),
                        matrix.start,
                        matrix.index,
                        matrix.value,
                        hasIntegers
                                ? columns.stream()
                                        .mapToInt(column -> column.isInteger() ? 1 : 0)
                                        .toArray()
                                : null),
                "take the model");
        if (hasIntegers) {
            check(HighsLibrary.setCallback(highs, interrupter, null), "take a callback");
            check(HighsLibrary.startCallback(highs, MIP_INTERRUPT), "take a callback");
        }
    }

    @Override
    public Solution solve(Limits limits, Algorithm algorithm) {
        if (columnCount == 0) {
            // HiGHS calls such a model empty, whatever its constraints say.
            boolean holds = model.constraints().stream().allMatch(row -> row.lower() <= 0 && row.upper() >= 0);
            return holds
                    ? new Solution(
                            Status.OPTIMAL,
                            new double[0],
                            new double[model.constraints().size()],
                            model.constant(),
                            model.constant())
                    : Solution.none(Status.INFEASIBLE, model.noBound());
        }
        int threads = HighsLibrary.usableThreads(limits.threads(), Platform.isWindows());
        check(HighsLibrary.setIntOptionValue(highs, "threads", threads), "set its threads");
        check(HighsLibrary.setDoubleOptionValue(highs, "mip_rel_gap", limits.gap()), "set its gap");
        check(HighsLibrary.setIntOptionValue(highs, "mip_max_nodes", limits.nodes()), "set its node limit");

        if (!hasIntegers) {
            check(
                    HighsLibrary.setStringOptionValue(
                            highs, "solver", algorithm == Algorithm.INTERIOR_POINT ? "ipx" : "simplex"),
                    "set its algorithm");
            check(
                    HighsLibrary.setIntOptionValue(
                            highs, "simplex_strategy", algorithm == Algorithm.PRIMAL_SIMPLEX ? PRIMAL : DUAL),
                    "set its algorithm");
            check(HighsLibrary.setIntOptionValue(highs, "ipm_iteration_limit", MOST_INTERIOR_STEPS), "limit its steps");
        }
        Solution solution = solution(run(new Deadline(limits.seconds())));
        // Steepest-edge weights would be computed afresh after every change, which costs more than they save.
        check(HighsLibrary.setIntOptionValue(highs, "simplex_dual_edge_weight_strategy", DEVEX), "set its pricing");
        return solution;
    }

    private Status run(Deadline deadline) {
        setDualTolerance(USUAL_TOLERANCE);
        int outcome = runFor(deadline);
        for (int retry = 1;
                retry <= RETRIES && (outcome == ERROR || isUndecided(HighsLibrary.getModelStatus(highs)));
                retry++) {
            // A basis carried over many changes can be too ill-conditioned to go on from. And HiGHS 1.12 rejects its
            // own
            // optimum when rounding puts it a hair past the tolerance that it searched with.
            check(HighsLibrary.clearSolver(highs), "drop its basis");
            if (!hasIntegers) {
                check(HighsLibrary.setStringOptionValue(highs, "solver", "simplex"), "set its algorithm");
            }
            check(HighsLibrary.setIntOptionValue(highs, "simplex_strategy", DUAL), "set its algorithm");
            check(HighsLibrary.setIntOptionValue(highs, "random_seed", retry), "set its seed");
            check(
                    HighsLibrary.setDoubleOptionValue(highs, "mip_feasibility_tolerance", 1e-6 / (1 << (2 * retry))),
                    "set its tolerance");
            allowForRounding(retry);
            outcome = runFor(deadline);
        }
        // HiGHS keeps a pool of workers for each calling thread, and refuses another thread count while that pool
        // lives.
        HighsLibrary.resetGlobalScheduler(1);
        Deadline.stopIfInterrupted();
        check(outcome, "solve the model");
        int code = HighsLibrary.getModelStatus(highs);
        return switch (code) {
            case 7 -> Status.OPTIMAL;
            case 8 -> Status.INFEASIBLE;
            case 9 -> infeasibleOrUnbounded();
            case 10 -> Status.UNBOUNDED;
            case 13 -> Status.TIME_LIMIT;

            case 16 -> Status.NODE_LIMIT;
            default ->
                throw new SolverException(
                        "HiGHS ended with model status " + code + ". Look for extreme numbers in the case.");
        };
    }

    private static boolean isUndecided(int modelStatus) {
        return modelStatus == UNKNOWN || modelStatus == ITERATION_LIMIT;
    }

    /** Beside a huge cost, duals and the objective cannot be as exact as HiGHS asks, and it then calls its optimum unknown. */
    private void allowForRounding(int retry) {
        double rounding = Math.pow(10, retry)
                * Math.ulp(model.variables().stream()
                        .mapToDouble(column -> Math.abs(column.objective()))
                        .max()
                        .orElse(0));
        setDualTolerance(Math.max(USUAL_TOLERANCE, rounding));
    }

    private void setDualTolerance(double tolerance) {
        check(HighsLibrary.setDoubleOptionValue(highs, "dual_feasibility_tolerance", tolerance), "set its tolerance");
        check(HighsLibrary.setDoubleOptionValue(highs, "optimality_tolerance", tolerance), "set its tolerance");
    }

    private int runFor(Deadline deadline) {
        // The time limit counts from the first solve unless the clocks are set back.
        check(HighsLibrary.zeroAllClocks(highs), "set its clocks back");
        check(HighsLibrary.setDoubleOptionValue(highs, "time_limit", deadline.secondsLeft()), "set its time limit");
        return HighsLibrary.run(highs);
    }

    /** Only a model with integers gets this status. Without an objective it cannot be unbounded, which tells the two apart. */
    private Status infeasibleOrUnbounded() {
        if (model.variables().stream().allMatch(column -> column.objective() == 0)) {
            return Status.INFEASIBLE;
        }
        LinearModel aimless = model.copy();
        aimless.setObjective(new Sum());
        return new HighsSolver().solve(aimless, Limits.NONE).hasIncumbent() ? Status.UNBOUNDED : Status.INFEASIBLE;
    }

    private Solution solution(Status status) {
        if (status == Status.INFEASIBLE || status == Status.UNBOUNDED) {
            return Solution.none(status, model.noBound());
        }
        double objective = HighsLibrary.getObjectiveValue(highs);
        double[] dualBound = {0};
        boolean hasDualBound = hasIntegers && HighsLibrary.getDoubleInfoValue(highs, "mip_dual_bound", dualBound) == 0;
        double bound = hasDualBound ? dualBound[0] : status == Status.OPTIMAL ? objective : model.noBound();
        int[] primalStatus = {0};
        boolean isFeasible = HighsLibrary.getIntInfoValue(highs, "primal_solution_status", primalStatus) == 0
                && primalStatus[0] == FEASIBLE_SOLUTION;
        if (!isFeasible && status != Status.OPTIMAL) {
            return Solution.none(status, bound);
        }
        double[] values = new double[columnCount];
        double[] duals = hasIntegers || status != Status.OPTIMAL
                ? null
                : new double[model.constraints().size()];
        check(HighsLibrary.getSolution(highs, values, null, null, duals), "give its solution");
        return new Solution(status, values, duals, objective, bound);
    }

    @Override
    public void startFrom(double[] values) {
        if (hasIntegers) {
            check(HighsLibrary.setSolution(highs, values, null, null, null), "take the start solution");
        }
    }

    @Override
    public void addVariables(List<LinearModel.Variable> variables, List<Sum> columns) {
        Matrix matrix = new Matrix(columns.stream().map(Sum::merged).toList());
        check(
                HighsLibrary.addCols(
                        highs,
                        variables.size(),
                        each(variables, LinearModel.Variable::objective),
                        each(variables, LinearModel.Variable::lower),
                        each(variables, LinearModel.Variable::upper),
                        matrix.index.length,
                        matrix.start,
                        matrix.index,
                        matrix.value),
                "add variables");

        columnCount += variables.size();
    }

    @Override
    public void addConstraint(LinearModel.Constraint constraint) {
        Matrix row = new Matrix(List.of(constraint.sum().merged()));
        check(
                HighsLibrary.addRow(
                        highs, constraint.lower(), constraint.upper(), row.index.length, row.index, row.value),
                "add a constraint");
        model.add(constraint);
    }

    @Override
    public void removeVariables(BitSet variables) {
        check(
                HighsLibrary.deleteColsBySet(
                        highs, variables.cardinality(), variables.stream().toArray()),
                "remove variables");
        columnCount -= variables.cardinality();
    }

    @Override
    public void setBounds(int variable, double lower, double upper) {
        check(HighsLibrary.changeColBounds(highs, variable, lower, upper), "change bounds");
    }

    @Override
    public void close() {
        HighsLibrary.destroy(highs);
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
