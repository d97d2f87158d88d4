package dev.forecut.io.read;

import dev.forecut.core.model.Freshness;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.Mill;
import dev.forecut.core.model.OpeningStock;
import dev.forecut.core.model.PurchaseOffer;
import dev.forecut.core.model.Site;
import dev.forecut.io.table.Keys;
import dev.forecut.io.table.Limit;
import dev.forecut.io.table.Range;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the tables of mills, markets and logs. */
final class TradeReader {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final CaseTables tables;
    private final CaseNames names;
    private final RoadsReader roads;
    private final IdleRowWarnings idleRows;

    TradeReader(CaseTables tables, CaseNames names, RoadsReader roads, IdleRowWarnings idleRows) {
        this.tables = tables;
        this.names = names;
        this.roads = roads;
        this.idleRows = idleRows;
    }

    List<Mill> mills(List<Row> rows) {
        Map<Integer, List<Mill.Yield>> yields = yields();
        List<Mill> mills = new ArrayList<>();
        for (Row row : rows) {
            if (names.blocks().indexOf(row.text("mill")) >= 0) {
                row.error(
                        "mill",
                        "\"" + row.text("mill")
                                + "\" is also a block. Blocks and mills share one set of names, so rename one.");
            }
            roads.place(Site.yard(mills.size()), row);
            idleRows.ofMill(row, mills.size());
            mills.add(new Mill(
                    row.text("mill"),
                    row.number("capacity_m3_per_day", Range.AMOUNT, NO_LIMIT),
                    row.number("yard_m3", Range.AMOUNT, NO_LIMIT),
                    row.number("processing_per_m3", Range.AMOUNT, 0),
                    row.number("holding_per_m3_day", Range.AMOUNT, 0),
                    row.number("closing_value_per_m3", Range.AMOUNT, 0),
                    yields.getOrDefault(mills.size(), List.of())));
        }
        return mills;
    }

    private Map<Integer, List<Mill.Yield>> yields() {
        Map<Integer, List<Mill.Yield>> byMill = new HashMap<>();
        Keys keys = new Keys("mill", "product", "output");
        for (Row row : rowsNamingGoods(CaseTable.YIELDS)) {
            int mill = row.reference("mill", names.mills());
            Mill.Yield recipe =
                    new Mill.Yield(names.product(row), names.output(row), row.number("per_m3", Range.FACTOR));
            if (keys.isNew(row) && row.isSound()) {
                byMill.computeIfAbsent(mill, key -> new ArrayList<>()).add(recipe);
                idleRows.ofYield(row, mill);
            }
        }
        return byMill;
    }

    List<MarketLine> markets() {
        List<MarketLine> lines = new ArrayList<>();
        int number = 0;
        for (Row row : rowsNamingGoods(CaseTable.MARKETS)) {
            number++;
            int mill = row.reference("mill", names.mills());
            int good = row.introduce("good", names.goods());
            MarketLine.Kind kind = row.keyword("kind", MarketLine.Kind.class).orElse(MarketLine.Kind.SPOT);
            if (kind == MarketLine.Kind.CONTRACT && !row.has("quantity")) {
                row.error(
                        "quantity",
                        "a contract needs a quantity. Write the quantity for each period, or make the line spot.");
            }
            double quantity = row.number("quantity", Range.AMOUNT, NO_LIMIT);
            double price = row.number("price", Range.AMOUNT);
            double shortageCost = row.number("shortage_cost", Range.AMOUNT, 0);
            double maxAgeDays = row.number("max_age_days", Range.AMOUNT, NO_LIMIT);
            if (kind == MarketLine.Kind.SPOT && shortageCost > 0) {
                row.warn(
                        "shortage_cost",
                        "a spot line has no shortage, so this cost is ignored. Make the line a contract if it is owed.");
            }
            for (int period : periodsOf(row)) {
                lines.add(new MarketLine(
                        number,
                        mill,
                        good,
                        period,
                        kind,
                        quantity,
                        price,
                        kind == MarketLine.Kind.CONTRACT ? shortageCost : 0,
                        maxAgeDays));
            }
            Limit.TRADE_LINES.check(lines.size(), tables.nameOf(CaseTable.MARKETS));
            idleRows.ofMarket(row, mill, good, kind == MarketLine.Kind.CONTRACT && quantity > 0);
        }
        return lines;
    }

    List<PurchaseOffer> purchases() {
        List<PurchaseOffer> offers = new ArrayList<>();
        int number = 0;
        for (Row row : rowsNamingGoods(CaseTable.PURCHASES)) {
            number++;
            int mill = row.reference("mill", names.mills());
            int product = names.product(row);
            double maxM3 = row.number("max_m3", Range.AMOUNT);
            double price = row.number("price", Range.AMOUNT);
            double ageDays = row.number("age_days", Range.AMOUNT, 0);
            for (int period : periodsOf(row)) {
                offers.add(new PurchaseOffer(number, mill, product, period, maxM3, price, ageDays));
            }
            Limit.TRADE_LINES.check(offers.size(), tables.nameOf(CaseTable.PURCHASES));
            idleRows.ofProduct(row, product);
            idleRows.ofAge(row, product, ageDays);
        }
        return offers;
    }

    List<OpeningStock> stocks() {
        List<OpeningStock> stocks = new ArrayList<>();
        for (Row row : rowsNamingGoods(CaseTable.STOCKS)) {
            Optional<Site> site = names.site(row, "site");
            int product = names.product(row);
            double m3 = row.number("volume_m3", Range.AMOUNT);
            double ageDays = row.number("age_days", Range.AMOUNT, 0);
            if (site.isPresent() && row.isSound()) {
                stocks.add(new OpeningStock(site.get(), product, m3, ageDays));
            }
            idleRows.ofProduct(row, product);
            idleRows.ofAge(row, product, ageDays);
        }
        return stocks;
    }

    /** Comes after the tables that name goods. */
    List<Freshness> freshness() {
        Map<Integer, List<Freshness.Point>> byProduct = new HashMap<>();
        Keys keys = new Keys("product", "age_days");
        for (Row row : tables.read(CaseTable.FRESHNESS, names).rows()) {
            int product = row.reference("product", names.goods());
            Freshness.Point point =
                    new Freshness.Point(row.number("age_days", Range.AMOUNT), row.number("yield_share", Range.SHARE));
            if (product >= 0 && !Double.isNaN(point.ageDays()) && keys.isNew(row, List.of(product, point.ageDays()))) {
                byProduct.computeIfAbsent(product, key -> new ArrayList<>()).add(point);
            }
        }
        return IntStream.range(0, names.goods().size())
                .mapToObj(good -> new Freshness(byProduct.getOrDefault(good, List.of())))
                .toList();
    }

    private List<Row> rowsNamingGoods(CaseTable name) {
        Table table = tables.read(name, names);
        if (!table.isWhole()) {
            names.goods().markIncomplete();
        }
        return table.rows();
    }

    /** The row's period, or all of them. None if the row has a fault. */
    private int[] periodsOf(Row row) {
        IntStream periods = row.has("period")
                ? IntStream.of(row.reference("period", names.periods()))
                : IntStream.range(0, names.periods().size());
        return row.isSound() ? periods.toArray() : new int[0];
    }
}
