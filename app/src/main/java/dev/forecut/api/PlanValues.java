package dev.forecut.api;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.evaluation.answers.MarginalValues;
import java.util.List;

/**
 * What a little more would be worth to a plan, as {@code forecut explain} writes it. Money is in the case's currency.
 *
 * @param wood for each product that a mill takes, in every period to come
 * @param limits those that bind, the one that costs most first
 */
public record PlanValues(List<WoodValue> wood, List<BindingLimit> limits) {
    /**
     * A row of {@code values.csv}.
     *
     * @param mill its name
     * @param product its name
     * @param period its name
     * @param valuePerM3 what the next fresh m³ in that yard would add, with the harvest held
     */
    public record WoodValue(String mill, String product, String period, double valuePerM3) {}

    /**
     * A row of {@code limits.csv}.
     *
     * @param table the one that states it, or {@code case.yaml}
     * @param row as a spreadsheet numbers it; 0 if no one row states it
     * @param name of what it limits
     * @param period its name; empty for the whole year
     * @param unit "m3", "hours" or "units"
     * @param value what one more unit would add, with the routes held
     * @param text the same as a sentence
     */
    public record BindingLimit(
            String table, int row, String name, String period, String unit, double value, String text) {}

    static PlanValues of(ForestCase forest, MarginalValues values) {
        return new PlanValues(
                values.values().stream()
                        .map(row -> new WoodValue(
                                forest.mill(row.mill()).name(),
                                forest.goods().get(row.product()),
                                forest.period(row.period()).name(),
                                row.perM3()))
                        .toList(),
                values.limits().stream()
                        .map(row -> new BindingLimit(
                                row.table(),
                                row.row(),
                                row.name(),
                                row.period() < 0
                                        ? ""
                                        : forest.period(row.period()).name(),
                                Keyword.of(row.unit()),
                                row.value(),
                                row.text(forest)))
                        .toList());
    }
}
