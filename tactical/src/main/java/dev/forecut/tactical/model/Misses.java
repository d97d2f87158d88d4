package dev.forecut.tactical.model;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Mill;
import dev.forecut.core.model.PurchaseOffer;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;

/**
 * The m³ by which a model misses the rules that force work. Each costs a penalty that dwarfs what any m³ earns, so a linear program
 * misses the least and then earns the most. A fixed cost may outweigh a penalty, so a model with integers is held to a least in two solves.
 */
public final class Misses {
    /** The penalty is this many times what a m³ can earn or cost. Only a product that is a smaller part of every block escapes it. */
    private static final double PENALTY_FACTOR = 1_000;

    /** Beyond this the solvers lose the prices beside it. */
    private static final double HIGHEST_PENALTY = 1e9;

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
        return count(model.continuous("missing", LinearModel.INFINITY, -penaltyPerM3()));
    }

    /** For such a variable that was made elsewhere. */
    int count(int variable) {
        missingM3.plus(variable);
        return variable;
    }

    public boolean arePossible() {
        return missingM3.size() > 0;
    }

    public double penaltyPerM3() {
        return Math.max(2 * dearestM3(), Math.min(HIGHEST_PENALTY, PENALTY_FACTOR * dearestM3()));
    }

    /** About the most that a m³ can earn, spare or cost. */
    double dearestM3() {
        if (Double.isNaN(dearestM3)) {
            double units = forest.mills().stream()
                    .flatMap(mill -> mill.yields().stream())
                    .mapToDouble(Mill.Yield::perM3)
                    .reduce(1, Math::max);
            dearestM3 = 1
                    + forest.settings().costs().writeOffPerM3()
                    + units
                            * forest.markets().stream()
                                    .mapToDouble(line -> line.price() + line.shortageCost())
                                    .reduce(0, Math::max)
                    + forest.purchases().stream()
                            .mapToDouble(PurchaseOffer::price)
                            .reduce(0, Math::max)
                    + forest.blocks().stream()
                            .flatMapToDouble(block -> block.harvesting().stream()
                                    .mapToDouble(way -> way.costPerM3() + block.stumpagePerM3()))
                            .reduce(0, Math::max);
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
        for (int term = 0; term < missingM3.size(); term++) {
            copy.setObjective(missingM3.variable(term), 0);
        }
        if (arePossible()) {
            copy.atMost("missing", missingM3, mostM3);
        }
    }
}
