package dev.forecut.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A mixed-integer linear model. Variables and constraints are numbered in the order that they are added. */
public final class LinearModel {
    public static final double INFINITY = Double.POSITIVE_INFINITY;
    public static final int NO_CONSTRAINT = -1;

    /** The direction of the objective. */
    public enum Goal {
        MINIMISE,
        MAXIMISE
    }

    /** How a sum relates to its right-hand side. */
    public enum Relation {
        AT_MOST,
        AT_LEAST,
        EQUAL
    }

    /** A column. */
    public record Variable(String kind, double lower, double upper, double objective, boolean isInteger) {}

    /** A row. */
    public record Constraint(String kind, Sum sum, Relation relation, double limit) {
        public double lower() {
            return relation == Relation.AT_MOST ? -INFINITY : limit;
        }

        public double upper() {
            return relation == Relation.AT_LEAST ? INFINITY : limit;
        }
    }

    private final Goal goal;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final LimitKeys keys = new LimitKeys();
    private double constant;

    public LinearModel(Goal goal) {
        this.goal = goal;
    }

    /** A variable from 0 to {@code upper}. Its kind, one word, says what it stands for. */
    public int continuous(String kind, double upper, double objective) {
        return add(new Variable(kind, 0, upper, objective, false));
    }

    public int binary(String kind, double objective) {
        return add(new Variable(kind, 0, 1, objective, true));
    }

    public int add(Variable variable) {
        variables.add(variable);
        return variables.size() - 1;
    }

    /** Gives the constraint's number. An infinite limit adds none, and gives {@link #NO_CONSTRAINT}. */
    public int atMost(String kind, Sum sum, double limit) {
        return limit == INFINITY ? NO_CONSTRAINT : add(new Constraint(kind, sum, Relation.AT_MOST, limit));
    }

    public int atLeast(String kind, Sum sum, double limit) {
        return add(new Constraint(kind, sum, Relation.AT_LEAST, limit));
    }

    public int equal(String kind, Sum sum, double value) {
        return add(new Constraint(kind, sum, Relation.EQUAL, value));
    }

    /** Adds a constraint whose right-hand side is the limit that the key names. */
    public int atMost(LimitKeys.Key key, Sum sum, double limit) {
        return keys.inRow(key, 1, atMost(key.kind(), sum, limit));
    }

    public int atLeast(LimitKeys.Key key, Sum sum, double limit) {
        return keys.inRow(key, 1, atLeast(key.kind(), sum, limit));
    }

    public int equal(LimitKeys.Key key, Sum sum, double value) {
        return keys.inRow(key, 1, equal(key.kind(), sum, value));
    }

    /** Takes note of limits that appear elsewhere than as a plain right-hand side. */
    public LimitKeys keys() {
        return keys;
    }

    /**
     * For each key of a type, what the objective gains for each unit added to its limit. The solution must be an optimum
     * of this model, solved without integers. An infinite limit has no entry. It takes time linear in the model's size.
     */
    public <K extends LimitKeys.Key> Map<K, Double> duals(Solution solution, Class<K> type) {
        return keys.duals(this, solution, type);
    }

    public int add(Constraint constraint) {
        constraints.add(new Constraint(
                constraint.kind(), constraint.sum().merged(), constraint.relation(), constraint.limit()));
        return constraints.size() - 1;
    }

    /** Adds another model's variables, constraints and aim, but not its keys. Gives its first variable's number. */
    public int append(LinearModel other) {
        int first = variables.size();
        double sign = other.goal == goal ? 1 : -1;
        other.variables.forEach(each ->
                add(new Variable(each.kind(), each.lower(), each.upper(), sign * each.objective(), each.isInteger())));
        other.constraints.forEach(
                each -> add(new Constraint(each.kind(), each.sum().shifted(first), each.relation(), each.limit())));
        constant += sign * other.constant;
        return first;
    }

    public void addToObjective(double amount) {
        constant += amount;
    }

    /** A model that can be changed without changing this one. */
    public LinearModel copy() {
        LinearModel copy = new LinearModel(goal);
        copy.variables.addAll(variables);
        copy.constraints.addAll(constraints);
        copy.keys.addAll(keys);
        copy.constant = constant;
        return copy;
    }

    /** A copy in which no variable is integer. */
    public LinearModel relaxation() {
        LinearModel copy = copy();
        copy.variables.replaceAll(old ->
                old.isInteger() ? new Variable(old.kind(), old.lower(), old.upper(), old.objective(), false) : old);
        return copy;
    }

    public void fix(int variable, double value) {
        Variable old = variables.get(variable);
        variables.set(variable, new Variable(old.kind(), value, value, old.objective(), false));
    }

    public void setUpper(int variable, double upper) {
        Variable old = variables.get(variable);
        variables.set(variable, new Variable(old.kind(), old.lower(), upper, old.objective(), old.isInteger()));
    }

    public void setObjective(int variable, double objective) {
        Variable old = variables.get(variable);
        variables.set(variable, new Variable(old.kind(), old.lower(), old.upper(), objective, old.isInteger()));
    }

    public void raiseLower(int variable, double lower) {
        Variable old = variables.get(variable);
        variables.set(
                variable,
                new Variable(old.kind(), Math.max(lower, old.lower()), old.upper(), old.objective(), old.isInteger()));
    }

    /** Replaces the whole objective. */
    public void setObjective(Sum objective) {
        double[] coefficients = new double[variables.size()];
        for (int term = 0; term < objective.size(); term++) {
            coefficients[objective.variable(term)] += objective.coefficient(term);
        }
        for (int index = 0; index < coefficients.length; index++) {
            Variable old = variables.get(index);
            variables.set(
                    index, new Variable(old.kind(), old.lower(), old.upper(), coefficients[index], old.isInteger()));
        }
        constant = 0;
    }

    public Goal goal() {
        return goal;
    }

    public double constant() {
        return constant;
    }

    public List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    public List<Constraint> constraints() {
        return Collections.unmodifiableList(constraints);
    }

    /** The columns of some variables. Their terms name constraints. */
    public Sum[] columns(int[] wanted) {
        Map<Integer, Sum> columns = new HashMap<>();
        Arrays.stream(wanted).forEach(variable -> columns.put(variable, new Sum()));
        for (int row = 0; row < constraints.size(); row++) {
            Sum sum = constraints.get(row).sum();
            for (int term = 0; term < sum.size(); term++) {
                Sum column = columns.get(sum.variable(term));
                if (column != null) {
                    column.plus(sum.coefficient(term), row);
                }
            }
        }
        return Arrays.stream(wanted).mapToObj(columns::get).toArray(Sum[]::new);
    }

    public boolean hasIntegers() {
        return variables.stream().anyMatch(Variable::isInteger);
    }

    /** The bound of a solve that has proved nothing. */
    public double noBound() {
        return goal == Goal.MAXIMISE ? INFINITY : -INFINITY;
    }
}
