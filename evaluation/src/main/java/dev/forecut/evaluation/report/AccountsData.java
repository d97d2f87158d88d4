package dev.forecut.evaluation.report;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.evaluation.accounts.BlockAccount;
import dev.forecut.evaluation.accounts.CrewPeriod;
import dev.forecut.evaluation.accounts.PlanAccounts;
import dev.forecut.evaluation.accounts.PlanBudget;
import dev.forecut.evaluation.accounts.YardPeriod;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plan's accounts, for a report's script. A list of numbers has one for each period from now on. A study has many plans, so the rows
 * that grow with the number of blocks are written as arrays, without their names.
 */
record AccountsData(
        List<Item> budget,
        long netProfit,
        List<Pay> crews,
        List<Yard> yards,
        List<Order> orders,
        List<Block> blocks,
        List<String> reasons,
        List<Haul> hauls) {
    record Item(String key, List<Number> amounts) {}

    record Pay(List<Number> m3, List<Number> pay) {}

    /** One product at one mill. */
    record Yard(
            int mill,
            int product,
            Number openingM3,
            List<Number> deliveredM3,
            List<Number> boughtM3,
            List<Number> usedM3,
            List<Number> writtenOffM3,
            List<Number> closingM3) {}

    /** A mill's contracts for one good, with the log products that can fill them. */
    record Order(
            int mill,
            int good,
            List<Integer> products,
            List<Number> owed,
            List<Number> delivered,
            List<Number> missing) {}

    /** The reason is an index into the reasons. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Block(
            long standingM3,
            Number cutM3,
            @Nullable Number deliveredCostPerM3,
            @Nullable Number marginPerM3,
            int reason) {}

    /** Of all products together. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Haul(int block, int mill, int period, Number m3) {}

    static AccountsData of(PlanAccounts accounts) {
        PlanBudget budget = accounts.budget();
        List<BlockAccount> blocks = accounts.blocks();
        List<String> reasons =
                blocks.stream().map(BlockAccount::whyNot).distinct().toList();
        return new AccountsData(
                groups(budget.entries(), PlanBudget.Entry::item).stream()
                        .map(item -> new Item(Keyword.of(item.get(0).item()), numbers(item, PlanBudget.Entry::amount)))
                        .toList(),
                Math.round(budget.netProfit()),
                groups(accounts.crews(), CrewPeriod::machine).stream()
                        .map(crew -> new Pay(numbers(crew, CrewPeriod::m3), numbers(crew, CrewPeriod::pay)))
                        .toList(),
                groups(accounts.deliveries(), row -> List.of(row.mill(), row.product())).stream()
                        .map(AccountsData::yard)
                        .toList(),
                orders(accounts.expected(), accounts.year().done()),
                blocks.stream().map(block -> block(block, reasons)).toList(),
                reasons,
                hauls(accounts.hauls()));
    }

    private static Yard yard(List<YardPeriod> periods) {
        YardPeriod first = periods.get(0);
        return new Yard(
                first.mill(),
                first.product(),
                brief(first.openingM3()),
                numbers(periods, YardPeriod::deliveredM3),
                numbers(periods, YardPeriod::boughtM3),
                numbers(periods, YardPeriod::usedM3),
                numbers(periods, YardPeriod::writtenOffM3),
                numbers(periods, YardPeriod::closingM3));
    }

    private static Block block(BlockAccount account, List<String> reasons) {
        return new Block(
                Math.round(account.standingM3()),
                brief(account.cutM3()),
                Double.isFinite(account.deliveredCostPerM3()) ? brief(account.deliveredCostPerM3()) : null,
                Double.isFinite(account.marginPerM3()) ? brief(account.marginPerM3()) : null,
                reasons.indexOf(account.whyNot()));
    }

    private static List<Haul> hauls(List<PlanAccounts.Shipment> shipments) {
        return groups(shipments, load -> List.of(load.block(), load.mill(), load.period())).stream()
                .map(loads -> new Haul(
                        loads.get(0).block(),
                        loads.get(0).mill(),
                        loads.get(0).period(),
                        brief(loads.stream()
                                .mapToDouble(PlanAccounts.Shipment::m3)
                                .sum())))
                .filter(haul -> haul.m3().doubleValue() > 0)
                .toList();
    }

    private static List<Order> orders(Conditions expected, Plan done) {
        ForestCase forest = expected.forest();
        return ContractFill.byMillAndGood(expected, done).stream()
                .map(fills -> {
                    MarketLine line = fills.get(0).line();
                    return new Order(
                            line.mill(),
                            line.good(),
                            productsFor(forest, line),
                            byPeriod(expected, fills, fill -> expected.quantity(fill.line())),
                            byPeriod(expected, fills, ContractFill::delivered),
                            byPeriod(expected, fills, ContractFill::missing));
                })
                .toList();
    }

    private static List<Integer> productsFor(ForestCase forest, MarketLine line) {
        List<Integer> products = new ArrayList<>(List.of(line.good()));
        forest.mill(line.mill()).yields().stream()
                .filter(recipe -> recipe.output() == line.good())
                .forEach(recipe -> products.add(recipe.product()));
        return products;
    }

    private static List<Number> byPeriod(
            Conditions expected, List<ContractFill> fills, ToDoubleFunction<ContractFill> part) {
        return IntStream.range(
                        expected.start().period(), expected.forest().periods().size())
                .mapToObj(period -> brief(fills.stream()
                        .filter(fill -> fill.line().period() == period)
                        .mapToDouble(part)
                        .sum()))
                .toList();
    }

    /** The rows that share a key, in the order in which they come. */
    static <T, K> Collection<List<T>> groups(List<T> rows, Function<T, K> key) {
        Map<K, List<T>> byKey =
                rows.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
        return byKey.values();
    }

    private static <T> List<Number> numbers(List<T> rows, ToDoubleFunction<T> part) {
        return rows.stream().map(row -> brief(part.applyAsDouble(row))).toList();
    }

    /** To two decimals, so that sums still come out right. A whole number is written without its point. */
    private static Number brief(double value) {
        double rounded = ForestData.rounded(value);
        if (rounded == Math.rint(rounded)) {
            return Math.round(rounded);
        }
        return rounded;
    }
}
