package dev.forecut.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Records where each named limit of a problem appears in its {@link LinearModel}, so that duals can be read by name.
 *
 * <p>Most limits are the right-hand side of one constraint. Some are a variable's upper bound, and some appear in several
 * places, among which a solver may split the dual as it likes. The dual of a key is the sum over all its places.
 */
public final class LimitKeys {
    /** The name of a limit. Keys that are equal name the same limit. */
    public interface Key {
        /** One word for this kind of limit, from which a back end names its rows. */
        String kind();
    }

    private static final int NONE = -1;

    /** For each unit of the limit, the objective gains the rate, times the dual and the value of whichever it has. */
    private record Place(Key key, double rate, int constraint, int variable) {}

    private record UpperBound(Key key, int variable) {}

    private final List<Place> places = new ArrayList<>();
    private final List<UpperBound> upperBounds = new ArrayList<>();

    LimitKeys() {}

    void addAll(LimitKeys other) {
        places.addAll(other.places);
        upperBounds.addAll(other.upperBounds);
    }

    /** Records that a constraint's right-hand side is {@code rate} times the limit, and gives the constraint back. */
    public int inRow(Key key, double rate, int constraint) {
        if (constraint != LinearModel.NO_CONSTRAINT) {
            places.add(new Place(key, rate, constraint, NONE));
        }
        return constraint;
    }

    /** Records that a variable's coefficient in a constraint is {@code rate} times the limit. */
    public void inCoefficient(Key key, double rate, int constraint, int variable) {
        places.add(new Place(key, -rate, constraint, variable));
    }

    /** Records that the objective has a constant of {@code rate} times the limit. */
    public void inObjective(Key key, double rate) {
        places.add(new Place(key, rate, NONE, NONE));
    }

    /** Records that the limit is a variable's upper bound, and gives the variable back. */
    public int inUpperBound(Key key, int variable) {
        upperBounds.add(new UpperBound(key, variable));
        return variable;
    }

    /** For each key of a type that a constraint's right-hand side states: the first such constraint. */
    public <K extends Key> Map<K, Integer> rows(Class<K> type) {
        Map<K, Integer> rows = new HashMap<>();
        places.stream()
                .filter(place -> type.isInstance(place.key()) && place.constraint() != NONE && place.variable() == NONE)
                .forEach(place -> rows.putIfAbsent(type.cast(place.key()), place.constraint()));
        return rows;
    }

    /** By constraint: what one more unit of some limits adds to its right-hand side, with the variables of coefficients as in a solution. */
    Sum inRows(Set<? extends Key> keys, Solution solution) {
        Sum rates = new Sum();
        places.stream()
                .filter(place -> keys.contains(place.key()) && place.constraint() != NONE)
                .forEach(place -> rates.plus(
                        place.rate() * (place.variable() == NONE ? 1 : solution.value(place.variable())),
                        place.constraint()));
        return rates;
    }

    /** What one more unit of some limits adds to the objective's constant. */
    double inConstant(Set<? extends Key> keys) {
        return places.stream()
                .filter(place -> keys.contains(place.key()) && place.constraint() == NONE)
                .mapToDouble(Place::rate)
                .sum();
    }

    /** The variables whose upper bound is one of some limits. */
    List<Integer> boundBy(Set<? extends Key> keys) {
        return upperBounds.stream()
                .filter(bound -> keys.contains(bound.key()))
                .map(UpperBound::variable)
                .toList();
    }

    <K extends Key> Map<K, Double> duals(LinearModel model, Solution solution, Class<K> type) {
        Map<K, Double> duals = new LinkedHashMap<>();
        for (Place place : places) {
            if (type.isInstance(place.key())) {
                double dual = place.constraint() == NONE ? 1 : solution.dual(place.constraint());
                double value = place.variable() == NONE ? 1 : solution.value(place.variable());
                duals.merge(type.cast(place.key()), place.rate() * dual * value, Double::sum);
            }
        }
        Sum[] columns = model.columns(
                upperBounds.stream().mapToInt(UpperBound::variable).toArray());
        for (int index = 0; index < columns.length; index++) {
            UpperBound bound = upperBounds.get(index);
            LinearModel.Variable variable = model.variables().get(bound.variable());
            if (type.isInstance(bound.key()) && variable.upper() < LinearModel.INFINITY) {
                // A reduced cost of the other sign belongs to the lower bound.
                double reducedCost = variable.objective() - solution.dual(columns[index]);
                double dual =
                        model.goal() == LinearModel.Goal.MAXIMISE ? Math.max(0, reducedCost) : Math.min(0, reducedCost);
                duals.merge(type.cast(bound.key()), dual, Double::sum);
            }
        }
        return duals;
    }
}
