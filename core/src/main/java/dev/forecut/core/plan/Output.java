package dev.forecut.core.plan;

import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** What one lot gives of one good, at a mill in a period. */
public record Output(int lot, double ageDays, double units) {

    /** Traces the sales of a good back to lots. Takes its lines, strictest first, each of which gets the freshest that is left. */
    public static List<Plan.Sale> sales(
            List<Output> made, List<Integer> lines, List<MarketLine> markets, IntToDoubleFunction sold) {
        List<Output> outputs = made.stream()
                .sorted(Comparator.comparingDouble(Output::ageDays))
                .toList();
        double[] units = outputs.stream().mapToDouble(Output::units).toArray();
        List<Plan.Sale> sales = new ArrayList<>();
        for (int line : lines) {
            double due = sold.applyAsDouble(line);
            for (int index = 0;
                    index < units.length
                            && markets.get(line).accepts(outputs.get(index).ageDays());
                    index++) {
                double taken = Math.min(due, units[index]);
                if (taken > Tolerance.NOISE) {
                    sales.add(new Plan.Sale(line, outputs.get(index).lot(), false, taken));
                    units[index] -= taken;
                    due -= taken;
                }
            }
        }
        return sales;
    }
}
