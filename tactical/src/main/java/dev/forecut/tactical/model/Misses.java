package dev.forecut.tactical.model;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.rules.DearestWood;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Status;
import dev.forecut.solver.Sum;

/**
 * The m³ by which a model misses the rules that force work. Each costs a penalty that dwarfs what any m³ earns, so a linear program
 * misses the least and then earns the most. A fixed cost may outweigh a penalty, so a model with integers is held to a least in two solves.
 */
public final class Misses {
    /** The penalty is this many times what a m³ can earn or cost.  */
    private static final double PENALTY_FACTOR = 1_000;

    /** Beyond this the solvers lose the prices beside it. */
    private static final double HIGHEST_PENALTY = 1e9;

    /** The kind of the variables for what is missed. */
    static final String MISSING = "missing";

    /** For rounding in the least that is missed. */
    public static final double SLACK_M3 = 1e-6;

    private final LinearModel model;
    private final ForestCase forest;
    private final Sum missingM3 = new Sum();
    private double dearestM3 = Double.NaN;

    Misses(LinearModel model, ForestCase forest) {
        this.model = model;
        this.forest = forest;
    }

    /** A new variable for what one rule misses. */
    int add() {
        return count(model.continuous(MISSING, LinearModel.INFINITY, -penaltyPerM3()));
    }

    /** For such a variable that was made elsewhere. */
    int count(int variable) {
        missingM3.plus(variable);
        return variable;
    }

    /** The variables for what is missed. The sum is shared and must not be changed. */
    Sum missingM3() {
        return missingM3;
    }

    public boolean arePossible() {
        return missingM3.size() > 0;
    }

    public double penaltyPerM3() {
        return Math.max(2 * dearestM3(), Math.min(HIGHEST_PENALTY, PENALTY_FACTOR * dearestM3()));
    }

    double dearestM3() {
        if (Double.isNaN(dearestM3)) {
            dearestM3 = DearestWood.perM3(forest);
        }
        return dearestM3;
    }

    public double m3(Solution solution) {
        return solution.value(missingM3);
    }

    /** The objective without the penalties. */
    public double profit(Solution solution) {
        return profit(solution, 0);
    }

    /** The same, for a model in which so much is {@link #forgive forgiven}. */
    public double profit(Solution solution, double forgivenM3) {
        return arePossible()
                ? solution.objective() + penaltyPerM3() * Math.max(0, m3(solution) - forgivenM3)
                : solution.objective();
    }

    /**
     * Solves a copy of the model that has no integers. A product that is a tiny part of its blocks can cost more than the penalty, so a
     * solution that misses anything takes a second solve for the least, and a third if that is less.
     */
    public Solution solve(LinearModel copy, Solver solver, Limits limits) {
        Solution found = solver.solve(copy, limits);
        if (found.status() != Status.OPTIMAL || m3(found) <= SLACK_M3) {
            return found;
        }
        LinearModel alone = copy.copy();
        minimise(alone);
        Solution least = solver.solve(alone, limits);
        if (least.status() != Status.OPTIMAL || m3(least) > m3(found) - RuleUse.KEPT_WITHIN_M3 / 10) {
            return found;
        }
        LinearModel held = copy.copy();
        held.atMost("missing", missingM3, m3(least) + SLACK_M3);
        Solution best = solver.solve(held, limits);
        return best.status() == Status.OPTIMAL ? best : found;
    }

    /** Lowers the penalty in a copy of the model to what a m³ can earn, for a search whose steps would be lost beside it. */
    public void soften(LinearModel copy) {
        price(copy, dearestM3());
    }

    void price(LinearModel copy, double perM3) {
        for (int term = 0; term < missingM3.size(); term++) {
            copy.setObjective(missingM3.variable(term), -perM3);
        }
    }

    /** Makes a copy of the model aim at missing the least, and at nothing else. */
    public void minimise(LinearModel copy) {
        copy.setObjective(new Sum().plus(-1, missingM3));
    }

    /** Takes the penalty off the first so many m³ that a copy of the model misses. */
    public void forgive(LinearModel copy, double m3) {
        if (m3 > 0) {
            copy.atMost(
                    "forgiven",
                    Sum.of(copy.continuous("forgiven", m3, penaltyPerM3())).plus(-1, missingM3),
                    0);
        }
    }

    /** Lets a copy of the model miss so much in all, without a penalty. */
    public void allow(LinearModel copy, double mostM3) {
        price(copy, 0);
        if (arePossible()) {
            copy.atMost("missing", missingM3, mostM3);
        }
    }
}
