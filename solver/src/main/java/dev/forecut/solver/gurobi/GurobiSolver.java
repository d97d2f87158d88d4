package dev.forecut.solver.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.SolverException;
import dev.forecut.solver.Status;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gurobi, through its Java API. Each call has an environment of its own, since one is not safe across threads. */
public final class GurobiSolver implements Solver {
    private interface Work<T> {
        T on(GRBModel gurobi, GRBVar[] columns) throws GRBException;
    }

    private GurobiSolver() {}

    /**
     * Starts an environment, to find out whether there is a licence.
     *
     * @throws SolverException if there is none
     */
    public static Solver licensed() {
        withModel(new LinearModel(LinearModel.Goal.MINIMISE), (gurobi, columns) -> true);
        return new GurobiSolver();
    }

    @Override
    public String name() {
        return "gurobi";
    }

    @Override
    public String version() {
        // The compiler would inline these constants, and so report the jar that Forecut was built with.
        return Stream.of("VERSION_MAJOR", "VERSION_MINOR", "VERSION_TECHNICAL")
                .map(name -> {
                    try {
                        return String.valueOf(GRB.class.getField(name).get(null));
                    } catch (ReflectiveOperationException absent) {
                        return "?";
                    }
                })
                .collect(Collectors.joining("."));
    }

    @Override
    public Solution solve(LinearModel model, Limits limits, double @Nullable [] start) {
        return withModel(model, (gurobi, columns) -> {
            gurobi.set(GRB.IntParam.Threads, limits.threads());
            gurobi.set(GRB.DoubleParam.MIPGap, limits.gap());
            gurobi.set(GRB.DoubleParam.NodeLimit, limits.nodes());
            gurobi.set(GRB.DoubleParam.TimeLimit, finite(limits.seconds()));
            if (!model.hasIntegers()) {
                gurobi.set(GRB.DoubleParam.IterationLimit, limits.iterations());
            } else if (start != null) {
                gurobi.set(GRB.DoubleAttr.Start, columns, start);
            }
            gurobi.optimize();
            if (gurobi.get(GRB.IntAttr.Status) == GRB.Status.INF_OR_UNBD) {
                gurobi.set(GRB.IntParam.DualReductions, 0);
                gurobi.reset();
                gurobi.optimize();
            }
            return solution(model, gurobi, columns);
        });
    }

    private static Solution solution(LinearModel model, GRBModel gurobi, GRBVar[] columns) throws GRBException {
        Status status = status(gurobi.get(GRB.IntAttr.Status));
        if (status == Status.INFEASIBLE || status == Status.UNBOUNDED) {
            return new Solution(status, null, Double.NaN, model.noBound());
        }
        boolean found = gurobi.get(GRB.IntAttr.SolCount) > 0;
        double objective = found ? gurobi.get(GRB.DoubleAttr.ObjVal) : Double.NaN;
        double bound = model.hasIntegers() ? mipBound(gurobi) : status == Status.OPTIMAL ? objective : GRB.INFINITY;
        return new Solution(
                status,
                found ? gurobi.get(GRB.DoubleAttr.X, columns) : null,
                objective,
                Math.abs(bound) >= GRB.INFINITY ? model.noBound() : bound);
    }

    /** A solve that was stopped before it began has no bound to ask for. */
    private static double mipBound(GRBModel gurobi) throws GRBException {
        try {
            return gurobi.get(GRB.DoubleAttr.ObjBound);
        } catch (GRBException failure) {
            if (failure.getErrorCode() == GRB.Error.DATA_NOT_AVAILABLE) {
                return GRB.INFINITY;
            }
            throw failure;
        }
    }

    private static Status status(int code) {
        return switch (code) {
            case GRB.Status.OPTIMAL -> Status.OPTIMAL;
            case GRB.Status.INFEASIBLE -> Status.INFEASIBLE;
            case GRB.Status.UNBOUNDED -> Status.UNBOUNDED;
            case GRB.Status.NODE_LIMIT -> Status.NODE_LIMIT;
            case GRB.Status.ITERATION_LIMIT -> Status.ITERATION_LIMIT;
            case GRB.Status.TIME_LIMIT -> Status.TIME_LIMIT;
            default ->
                throw new SolverException(
                        "Gurobi ended with status " + code + ". Look for extreme numbers in the case.");
        };
    }

    @Override
    public void writeMps(LinearModel model, Path file) {
        withModel(model, (gurobi, columns) -> {
            gurobi.write(file.toString());
            return file;
        });
    }

    private static <T> T withModel(LinearModel model, Work<T> work) {
        try {
            GRBEnv environment = new GRBEnv(true);
            try {
                environment.set(GRB.IntParam.OutputFlag, 0);
                environment.start();
                GRBModel gurobi = new GRBModel(environment);
                try {
                    return work.on(gurobi, build(model, gurobi));
                } finally {
                    gurobi.dispose();
                }
            } finally {
                environment.dispose();
            }
        } catch (GRBException failure) {
            String detail = " (error " + failure.getErrorCode() + ": "
                    + String.valueOf(failure.getMessage()).strip().replaceAll("\\s+", " ") + ")";
            throw new SolverException(
                    (failure.getErrorCode() == GRB.Error.NO_LICENSE ? "Gurobi has no valid licence" : "Gurobi failed")
                            + detail,
                    failure);
        }
    }

    private static GRBVar[] build(LinearModel model, GRBModel gurobi) throws GRBException {
        GRBVar[] columns = new GRBVar[model.variables().size()];
        for (int index = 0; index < columns.length; index++) {
            LinearModel.Variable column = model.variables().get(index);
            columns[index] = gurobi.addVar(
                    finite(column.lower()),
                    finite(column.upper()),
                    column.objective(),
                    column.isInteger() ? GRB.INTEGER : GRB.CONTINUOUS,
                    model.variableName(index));
        }
        for (int index = 0; index < model.constraints().size(); index++) {
            LinearModel.Constraint row = model.constraints().get(index);
            GRBLinExpr sum = new GRBLinExpr();
            for (int term = 0; term < row.sum().size(); term++) {
                sum.addTerm(row.sum().coefficient(term), columns[row.sum().variable(term)]);
            }
            char sense =
                    switch (row.relation()) {
                        case AT_MOST -> GRB.LESS_EQUAL;
                        case AT_LEAST -> GRB.GREATER_EQUAL;
                        case EQUAL -> GRB.EQUAL;
                    };
            gurobi.addConstr(sum, sense, row.limit(), model.constraintName(index));
        }
        gurobi.set(GRB.IntAttr.ModelSense, model.goal() == LinearModel.Goal.MAXIMISE ? GRB.MAXIMIZE : GRB.MINIMIZE);
        gurobi.set(GRB.DoubleAttr.ObjCon, model.constant());
        gurobi.update();
        return columns;
    }

    private static double finite(double value) {
        return Math.max(-GRB.INFINITY, Math.min(GRB.INFINITY, value));
    }
}
