package dev.forecut.planning.study;

import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.planning.feedback.PlanTrial;
import dev.forecut.solver.Solver;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The contracts that a variant adds to its case, and the price at which they break even. */
final class AddedContracts {
    private static final int MOST_STEPS = 6;

    /** Prices are stated in hundredths. */
    private static final double SAME_PRICE = 0.005;

    /** A contract that gets nothing is first tried at this many times the case's highest price. */
    private static final double TEMPTING_FACTOR = 10;

    private final Conditions expected;
    private final List<MarketLine> lines;
    private final int lastOwn;
    private final Solver solver;

    /** Takes how many of the last rows of the markets are added. */
    AddedContracts(Conditions expected, int addedMarkets, Solver solver) {
        this.expected = expected;
        this.solver = solver;
        lines = expected.forest().markets();
        lastOwn = lines.stream().mapToInt(MarketLine::number).max().orElse(0) - addedMarkets;
    }

    private boolean isAdded(MarketLine line) {
        return line.number() > lastOwn && line.isContract();
    }

    double owed() {
        return lines.stream()
                .filter(this::isAdded)
                .mapToDouble(expected::quantity)
                .sum();
    }

    double delivered(PlanTrial.Figures plan) {
        return total(plan, line -> 1);
    }

    private double total(PlanTrial.Figures plan, ToDoubleFunction<MarketLine> perUnit) {
        return plan.sales().stream()
                .filter(sale -> isAdded(lines.get(sale.line())))
                .mapToDouble(sale -> sale.quantity() * perUnit.applyAsDouble(lines.get(sale.line())))
                .sum();
    }

    /**
     * The price at which a plan nets as much as the base. A plan that leaves the contracts short would deliver more at a higher price, so its
     * volumes and flows are planned again at each price found, until that settles. NaN if it delivers nothing at any.
     */
    double breakEvenPrice(PlanTrial.Figures plan, double baseNetProfit) {
        double best = withDeliveriesHeld(plan, baseNetProfit, MarketLine::price);
        if (delivered(plan) >= owed() - RuleUse.KEPT_WITHIN_M3) {
            return best;
        }
        for (int step = 0; step < MOST_STEPS; step++) {
            double price = Double.isNaN(best) ? temptingPrice() : Math.max(0, best);
            double next = new PlanTrial(solver, atPrice(price))
                    .withBestVolumes(plan.schedule())
                    .map(repriced -> withDeliveriesHeld(repriced, baseNetProfit, line -> price))
                    .orElse(Double.NaN);
            if (Double.isNaN(next) || next > best - SAME_PRICE) {
                break;
            }
            best = next;
        }
        return best;
    }

    /** Takes the prices that the plan was made for. Its profit changes by so many units for each step of those. */
    private double withDeliveriesHeld(
            PlanTrial.Figures plan, double baseNetProfit, ToDoubleFunction<MarketLine> price) {
        ToDoubleFunction<MarketLine> factor = line -> expected.price(line.withPrice(1));
        double paid = total(plan, line -> price.applyAsDouble(line) * factor.applyAsDouble(line));
        double paidPerStep = total(plan, factor);
        return paidPerStep > Tolerance.NOISE ? (paid - plan.netProfit() + baseNetProfit) / paidPerStep : Double.NaN;
    }

    private double temptingPrice() {
        return TEMPTING_FACTOR
                * Math.max(
                        1, lines.stream().mapToDouble(MarketLine::price).max().orElse(0));
    }

    private Conditions atPrice(double price) {
        return expected.of(expected.forest()
                .withMarkets(lines.stream()
                        .map(line -> isAdded(line) ? line.withPrice(price) : line)
                        .toList()));
    }
}
