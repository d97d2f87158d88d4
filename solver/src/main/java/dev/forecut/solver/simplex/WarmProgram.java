package dev.forecut.solver.simplex;

import dev.forecut.solver.LinearModel;
import dev.forecut.solver.SolverException;
import dev.forecut.solver.Sum;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A linear program that is changed a little and solved again from its last basis, by the revised simplex method. It must always have an
 * optimum. A solve after a few changes takes a few dozen steps, and has none of the set-up that a call into a back end has. A copy goes
 * on from exactly the same point, so what one copy gives never depends on another. Each belongs to one thread.
 */
public final class WarmProgram {
    private final Tableau tableau;

    /** Turns the objective into a cost. */
    private final int sign;

    private RevisedSimplex simplex;

    /** Variables and constraints keep the model's numbers. Each variable has a finite bound, and none is integer. */
    public WarmProgram(LinearModel model) {
        this(new Tableau(), model.goal() == LinearModel.Goal.MAXIMISE ? -1 : 1);
        model.constraints().forEach(constraint -> tableau.addRow());
        Sum[] columns =
                model.columns(IntStream.range(0, model.variables().size()).toArray());
        for (int index = 0; index < columns.length; index++) {
            LinearModel.Variable variable = model.variables().get(index);
            tableau.addVariable(columns[index], sign * variable.objective(), variable.lower(), variable.upper());
        }
        for (int row = 0; row < model.constraints().size(); row++) {
            LinearModel.Constraint constraint = model.constraints().get(row);
            tableau.addSlack(row, constraint.lower(), constraint.upper());
        }
    }

    private WarmProgram(Tableau tableau, int sign) {
        this.tableau = tableau;
        this.sign = sign;
        simplex = new RevisedSimplex(tableau);
    }

    public WarmProgram copy() {
        return new WarmProgram(new Tableau(tableau), sign);
    }

    /**
     * Adds an amount that is split among new variables, and gives its constraint. The variables are numbered on from {@link
     * #nextVariable}, and the terms of their columns name other constraints.
     */
    public int addSplit(double amount, List<Double> objectives, List<Sum> columns) {
        int row = tableau.addRow();
        int first = nextVariable();
        int best = first;
        for (int index = 0; index < columns.size(); index++) {
            Sum column = Sum.of(row).plus(1, columns.get(index));
            int variable = tableau.addVariable(column, sign * objectives.get(index), 0, LinearModel.INFINITY);
            best = tableau.reducedCost[variable] < tableau.reducedCost[best] ? variable : best;
        }
        tableau.dual[row] = tableau.reducedCost[best];
        for (int variable = first; variable < nextVariable(); variable++) {
            tableau.reducedCost[variable] -= tableau.dual[row];
        }
        tableau.addSlack(row, amount, amount);
        simplex.pivotIn(best, row);
        return row;
    }

    /** Adds a constraint that has no terms or limits yet. */
    public int addConstraint() {
        int row = tableau.addRow();
        tableau.addSlack(row, -LinearModel.INFINITY, LinearModel.INFINITY);
        return row;
    }

    /** Adds a variable that is at least 0. The terms of its column name constraints. */
    public int addVariable(double objective, Sum column) {
        return tableau.addVariable(column, sign * objective, 0, LinearModel.INFINITY);
    }

    /** Gives the objective value of the last solve, without the model's constant. */
    public double objective() {
        double cost = 0;
        for (int variable = 0; variable < nextVariable(); variable++) {
            cost += tableau.cost[variable] * tableau.value[variable];
        }
        for (int row = 0; row < tableau.matrix.rows; row++) {
            cost -= tableau.cost[tableau.slack[row]] * tableau.value[tableau.slack[row]];
        }
        return sign * cost;
    }

    public int nextVariable() {
        return tableau.matrix.columns;
    }

    public void setObjective(int variable, double objective) {
        tableau.cost[variable] = sign * objective;
    }

    public void setBounds(int variable, double lower, double upper) {
        tableau.setBounds(variable, lower, upper);
    }

    public void setLimits(int constraint, double lower, double upper) {
        tableau.setBounds(tableau.slack[constraint], -upper, -lower);
    }

    public double lowerBound(int variable) {
        return tableau.lower[variable];
    }

    /** Holds a variable at its value, and gives that. */
    public double fix(int variable) {
        double value = value(variable);
        tableau.setBounds(variable, value, value);
        return value;
    }

    /** Holds a constraint's sum at its value. */
    public void fixSum(int constraint) {
        fix(tableau.slack[constraint]);
    }

    /** Spares later solves the constraints whose variables have all been fixed for good. It is for just after a solve. */
    public void dropSettledConstraints() {
        tableau.dropSettledRows();
    }

    /** Gives a variable's value in the last solve. */
    public double value(int variable) {
        return tableau.value[variable];
    }

    /** Solves from the last basis. If that fails, it solves again from the basis of all slacks. */
    public void solve() {
        if (tableau.needsRefactorisation()) {
            tableau.refactorise();
        }
        if (!simplex.optimise()) {
            tableau.resetToSlackBasis();
            simplex = new RevisedSimplex(tableau);
            if (!simplex.optimise()) {
                throw new SolverException(
                        "No best flows were found in a replay. Look for extreme numbers in the case.");
            }
        }
    }
}
