package dev.forecut.anticipation.problem;

import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Status;
import org.jspecify.annotations.Nullable;

/** The solver and limits of one anticipation. It remembers whether the clock ended any search. */
public final class Budget {
    private final Solver solver;
    private final Limits limits;
    private final Deadline deadline;
    private final Watch watch;
    private final @Nullable Budget whole;
    private boolean cutShortByClock;
    private boolean cutShortByCount;

    public Budget(Solver solver, Limits limits) {
        this(solver, limits, new Watch());
    }

    public Budget(Solver solver, Limits limits, Watch watch) {
        this(solver, limits, watch, null);
    }

    private Budget(Solver solver, Limits limits, Watch watch, @Nullable Budget whole) {
        this.watch = watch;
        this.solver = solver;
        this.limits = limits;
        this.whole = whole;
        deadline = new Deadline(limits.seconds());
    }

    /** A budget for one step, with a share of the time that is left. */
    public Budget part(double share) {
        return new Budget(solver, limits.withSeconds(share * secondsLeft()), watch, this);
    }

    public Budget withNodesAtMost(int nodes) {
        return new Budget(
                solver, limits.withSeconds(secondsLeft()).withNodes(Math.min(nodes, limits.nodes())), watch, this);
    }

    /** A budget under which the first feasible schedule ends the search. */
    public Budget atAnyCost() {
        return new Budget(solver, limitsLeft().withGap(1), watch, this);
    }

    private double secondsLeft() {
        double seconds = deadline.secondsLeft();
        return watch.isStopped() ? 0 : seconds;
    }

    public Watch watch() {
        return watch;
    }

    public Solver solver() {
        return solver;
    }

    public Limits limitsLeft() {
        return limits.withSeconds(secondsLeft());
    }

    public Solution solve(LinearModel model, double @Nullable [] start) {
        return noting(solver.solve(model, limitsLeft(), start));
    }

    /** Notes the limit that stopped a solve, if one did. */
    public Solution noting(Solution solution) {
        if (solution.status() == Status.TIME_LIMIT) {
            noteClock();
        }
        if (solution.status() == Status.NODE_LIMIT || solution.status() == Status.ITERATION_LIMIT) {
            noteCount();
        }
        return solution;
    }

    /** To be asked only by a search that will stop if so. */
    public boolean isOutOfTime() {
        boolean passed = secondsLeft() == 0;
        if (passed) {
            noteClock();
        }
        return passed;
    }

    private void noteClock() {
        cutShortByClock = true;
        if (whole != null) {
            whole.noteClock();
        }
    }

    private void noteCount() {
        cutShortByCount = true;
        if (whole != null) {
            whole.noteCount();
        }
    }

    public boolean wasCutShortByClock() {
        return cutShortByClock;
    }

    /** Whether the clock or a count stopped any solve. */
    public boolean wasCutShort() {
        return cutShortByClock || cutShortByCount;
    }

    /** A bound of at least this proves the cost near enough to the optimum. */
    public double closingBound(double cost) {
        return Double.isInfinite(cost) ? cost : cost - Math.max(1e-6, limits.gap() * cost);
    }
}
